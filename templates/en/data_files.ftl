### Finding a data file, and telling its format.

# Stands for $file, here and in the other files, where the study's text does not hold the rows.
inline_data = the inline data

cannot_read = cannot read `{ $file }`: { $reason }
    .advice = the path is taken from the folder of the study
unknown_format = { $file } is not text, a workbook or Parquet
    .advice = export it as CSV in UTF-8
damaged = { $file } is damaged
    .advice = save it again, or export it as CSV
no_workbook = { $file } is no workbook, so it has no sheets
    .advice = remove `sheet`

## Parquet

bad_parquet = { $file } cannot be read as Parquet: { $reason }
    .advice = write it again, or export it as CSV
damaged_column = the column `{ $header }` is damaged

## What stands in a cell whose value cannot be used. It must not read as a number or a date.

foreign_value = a value of type { $kind }
date_out_of_range = a date out of range
