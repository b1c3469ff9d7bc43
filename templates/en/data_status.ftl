### Which rows are failures. For $cell, see data_table.ftl.

# Each is a list of cells, or `none`.
summary = failed: { $failed }; not failed: { $others }
none = none

missing = { $cell } gives no status
    .advice = fill it in; if an empty status means a survivor here, write a word such as "survived"
unknown = { $cell } is not a known status
    .advice =
        list the values that mean a failure with `failed = ["…"]`; all others are then survivors
unclear = { $cell } could mean either status
    .advice =
        list the values that mean a failure with `failed = ["…"]`; all others are then survivors
ambiguous_column =
    the column `{ $header }` is ambiguous: programs differ on whether 1 in such a column marks a
    survivor or a failure
    .advice = say which value means a failure: `failed = [0]` or `failed = [1]`
doubtful_survivor =
    Rows with the status "{ $value }" count as survivors, since `failed` does not list it.
    .advice = If they are failures, the results are too optimistic: add it to `failed`.

## Columns without a role

nothing_unused = No unused column looks like a status or a count.
unused_status =
    The column `{ $header }` looks like a status but is not used, so every row counts as a failure.
    .advice = If it is one, add `columns = {"{"} status = "{ $header }" {"}"}`.
unused_count =
    The column `{ $header }` looks like a count but is not used, so each row counts as one unit.
    .advice = If it is one, add `columns = {"{"} count = "{ $header }" {"}"}`.
