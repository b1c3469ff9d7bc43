### Which rows are failures. For $cell, see data_table.ftl.

# Each is a list of cells, or `none`.
summary = failed: { $failed }; not failed: { $others }
with_left = { $summary }; failed before the time given: { $values }
with_start = { $summary }; start of observation: { $values }
none = none

missing = { $cell } gives no status
    .advice =
        fill it in, or say what an empty status means, as in `survived = [""]` or `failed = [""]`;
        if it means the same as above, name the column in `fill_down`
unknown = { $cell } is not a known status
    .advice =
        list the values that mean a failure with `failed = ["…"]`, or those that mean a survivor with
        `survived = ["…"]`; a unit that had failed before it was first looked at has the status `left`
unclear = { $cell } could mean either status
    .advice =
        list every value that means a failure with `failed = ["…"]`; all others are then survivors
ambiguous_column =
    the column `{ $header }` is ambiguous: 1 or "yes" in it may mark a survivor or a failure
    .advice =
        say which value means a failure: `failed = [0]` for 0 and "no", or `failed = [1]` for 1 and
        "yes"

## Values that nothing explains. $values is a list of `quoted`.

quoted = "{ $value }"
unlisted = Rows with the status { $values } count as survivors, since `failed` does not list it.
    .advice =
        If they are failures, the results are too optimistic: add it to `failed`. If not, list it in
        `survived`.
absent =
    No row has the status "{ $absent }" that `failed` lists, and rows with { $values } count as
    survivors.
    .advice =
        If those are failures, the results are too optimistic: correct `failed`. If not, list them in
        `survived`.
passed_over = The status { $values } is not a known one, so its rows were read by their ends alone.
    .advice =
        If it marks survivors, list it in `survived`, and if failures, in `failed`. If the column is
        no status of a life, add `status = false` to `columns`.

## Columns without a role

nothing_unused = No unused column looks like a status or a count.
unused_status =
    The column `{ $header }` looks like a status but is not used as one, so survivors may count as
    failures.
    .advice =
        If it is one, add `status = "{ $header }"` to `columns`. If not, add `status = false` there.
unused_count =
    The column `{ $header }` looks like a count but is not used, so each row counts once.
    .advice =
        If it is one, add `count = "{ $header }"` to `columns`. If not, add `count = false` there.
unused_censoring = The column `{ $header }` seems to mark censored readings, but is not used.
    .advice = They count as exact. Write each as a limit, such as `>28.3`.

sides = `failed` lists "left" and "right", but "left" always means "failed before this time".
    .advice = If they are the sides that broke, give them other names in the file, such as "LH".
as_listed = as listed under `failures` and `survivors`
