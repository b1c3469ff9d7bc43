### Excel and OpenDocument workbooks.

unreadable = { $file } cannot be read as a workbook: { $reason }
    .advice = save it again without a password, or export it as CSV
too_many_cells = { $file } is past the limit of { $most } cells for a workbook
    .advice = delete stray values far from the table, or export the sheet as CSV
too_large = { $file } unpacks to more than the limit of { $mebibytes } MiB
    .advice = export the sheet as CSV

## Sheets

sheet_name = "{ $name }"
sheet_of_file = { $file }, sheet "{ $name }"
header_row = row { $row }

no_such_sheet = { $file } has no sheet "{ $name }"
several_sheets = { $file } has several sheets that could be meant: { $names }
    .advice = name one with `sheet`
empty_sheet = { $file } has no header and no rows there

## What stands in a cell whose value cannot be used. It must not read as a number or a date.

duration = a duration of { $hours } hours
