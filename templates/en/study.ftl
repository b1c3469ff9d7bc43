### The study file: reading it, its syntax, and values that are set from outside it.

## How a problem is printed

error = error: { $message }
help = help: { $advice }
more_problems = and { $more } more
overridden = in { $file }, with { $key } set to { $value }

## Why a file cannot be read

no_such_file = there is no such file
file_is_a_folder = it is a folder
file_is_special = it is not an ordinary file
file_too_large = it is larger than the limit of { $mebibytes } MiB
no_memory_for_file = there is not enough memory for it

## Syntax

not_utf8 = the study is not in UTF-8
    .advice = save it with the UTF-8 encoding
invalid_toml = this is not valid TOML: { $reason }
    .advice =
        text needs straight quotes, numbers a decimal point, and a Windows path forward slashes
not_finite = `{ $key }` must be a finite number of ordinary size

## Setting a value

not_an_assignment = --set { $assignment }: this is not KEY=VALUE
    .advice = for example: --set steps.lives.threshold=4
in_assignment = --set { $assignment }: { $message }
no_such_name = `{ $path }` holds no `{ $part }`
no_such_entry = `{ $path }` has no entry { $part }
    .advice = it has { $entries } entries, counted from 0
single_value = `{ $path }` is a single value, and holds no `{ $part }`
