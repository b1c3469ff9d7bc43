### Excel and OpenDocument workbooks.

unreadable = { $file } cannot be read as a workbook: { $reason }
    .advice = save it again without a password, or export it as CSV
foreign_markup = { $file } is XML or a web archive without a table that can be read
    .advice = open it in a spreadsheet program, and save it as xlsx or CSV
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
    .advice = name one with `sheet`, or stack several with a list or with `sheet = "*"`
empty_sheet = { $file } has no header and no rows there
hidden_sheet = sheet { $number } of { $file } is the hidden one, "{ $name }"
    .advice = give `sheet` the name of the one that you mean
skipped_sheet = The sheet "{ $name }" has rows of numbers but not this table's headers, and was not read.
    .advice =
        If it holds data, give it the same headers. If not, list the sheets that do in `sheet`.
