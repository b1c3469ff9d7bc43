### The comments in a study that `runner init --from` drafts.

title = Draft from { $stem }
opening =
    Drafted from { $file }. Check each line marked GUESS before you rely on any number: the file
    alone cannot tell what its columns mean, or what you need to know.
in_chinese = For the report in Chinese.
guess = GUESS: { $why }
no_times = { $file } has no column of times or dates that a study could start from
    .advice =
        its headers were taken to be { $headers }; start from `runner init` and name the columns
        yourself
times_across = { $file } seems to have a row for each unit and a column for each time
    .advice = transpose it, so that the times run down the first column, and draft again
readouts = { $file } seems to count the units that failed and passed at each readout
    .advice =
        write it as `lower,upper,count`: a row for the new failures between each two readouts, and
        one with an empty `upper` for the survivors; if the times are exact, as `time,status,count`;
        then draft again

## What the rows are

lifetimes =
    { $has_status ->
        [yes] each row is a unit's time to failure, or the time that it survived.
       *[no] each row is a unit's time to failure. No column looks like a status, so only a time
            written like >1000 is a survivor's. If they are one system's ages at its repairs, write
            "repairs", and take the method `repairable`.
    }
inspected_lifetimes = each row gives the times between which its units failed.
dated_lifetimes =
    each row is a unit, with the dates on which it went into service and on which it failed.
metered_lifetimes =
    each row is a unit, with a meter's readings when it went into service and when it came out.
wide_lifetimes = each column lists the times to failure of one group.
nevada =
    a Nevada chart, with a row for each batch shipped and a column for each period's returns. A
    `forecast` step gives the returns to come.
degradation = each row is one reading of a unit that is measured again and again.
one_unit = the rows are the readings of one unit.
wide_degradation = each column but the time holds the readings of one unit.
specimens =
    each row is another specimen, since times repeat and no column names units. If the same units
    were read each time, give them a column of names, and draft again.
repairs = each row is a repair, or starts or ends the time in which a unit was watched.
bare_repairs =
    each row is a repair, since units have several. Nothing says how long each was watched: add a
    `status` column with an `end` row for each, or set `as_of`.
outages = each row is an alarm or a stop.

## Keys of the source

columns = the header for each role.
unused = Not used: { $unused }.
time_unit = the unit of "{ $header }".
no_time_unit = Nothing in the file gives the unit of its times. State it, such as "h" or "cycles":
log_unit = the unit of the results, and of the log's numbers unless they are timestamps.
period = the length of one period of the chart.
returns_by = "calendar" if each column is a date, and "age" if it is a time since shipment.
failed =
    the values of "{ $header }" that mean a failure ("" is the empty cell). { $has_survivors ->
        [yes] Survivors: { $survivors }.
       *[no] None looks like a survivor's: take out any that is.
    }
flag_of_survivors = "{ $header }" marks the survivors, so 0 or "no" is a failure. If not, write [1].
survived = values of "{ $header }" that mean a survivor. "" is the empty cell.
as_of =
    only the latest date in the table. Set it to the date up to which failures were recorded, such as
    that of the export: an earlier one makes life look too short.
fill_down = an empty cell in these columns means the same as the one above.
properties = the lines that give a value for each column.
stacked_sheets = of the sheets { $names }, these have the same headers, and are read together.
longest_sheet = the longest of the sheets { $names }.
by_sheet = each sheet gets results of its own. Remove this line to pool them.
by_group = each column gets results of its own. Remove this line to pool them.
offer_by = For results of its own for each value of this column (`compare-groups` tests whether they differ):
settled = the file can be read in more than one way, and `{ $key }` picks one. Without it: { $problem }.

## Steps

distribution = a usual first choice. The report's probability plot shows whether it fits.
stress_levels = "{ $column }" from { $lowest } to { $highest }
stress =
    a stress: { $levels }. The answers are for `use`, which here is only the lowest level tested: set
    it to the level in service, and check `law` and any `unit`.
fewer_stresses = The data could not fit all of them together.
pooled =
    The data could not fit a stress law, so the levels ({ $levels }) are POOLED here, which describes
    no real condition. Add `by` to the source, or with more data:
shape =
    too few failures to fit a distribution, so the Weibull shape must be known. 1 stands for failures
    at random: set it from experience of this failure mode.
threshold =
    the reading at which a unit has failed. This is only a round number past the worst reading, and
    every life depends on it: take it from the specification.
specimen_threshold =
    the reading at which a specimen has failed. This is only a round number about halfway to the
    worst one, and every life depends on it: take it from the specification.
path = the form of the paths. Name one if you know the physics; the report draws them.
offer_fleet = Units that never alarmed are not in the log. To count them, give the number of all units:
