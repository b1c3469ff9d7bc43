### Stresses, for every method that takes them.

quantity =
    { $law ->
        [coffin-manson] temperature swing
        [peck] humidity
       *[other] { $has_degrees ->
            [yes] temperature
           *[no] stress
        }
    }
axis =
    { $kind ->
        [temperature] Temperature ({ $unit })
        [swing] Temperature swing ({ $unit })
       *[other] { $stress } ({ $unit })
    }
in_unit = { $value }{ "\u00a0" }{ $unit }
swing = a swing of { $value }
off = off
in_column = { $column } { $value }
symbol =
    { $is_thermal ->
        [yes] { $symbol } is the { $stress }, in kelvin.
       *[no] { $symbol } is the { $stress }.
    }
in_electronvolts = { $digits }{ "\u00a0" }eV
constant =
    { $law ->
        [arrhenius] Activation energy (eV)
        [eyring] Activation energy (eV)
        [peck] Peck exponent of { $stress }
        [coffin-manson] Coffin-Manson exponent of { $stress }
        [inverse-power] Exponent of { $stress }
       *[exponential] Coefficient of { $stress }
    }

## The conditions of use, as they stand after "at"

at_use = At { $stress }
phase = { $stress } ({ $share })
mix = a mix of { $phases }
whole_mission = the mission's mix of stresses

## What follows a length of time

on_test = { " " }at { $stress }
on_schedule = { " " }under the schedule
in_service = { " " }in use at { $stress }

## The entries of `stress`. $constant is the trade's word for the number that a law has.

needs_stress = `{ $key }` has no meaning without `stress`
    .advice = add `stress`, with the law of each stress
needs_unit = this law needs the `unit` of the temperature
    .advice = add `unit = "C"`, "K" or "F"; it applies to every value of this stress
needs_use = this stress needs `use`
    .advice = add the stress in use, at which the answers are given, or give the step a `mission`
needs_source = nothing says how high this stress was on test
    .advice =
        { $has_data ->
            [yes] add the `column` that holds it, or `test` if it was the same for all units
           *[no] add `test`, the stress of the whole test
        }
needs_constant =
    { $estimates ->
        [yes] one `test` stress cannot show how it moves life
       *[no] this method does not estimate how a stress moves life
    }
    .advice =
        add the known { $constant ->
            [activation-energy] `activation_energy`, in electronvolts
            [exponent] `exponent`
           *[coefficient] `coefficient`
        }, or estimate it from several levels with `life-fit`
wrong_constant = the law "{ $law }" has no `{ $key }`
    .advice =
        write { $constant ->
            [activation-energy] `activation_energy`
            [exponent] `exponent`
           *[coefficient] `coefficient`
        }, or choose another `law`
stated_twice = `coefficient` says again what this entry has said
    .advice = remove it
energy_too_high = no failure mechanism has an activation energy of { $energy } eV
    .advice = if that is in kJ/mol, write `activation_energy = { $converted }`
impossible_key = `{ $key }` cannot be { $value }
impossible_value = the column `{ $column }` holds the stress { $value }
no_column = `{ $source }` has no column `{ $column }`
column_differs = the column `{ $column }` holds the stress { $value }, which is not `test`
    .advice = remove `test`, so that each unit has its own stress
above_absolute_zero = a temperature must lie above absolute zero; check `unit`
above_zero = an inverse power law needs a stress above 0
other_unit =
    { $is_percent ->
        [yes] the cells under `{ $column }` are percentages, which are read as fractions
       *[no] the cells under `{ $column }` end in "{ $written }", which is not this `unit`
    }
    .advice =
        { $is_percent ->
            [yes] remove `unit`, and give `use` as a fraction
           *[no] give `unit` and `use` in the unit that the cells have
        }
repeated_stress = an earlier entry is the same stress, and the two accelerations would multiply
    .advice = keep one; for two failure mechanisms, make a step for each and join them in a `system`
use_in_percent =
    `{ $column }` holds percentages, which are read as fractions, and { $is_mission ->
        [yes] the mission has
       *[no] `use` is
    } { $value }
    .advice =
        for { $value } %, write { $is_mission ->
            [yes] { $fraction }
           *[no] `use = { $fraction }`
        }

## The keys of schedules and missions

no_such_stress = no stress has the `column` `{ $key }`
name_the_stresses = give each entry of `stress` a `column`, and use those names here
lacks_stress = this entry lacks the stress `{ $key }`
    .advice = add it, even where it is the same as before
