### `runner diff`.

no_difference = No difference.
inputs = Inputs
verdicts = Verdicts and checks
numbers = Numbers
other = Other changes
absent = absent
present = present
more = and { $more } more

## Files that cannot be compared

unreadable = cannot read { $file }: { $reason }
not_json = { $file } is neither a study (.toml) nor results.json: { $reason }
not_results = { $file } is not a results.json of runner
newer_format = { $file } is in results format { $format }; install a newer runner
