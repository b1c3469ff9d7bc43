### Which rows are data. For $cell, see data_table.ftl.

no_rows = { $file } has no rows to use
    .advice =
        { $had_rows ->
            [yes] `where` and `exclude` leave none
           *[no] it needs at least one row below the header
        }
totals = { $cell } marks a row of totals, which is no observation
    .advice =
        delete the row, or leave it out with `exclude = {"{"} "{ $header }" = "{ $value }" {"}"}`

## `where` and `exclude`

no_match = no row of { $file } has `{ $header }` = { $value }
unmatched_value = `{ $header }` = { $value } in `{ $key }`; { $suggestion }

# $filter is an `unmatched_value`. It ends in no full stop, so this is told as one sentence.
unmatched_filter = No row has { $filter } If that is a misspelling, the wrong rows are in use.
