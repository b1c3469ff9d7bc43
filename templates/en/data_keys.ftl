### What is wrong with the keys of a source, taken together. $kind is the value of `kind`.

one_place = `{ $path }` needs its data from exactly one place
    .advice = give `file`, or `csv`, or for lifetimes `failures` and `survivors`
no_meaning = `{ $key }` has no meaning for these { $kind } data
    .advice = remove it, or check `kind`
no_such_role = these { $kind } data have no role `{ $role }`
    .advice = write role = "Header"; { $suggestion }
one_header = `{ $role }` takes one header; only `unit` takes several
