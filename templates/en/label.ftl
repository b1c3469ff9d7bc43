### Headings of columns, names of axes and entries of legends that several methods share.

age = Age
estimate = Estimate
failures = Failures
life = Life
observed = Observed
parameter = Parameter
parameters = Parameters
quantity = Quantity
reliability = Reliability
standard_error = Standard error
survivors = Survivors
threshold = Threshold
time = Time
unit = Unit
units = Units
verdict = Verdict
r_squared = R²
aicc_above_best = AICc above the best

## A layer of a figure with its bounds, and what a point shows on hovering

with_interval = { $layer }, { $interval }
value_at = { $value } at { $at }
reading = Unit { $unit }: { $value } at { $time }
of_units = Unit { $units }: { $hint }
tied = ×{ $units }

## The columns of the bounds beside an estimate

lower = Lower
upper = Upper
lower_of = { $quantity }, lower
upper_of = { $quantity }, upper
failed_units = Failures
surviving_units = Survivors
