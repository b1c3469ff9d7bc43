### What is wrong with the keys of a source, taken together. $kind is the value of `kind`.

one_place = `{ $path }` needs its data from exactly one place
    .advice = give `file`, or `csv`, or for lifetimes `failures` and `survivors`
no_meaning = `{ $key }` has no meaning for these { $kind } data
    .advice = remove it, or check `kind` and `layout`
no_such_role = these { $kind } data have no role `{ $role }` in this layout
    .advice = write role = "Header"; { $suggestion }
too_many_headers = `{ $role }` has too many headers
    .advice = only `unit` takes a list, and a timestamp two: its date and its time of day
no_header = `{ $role } = true` names no header
    .advice = give the header in quotes, or `false` if no column has this role
