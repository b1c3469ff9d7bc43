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

other_degrees = the cells under `{ $column }` end in "{ $written }", which is not this `unit`
    .advice = give `unit` and `use` in the degrees that the cells have
use_in_percent = `{ $column }` holds percentages, which are read as fractions, and `use` is { $value }
    .advice = for { $value } %, write `use = { $fraction }`
