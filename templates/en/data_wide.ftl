### The wide layout. $key is `unit` or `group`, the column that takes the headers.

unnamed_column = { $file }: column { $column } has values and no name
summary_column =
    { $file }: column { $column } (`{ $header }`) summarises other columns, and is no unit or group
repeated_column = { $file }: column { $column } (`{ $header }`) has the same name as another
counting_column = { $file }: column { $column } (`{ $header }`) only counts the rows
clock_column = { $file }: column { $column } (`{ $header }`) looks like another column of times
words_column = { $file }: column { $column } (`{ $header }`) holds words, and no number
one_column_each =
    { $is_repeated ->
        [yes] give each a name of its own, or tell them apart with `properties`
       *[no] leave it out with `exclude = {"{"} { $key } = "{ $name }" {"}"}`, or if it is a { $key }
            of its own, give it another header
    }
index = "{ $header }" (numbers the rows)

survivors_column = { $file }: column { $column } (`{ $header }`) may hold the times of survivors
    .advice = say which it is: `survived = ["{ $header }"]` or `failed = ["{ $header }"]`
no_such_column = no column of lives is headed "{ $header }"
numeric_header = { $file }, line { $line }: the first row holds only numbers
    .advice =
        if they name the groups, set `header_row = { $line }`; if they are lives, add a row of names
        above them
no_property = { $file }, line { $line } gives no `{ $name }` for the column `{ $header }`
    .advice =
        check the line's number; if an empty cell means the same as the one to its left, add
        `fill_down = ["{ $name }"]`
hidden_column = The hidden column `{ $header }` was read like any other.
    .advice =
        If it is not meant to count, add `exclude = {"{"} { $key } = "{ $header }" {"}"}`; if it is,
        unhide it.
