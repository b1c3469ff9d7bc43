### The method `uptimes`.

title = Uptimes from the alarm log

## Keys

empty_window = the window is empty: `to` must lie after `from`
default_window = `from` and `to` default to the first and the last alarm's start
small_fleet = the log names { $units } units, more than `fleet`
    .advice = count every unit, with or without alarms
fleet_of_groups = each group has units of its own, and one `fleet` would give each the whole fleet
    .advice = give the size of each: `fleet = {"{"} { $groups } {"}"}`
size_of_group = "{ $group }" = …
group_without_size = `fleet` gives no size for the group "{ $group }"
    .advice = add it
size_without_group = the log has no group "{ $group }"
    .advice =
        check its spelling; a group without any alarm is not in the log, so use `weibayes` for it
no_groups = `fleet` has a size for each group, but the log has no groups
    .advice = give one number, or add `by` to the source
no_duration_kept = `max_duration` is below `min_duration`, which drops every alarm
    .advice = correct one of them

## Checks

no_long_outage = No alarm covers more than a quarter of the window.
long_outage =
    In { $units ->
        [one] { $units } unit
       *[other] { $units } units
    }, one alarm covers over a quarter of the window, up to { $longest }.
    .advice =
        If nobody reset it, it hides later failures and lowers availability. See the units with most
        downtime, and drop such alarms with a `max_duration` below their length.
units_alike = The units do not differ in their rate of outages ({ $evidence }).
units_differ =
    The units differ in their rate of outages more than chance allows ({ $evidence }), and { $worst }
    stands out most.
    .advice =
        A model of these uptimes describes the fleet as a whole, and no one unit. { $is_allowed_for ->
            [yes] Its default bounds allow for the differences.
           *[no] Its bounds are too narrow, unless you remove `unit_variation`.
        } Give unlike units a fit of their own, with `where` or `by`.
lost_units =
    { $units ->
        [one] { $units } unit of the file has none of the chosen alarms, and is
       *[other] { $units } units of the file have none of the chosen alarms, and are
    } not counted.
    .advice = Availability is then too low. Set `fleet = { $all }`, or to the size of the whole fleet.
no_lengths =
    The log has no `end` and no `duration`, so there is no availability and no repair time, and each
    uptime includes the repair before it.
no_bounds =
    Bounds on the repair time need two repairs. Those on availability need { $interval ->
        [student] two units and some downtime.
       *[auto] them too, or two units and some downtime.
    }

## Sentences

gave =
    From { $from } to { $to }, { $units ->
        [one] { $units } unit
       *[other] { $units } units
    } gave { $ended ->
        [one] { $ended } uptime
       *[other] { $ended } uptimes
    } that ended in an outage and { $running } still running.
availability = Availability
mtbf = Mean time between failures (MTBF)
mttr = Mean time to repair (MTTR)
mttr_alone = MTTR
only_logged_units =
    Only units that appear in the log are counted; `fleet` adds those that never alarmed.
dropped_time = Dropped alarms covered { $time }, which counts as uptime.

## Tables

fates = What became of the alarms
fate = Fate
alarms = Alarms
kept = Kept
merged = Merged into another
too_short = Too short
too_long = Too long
outside = Outside the window
worst_units = The units with most downtime
outages = Outages
downtime = Downtime
uptimes = Uptimes
begins = Begins
length = Length
ends_in = Ends in
ended = outage
running = still running

## The timeline

timeline = Timeline of the units with most downtime
timeline_caption = Each bar is an outage, and each gap an uptime.
time_since = Time since { $date }
time_into_window = Time into the window
outage = Outage

## The method

method =
    Each unit's alarms are filtered and merged into outages. An uptime runs from the end of one
    outage to the start of the next, and is censored where the window closes first. Bounds on the
    MTBF are a Poisson count's, widened for unlike units and for showers of alarms. Those on the MTTR
    come from the scatter of the outages' lengths, and those on availability from its scatter between
    units. { $interval ->
        [student] Neither allows for a few long repairs, so both may promise too much.
       *[auto] Both allow for a few long repairs.
    }
symbols =
    A is the availability of n units over a window W, in which the units were down for D in all, and
    r outages began after its start. The MTTR is the mean length of the outages that began in it
    and have ended.
assumptions =
    Every unit was in service throughout the window, every outage was logged, and a repair leaves a
    unit as good as new.
mtbf_rests_on =
    The MTBF rests on { $outages ->
        [one] { $outages } outage
       *[other] { $outages } outages
    } in { $time } of service; an outage at the very start of the window does not count.
