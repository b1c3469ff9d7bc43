### What keeps the outputs from being written.

cannot_write = cannot write { $path }: { $reason }
in_the_way =
    { $path } was not written by runner and is in the way; move it, or choose another folder with
    --out

## A study's own templates

unreadable_folder = cannot read the folder `{ $folder }`: { $reason }
    .advice = the path is taken from the folder of the study
unreadable_template = cannot read `{ $folder }/{ $name }`: { $reason }
overrides_nothing = `{ $folder }` overrides no template
template_fault = { $folder }/{ $name }, line { $line }: { $fault }
    .advice = docs/templates.md lists what a template receives
unknown_entry = `say` has no entry "{ $id }" with these arguments