phase_lacks_stress = this phase lacks the stress `{ $key }`
    .advice = add it; or, if nothing ages in this phase, write `off = true`
off_with_stress = nothing ages in a phase that is `off`, so it takes no stress
    .advice = remove `off` if the product still ages at that stress, or else the stress
not_scheduled = the schedule lacks the stress `{ $column }`
    .advice = add it to every stage, or give that stress a `test` if it never changed
test_and_schedule = this stress has both `test` and a schedule
    .advice = remove `test`, or take the stress out of `schedule`
empty_schedule = this schedule gives no stress
    .advice = add each stress to every stage, under the name in its `column`
late_start = a schedule must begin at 0, and this one begins at { $from }
    .advice = add a stage with `from = 0`; `from` is when a stage begins, not how long it lasts
out_of_order = this stage begins at { $from }, which is not after { $before }
    .advice = put the stages in order; `from` is when a stage begins, not how long it lasts
endless_ramp = the last stage has nothing to ramp to
    .advice = add a stage with the time and the stress at which the ramp ends
never_loaded = a stress is 0 throughout, so under its power law nothing would ever age
    .advice = give the load that was there, or leave out the units that had none
needs_schedule_by = nothing says which of these schedules each unit had
    .advice = add `schedule_by`, the header of the column that holds their names
needs_named_schedules = `schedule_by` needs schedules with names
    .advice = write each as `schedule.NAME = […]`, or remove `schedule_by`
one_schedule_only = without `data` there can be only one schedule
    .advice = write it as `schedule = […]`
unknown_schedule = { $cell } names no schedule
schedule_of_derived_lives =
    a schedule needs lifetimes that were observed under it, and these were worked out by a step
    .advice = give the times on test at which the units failed, in a source of lifetimes
use_and_mission = a stress cannot have both `use` and a place in the `mission`
    .advice = remove `use` from each stress that the mission gives
not_in_mission = this stress has no `use`, and it is not plain which of the mission's it is
shares_do_not_sum = the shares of the mission sum to { $total }, and not to 1
    .advice = give each phase's share of all the time, and add one with `off = true` for time in which nothing ages

## Failures and checks

no_numbers = The data have no numbers under `{ $column }`.
absurd_acceleration = The stated law of { $stress } gives an acceleration of over { $digits } digits.
    .advice = Check its coefficient, its `unit`, and the stresses on test and in use.
heat_lengthens_life =
    The { $is_known ->
        [yes] assumed
       *[no] fitted
    } life gets longer as `{ $column }` rises, so the activation energy is negative.
    .advice =
        Check the { $is_known ->
            [yes] sign
           *[no] column
        }, and whether heat drives this failure at all.
load_lengthens_life = The fitted life gets longer as `{ $column }` rises, so the exponent is negative.
    .advice = Check the column, and whether this stress drives the failure at all.
stated_load_lengthens_life = The assumed life gets longer as `{ $column }` rises.
    .advice = If it falls with the power { $size } of the stress, write `exponent = { $size }`.
within_reach = The use condition lies within three spans of the tested stresses.
plausible = The stresses are plausible in their units.
far_from_test =
    `{ $column }` was tested from { $lowest } to { $highest }, and in use it is { $value }, which lies
    { $spans } times that span outside it.
    .advice =
        The answer rests on the stress law far more than on the test, and the bounds do not allow
        for a wrong law. Check that `use` has the column's unit, and test a level nearer to it.
two_scales =
    `{ $column }` was tested from { $lowest } to { $highest }, and in use it is { $value }, as if one
    were in percent and the other a fraction.
    .advice = The life in use may be off by many orders of magnitude. Give both on one scale.
too_cold_for_kelvin = `{ $column }` is taken in kelvin, and goes down to { $coldest } K.
    .advice =
        Unless the product works below −73 °C, the acceleration is far off. If the column or `use`
        is in degrees Celsius, give both so and write `unit = "C"`.
too_hot_for_celsius =
    `{ $column }` is taken in degrees Celsius, and in use it is { $value }, which looks like kelvin.
    .advice =
        Unless the product works that hot, the acceleration is far off. Give all its values in one
        `unit`; for kelvin, write `unit = "K"`.
test_too_hot_for_celsius =
    `{ $column }` is taken in degrees Celsius, and the test is at { $highest }, an oven's temperature
    in kelvin.
    .advice =
        Unless the test ran that hot, the acceleration is far too high. Give the test and the use in
        the same `unit`.
