### The command line. What `--help` says stands beside each argument, and in help.txt.

internal_fault = runner met a fault of its own; please report it, with the study

## Running and checking

progress = { $done }/{ $all } steps
reading = reading
finished = finished { $step }
watching = Watching for changes; Ctrl-C ends it.
left_out =
    `--only` left out { $count ->
        [one] { $count } requirement, which was
       *[other] { $count } requirements, which were
    } not judged: { $names }
same_folder =
    { $first } and { $second } would both write the folder `{ $folder }`; give one its own `name` in
    { "[" }study]
no_browser = the report could not be opened in a browser: { $reason }
in_order = { $path }: the study and its data are in order (steps: { $steps })

## `runner init`

examples = Examples ({ $default } by default):
no_example = there is no example `{ $example }`; { $help }
    .advice = the form is `runner init [EXAMPLE] [DIR]`, and `runner init --help` lists the examples
exists_already =
    { $path } exists already, so nothing was written; name another folder: runner init { $example }
    DIR
wrote = Wrote { $files }.
draft_exists_already =
    { $study } exists already, so nothing was written; name another folder: runner init --from
    "{ $file }" DIR
no_data_file = cannot read { $file }: { $reason }
wrote_draft =
    Wrote { $study }. Check its { $guesses ->
        [one] { $guesses } line
       *[other] { $guesses } lines
    } marked GUESS.
draft_does_not_run = It does not run yet:
run_it = Run it with: runner { $study } --open

## `runner methods`

how_to_list_keys = `runner methods NAME` lists a method's keys.
no_method = there is no method `{ $name }`; { $help }
gives = It gives { $kinds }.
key =
    { $is_required ->
        [yes] { $key } (required)
       *[no] { $key }
    }
one_of = One of: { $choices }.
names_input = Names a source or step that gives: { $kinds }.
