### Which rows are data. For $cell, see data_table.ftl.

no_rows = { $file } has no rows to use
    .advice =
        { $had_rows ->
            [yes] `where` and `exclude` leave none
           *[no] it needs at least one row below the header
        }
totals = { $cell } marks a row of totals or statistics, which is no observation
    .advice = delete such rows, or add `exclude = {"{"} { $header } = [{ $values }] {"}"}`
setting = { $cell } stands apart and is named unlike the rows above, but was read like them.
    .advice = If it is a note or a setting, leave it out with `exclude`, and any others like it.
survivors_in_note = { $cell } was left out as a note.
    .advice =
        If it tells of units that have no row, life looks far too short: give each a row, with a time
        such as `>1000`. If not, name the note in `exclude`.
copied_sheet = Every row of { $file } also stands in another sheet or file, and counts twice.
    .advice = If it only collects the others, leave it out of `sheet` or `file`.
repeated_header = { $file }, line { $second } repeats the header, as if another table began there
    .advice =
        read one table with `header_row = { $first }` or `header_row = { $second }`; if all rows are
        one sample, add `exclude = {"{"} "{ $header }" = "{ $header }" {"}"}`
hidden =
    { $rows ->
        [one] A hidden row was read like any other: { $file }, line { $line }.
       *[other] { $rows } hidden rows were read like any other, from { $file }, line { $line } on.
    }
    .advice =
        A filter in the sheet does not select rows here. Say which count with `where` or `exclude`,
        or unhide them.
merged = A record is merged over several rows, and counts once for each: { $file }, line { $line }.
    .advice = If it is one unit, there are too many: give it one row.

## `where` and `exclude`

no_match = no row of { $file } has `{ $header }` = { $value }
unmatched_value = `{ $header }` = { $value } in `{ $key }` ({ $suggestion })

# $filter is an `unmatched_value`.
unmatched_filter = No row has { $filter }.
    .advice = If that is a misspelling, the wrong rows are in use.
blank_filter = Empty cells under `{ $header }` were filtered as empty, and not as the value above.
    .advice = If they mean "as above", the wrong rows are in use: add `fill_down = ["{ $header }"]`.

bad_span = this is no range
    .advice =
        give `min`, `max` or both, with `min` not above `max`, as numbers or as dates such as
        2025-06-30
outside_any_span = { $cell } cannot be compared with the ends of its range
    .advice = correct it; a range of dates needs a column of dates, and one of numbers needs numbers
filtered_lives = Units were chosen by their own lives, through the range on `{ $header }`.
    .advice =
        The rest are then no fair sample, and the fit is biased. To end observation at some time,
        keep the later units and mark them as survivors at that time.
span_of_percentages = this column holds percentages, which are read as fractions
    .advice = write the ends as fractions too: 0.9 for 90 %
