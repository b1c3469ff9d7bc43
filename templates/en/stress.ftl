### Stresses, for every method that takes them.

temperature = temperature
temperature_axis = Temperature ({ $unit })
in_degrees = { $value }{ "\u00a0" }{ $unit }
in_column = { $column } { $value }
activation_energy = The activation energy (eV)

## The formula of the location, term by term

arrhenius_term = { $before } + { $a }/kelvin
eyring_term = { $before } + { $a }/kelvin − ln kelvin
inverse_power_term = { $before } + { $a }·ln { $column }
exponential_term = { $before } + { $a }·{ $column }

## Keys

needs_unit = this law needs the `unit` of the temperature
    .advice = add `unit = "C"`, "K" or "F"; it applies to the column and to `use`
impossible_use = `use` cannot be { $value }
impossible_value = the column `{ $column }` holds the stress { $value }
no_column = `{ $source }` has no column `{ $column }`
above_absolute_zero = a temperature must lie above absolute zero; check `unit`
above_zero = an inverse power law needs a stress above 0

## Failures and checks

no_numbers = The data have no numbers under `{ $column }`.
heat_lengthens_life =
    The fitted life gets longer as `{ $column }` rises, so the activation energy is negative.
    .advice = Check the column, and whether heat drives this failure at all.
within_reach = The use condition lies within three spans of the tested stresses.
far_from_test =
    `{ $column }` was tested from { $lowest } to { $highest }, and `use` is { $value }, which lies
    { $spans } times that span outside it.
    .advice =
        The answer rests on the stress law far more than on the test, and the bounds do not allow
        for a wrong law. Check that `use` has the column's unit, and test a level nearer to it.
two_scales =
    `{ $column }` was tested from { $lowest } to { $highest }, and `use` is { $value }, as if one
    were in percent and the other a fraction.
    .advice = The life in use may be off by many orders of magnitude. Give both on one scale.
too_cold_for_kelvin = `{ $column }` is taken in kelvin, and goes down to { $coldest } K.
    .advice =
        Unless the product works below −73 °C, the acceleration is far off. If the column or `use`
        is in degrees Celsius, give both so and write `unit = "C"`.
too_hot_for_celsius =
    `{ $column }` is taken in degrees Celsius, and `use` is { $value }, a room's temperature in kelvin.
    .advice =
        Unless the product works that hot, the acceleration is far off. If these are kelvin, write
        `unit = "K"`.

other_degrees = the cells under `{ $column }` end in "{ $written }", which is not this `unit`
    .advice = give `unit` and `use` in the degrees that the cells have
use_in_percent = `{ $column }` holds percentages, which are read as fractions, and `use` is { $value }
    .advice = for { $value } %, write `use = { $fraction }`
