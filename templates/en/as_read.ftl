### The appendix that lists each source's rows.

source = “{ $name }”: { $kind }, from { $file }
inline_source = “{ $name }”: { $kind }, from the study itself
title = The rows as read

## Columns, and what they hold

last_working = Working at
failed_by = Failed by
entry = Watched from
mode = Mode
limit = Censored
beyond =
    { $is_above ->
        [yes] above this
       *[no] below this
    }
start = Start
end = End
event = Event
repair = repair
watch_begins = observation begins
watch_ends = observation ends
