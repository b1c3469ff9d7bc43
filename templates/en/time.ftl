### Times and their units.

unit =
    { $unit ->
        [second] s
        [minute] min
        [hour] h
        [day] days
        [week] weeks
        [month] months
       *[year] years
    }
one_unit =
    { $unit ->
        [second] s
        [minute] min
        [hour] h
        [day] day
        [week] week
        [month] month
       *[year] year
    }
per_clock_unit =
    { $unit ->
        [second] per second
        [minute] per minute
        [hour] per hour
        [day] per day
        [week] per week
        [month] per month
       *[year] per year
    }
per_label =
    { $label ->
        [cycles] per cycle
       *[other] per { $label }
    }
fit = FIT

with_unit = { $digits }{ "\u00a0" }{ $unit }
in_two_units = { $own } ({ $plainer })
heading = { $quantity } ({ $unit })

## Times that cannot be read

not_a_time = "{ $text }" is not a time
how_to_write = write a number, or a number and a unit such as "10 years"
unknown_unit = `{ $word }` is not a unit of time
no_unit = "{ $text }" cannot be converted: the study has no `time_unit`
no_clock_unit = "{ $text }" cannot be converted: the `time_unit` "{ $label }" is no clock unit
set_a_clock_unit =
    set `time_unit` in [study] to the data's clock unit, such as "h", or write a plain number
