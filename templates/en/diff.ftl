### `runner diff`.

no_difference = No difference.
verdicts = Verdicts and choices
answers = Answers, with their bounds
study = Keys of the study
inputs = Files and settings
checks = Checks
numbers = Other numbers
other = Other changes
absent = absent
present = present
more = and { $more } more
answer = { $estimate } { "[" }{ $lower }, { $upper }]
one_sided = { $name } (one-sided bounds)
no_key_changed =
    { $are_recorded ->
        [yes] None: the file differs only in its comments, layout, language or inline data.
       *[no] Not known: one of these results is older, and does not record them.
    }

## Files that cannot be compared

unreadable = cannot read { $file }: { $reason }
not_json = { $file } is neither a study (.toml) nor results.json: { $reason }
not_results = { $file } is not a results.json of runner
newer_format = { $file } is in results format { $format }; install a newer runner
