### Data of the kind `repairs`. For $cell, see data_table.ftl.

after_the_end = { $cell } is a repair after the end of unit { $unit }'s observation
    .advice = correct one of the two times
no_end = No row ends the observation of { $units }, so it is taken to end at the last repair.
    .advice = If they ran on, the repair rate comes out too high: add a row for each end.
