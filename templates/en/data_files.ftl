### Finding a data file, and telling its format.

# Stands for $file, here and in the other files, where the study's text does not hold the rows.
inline_data = the inline data

cannot_read = cannot read `{ $file }`: { $reason }
    .advice = the path is taken from the folder of the study
no_match = no file matches `{ $pattern }`
    .advice = the path is taken from the folder of the study
too_many = `file` names more than the limit of { $most } files
    .advice = join them into fewer
copy = `{ $second }` has the very same content as `{ $first }`, and its rows would count twice
    .advice = list each file once, or move the copy away
unknown_format = { $file } is not text, a workbook or Parquet
    .advice = export it as CSV in UTF-8
damaged = { $file } is damaged
    .advice = save it again, or export it as CSV
no_workbook = { $file } is no workbook, so it has no sheets
    .advice = remove `sheet`

## Parquet

bad_parquet = { $file } cannot be read as Parquet: { $reason }
    .advice = write it again, or export it as CSV