tiny_energy = The stated law has an activation energy of only { $energy } eV, so heat does next to nothing.
    .advice = A `coefficient` is in kelvin. For electronvolts, write `activation_energy`.
high_energy = The stated activation energy, { $energy } eV, is far above that of any common mechanism.
    .advice = Those lie between about 0.3 and 1.5 eV. The life in use may be vastly overstated.
too_humid = `{ $column }` is a relative humidity, and goes up to { $highest }.
    .advice = It cannot be above 100 %. Check the values.
law_fits =
    { $is_known ->
        [yes] The failures do not contradict the assumed acceleration ({ $evidence }).
       *[no] The levels follow the stress law ({ $evidence }).
    }
law_misfits =
    { $is_known ->
        [yes] The failures contradict the assumed acceleration ({ $evidence }).
       *[no] The levels do not follow the stress law ({ $evidence }).
    }
    .advice =
        { $is_known ->
            [yes] The answers at use conditions rest on it. Estimate it from these data with
                `life-fit`, by leaving the stated value out.
           *[no] Extrapolating it to use conditions is unsafe. Try another `law`, or leave out the
                highest level.
        }
failures_at_steps =
    { $failures ->
        [one] { $failures } failure lies at the very time of a step, and counts
       *[other] { $failures } failures lie at the very time of a step, and count
    } as caused by the new stress.
    .advice =
        If they were found at a readout before the step, the acceleration and the life in use are
        overstated. Give each as a failure between two inspections, with `lower` and `upper`.
column_contradicts_schedule =
    In { $rows ->
        [one] { $rows } row
       *[other] { $rows } rows
    }, the data's `{ $column }` is not what the schedule has at that unit's time or at the start.
    .advice =
        The answers follow the schedule. Check that each `from` is when a stage begins, that times
        count from the start of the test, and that units with other stresses have their own schedule.
failures_after_ramp = Every failure came after the end of the ramp, while the stress stood still.
    .advice =
        If the data hold the stress at breakdown, the answers are far off. Give the time from the start
        of the ramp: the rise in stress over the ramp's rate. If the ramp only led up to a long hold,
        all is well.

## Known acceleration

assumed =
    This rests on an assumed { $law ->
        [arrhenius] activation energy of { $value }
        [eyring] activation energy of { $value }
        [peck] Peck exponent of { $value } for { $stress }
        [coffin-manson] Coffin-Manson exponent of { $value } for { $stress }
        [inverse-power] exponent of { $value } for { $stress }
       *[exponential] coefficient of { $value } for { $stress }
    }.
a_tenth_would =
    { $is_rate ->
        [yes] { $quantity } would be at most { $less } with a tenth less ({ $value }), and at most
            { $more } with a tenth more, in place of { $stated }.
       *[no] { $quantity } would be at least { $less } with a tenth less ({ $value }), and at least
            { $more } with a tenth more, in place of { $stated }.
    }
ages_faster = A unit ages { $times } times as fast on test at { $test } as in use at { $at_use }.
assumed_table = What a tenth less or more would do
assumption = Assumption
assumed_value = Value
known_assumptions = The stated acceleration is right; the bounds do not allow for an error in it.

## Levels and schedules

levels = Stress levels
level = Level
acceleration = Acceleration
schedule = Schedule
stages = Stages of the test
from = From
to = To
stage =
    { $is_ramp ->
        [yes] ramp to { $stress }
       *[no] { $stress }
    }
schedule_figure = Schedule of { $stress }
schedule_caption =
    The stress over the test{ $has_data ->
        [yes] , with each unit at the time when it { $is_inspected ->
            [yes] was found failed
           *[no] failed
        } or left.
       *[no] { "." }
    }
schedules_drawn = Only { $drawn } of { $all } schedules are drawn.
units_at =
    { $units ->
        [one] { $units } unit
       *[other] { $units } units
    } at { $time }, { $stress }
schedule_assumptions =
    Damage adds up over the schedule (cumulative exposure): what is left of a life depends on how
    much is used, not on the order of the stresses, and a change of stress does no harm of its own.

## Missions

mission = The mission
phase_heading = Phase
named_phase = { $name }: { $stress }
time_share = Share of the time
damage_share = Share of the damage
speed = Ageing against the mission's mean
most_damage = The { $share } of the time at { $stress } does { $damage } of the damage.
mission_assumptions = The phases of the mission alternate many times within a life.
mission_time = Lives and rates count the time of all phases together.
