### Data of the kind `degradation`, and `specimens`. For $cell, see data_table.ftl.

no_time = { $cell } gives no time for this row's reading
    .advice = fill it in, or delete the row
no_readings = { $file } has no readings, at least for one group
repeated_times =
    { $repeats ->
        [one] A reading has
       *[other] { $repeats } readings have
    } the time of another of the same unit, first in unit { $unit } at time { $time }.
    .advice =
        If each row is another specimen, which its reading destroyed, no path runs through them and
        lives from paths are wrong: set `kind = "specimens"` and use `destructive-fit`. If the same
        units were read again and again, give each a name of its own in the `unit` column.

## The wide layout

reading = Reading

## Transforms

# The title of an axis. $quantity is the header of the readings, or `reading`.
transformed =
    { $transform ->
        [change] Change in { $quantity }
        [loss] Loss of { $quantity }
        [relative-change] Relative change in { $quantity }
        [relative-loss] Relative loss of { $quantity }
        [log] ln of { $quantity }
       *[log-ratio] Log ratio of { $quantity }
    }
cannot_transform = { $cell } cannot be transformed
    .advice =
        a logarithm needs positive readings, and a relative change a first reading other than 0
missing_baseline =
    The first reading of unit { $unit } is at time { $time } (line { $line }), and its change is
    measured from there.
    .advice =
        Any wear before that is left out, which makes life look too long. Add the reading at time 0,
        or give readings that are already relative to it and drop `transform`.

## Specimens

specimens = tested at times from { $first } to { $last }; censored readings: { $censored }
