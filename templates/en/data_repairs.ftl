### Data of the kind `repairs`. For $cell, see data_table.ftl.

outside = { $cell } is a repair at a time when unit { $unit } was not being watched
    .advice =
        a repair must come after a `start` row, and no later than the `end` row or `as_of`; correct
        whichever is wrong
second_start = { $cell } starts unit { $unit } again, though no row has ended it
    .advice =
        add an `end` row where it was last watched; if this is another unit, give it its own name
no_start = { $cell } is the first date of unit { $unit }, and its age then is not known
    .advice =
        each unit needs a first row with the status `start` and the date on which it went into
        service{ $is_chosen ->
            [yes] ; `where`, `exclude` and `by` must keep that row, so choose whole units, or name a
                column such as the part in `describes`, as "event"
           *[no] {""}
        }
no_end = No row ends the observation of { $units }, so it is taken to end at the last repair.
    .advice =
        If they ran on, the repair rate comes out too high: add an `end` row for each, or set `as_of`.
gaps = `{ $header }` seems to hold the times between repairs, and is read as ages since new.
    .advice = If so, the repair rate comes out far too high. Give each unit's running total in its place.
passed_row = { $cell } was not taken for an end, so its unit runs on to `as_of`.
    .advice =
        If such rows do end a unit, write `end` in them. If they are inspections or the like, leave
        them out with `exclude`.
no_start_word = Every unit begins with a row such as { $cell }, but was taken as watched from age 0.
    .advice = If such rows say when watching began, write `start` in them.

spreadsheet_days = { $cell } looks like a spreadsheet's count of days, but was read as an age.
    .advice = If it is a date, every age is wrong: format the cells as dates.

## Choosing among the repairs

chosen_events = the repairs are chosen, and every unit stays at risk
lost_units =
    { $units ->
        [one] { $units } unit has
       *[other] { $units } units have
    } none of the chosen repairs, and no row that says for how long.
    .advice = Without them the repair rate is too high: add an `end` row for each unit, or set `as_of`.
