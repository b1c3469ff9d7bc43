### The cells and the columns of a table, whatever its format.

too_large = { $file } is past the limit of { $rows } rows, { $columns } columns or { $cells } cells
    .advice = export only the rows and columns that the study needs
beyond_header =
    { $file }, line { $line }: "{ $value }" stands beyond the header's { $columns } columns
    .advice =
        put quotes around values that hold the separator, such as 1,100, or set `delimiter` or
        `header_row`
second_table =
    { $file } holds two tables that could be meant, with headers on lines { $first } and { $second }
    .advice = choose one with `header_row = { $first }` or `header_row = { $second }`

## One cell. Messages about data take one of these two as their subject, $cell.

cell = { $file }, line { $line }, column `{ $header }`: "{ $value }"
empty_cell = { $file }, line { $line }, column `{ $header }`: the empty cell

in_more_rows = { $message } (and so in { $more } more rows)

## Cells that hold no value

error_value = { $cell } is a spreadsheet's error value
    .advice = mend the formula or widen the column behind it, and save the file again
uncalculated = { $cell } is a formula that has no saved value
    .advice = open the workbook in a spreadsheet program, let it calculate, and save it
foreign_type = { $cell } is a Parquet type that cannot be read as a number, a time or text
    .advice = write the column as one of those
damaged = { $cell } is damaged, or out of range
    .advice = write the file again

## Columns

no_column = { $file } has no column `{ $header }`
    .advice = its headers are { $headers }
no_role = { $file } has no column `{ $role }`
    .advice =
        name it with `columns = {"{"} { $role } = "{ $nearest }" {"}"}`; its headers are
        { $headers }
repeated_header = { $file } has { $columns } columns named `{ $header }`
    .advice = give each a name of its own
