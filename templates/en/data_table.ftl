### The cells and the columns of a table, whatever its format.

too_large = { $file } is past the limit of { $rows } rows, { $columns } columns or { $cells } cells
    .advice = export only the rows and columns that the study needs
beyond_header =
    { $file }, line { $line }: "{ $value }" stands beyond the header's { $columns } columns
    .advice = put quotes around values that hold the separator, or set `delimiter` or `header_row`

## One cell. Messages about data take one of these two as their subject, $cell.

cell = { $file }, line { $line }, column `{ $header }`: "{ $value }"
empty_cell = { $file }, line { $line }, column `{ $header }`: the empty cell

## What is added to a message about a cell, and to its advice

in_more_rows = { $message } (and so in { $more } more rows)
maybe_units =
    { $advice }. If this row gives the columns' units, delete it or leave it out with `exclude`

## Columns

no_column = { $file } has no column `{ $header }`
    .advice = its headers are { $headers }
no_role = { $file } has no column `{ $role }`
    .advice =
        name it with `columns = {"{"} { $role } = "{ $nearest }" {"}"}`; its headers are
        { $headers }
repeated_header = { $file } has { $columns } columns named `{ $header }`
    .advice = give each a name of its own
