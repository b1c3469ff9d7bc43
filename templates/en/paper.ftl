### Probability paper, and the contours of a likelihood.

share_failed = Share failed
position = { $time }, { $share } failed
scale = Characteristic life η
shape = Shape β
mu = Location μ
sigma = Spread σ
parameters = { $fit }: { $location } and { $spread }

## The box on a probability plot

equals = { $symbol } = { $value }
in_use = { $equation } in use
counts = { $failures } failed, { $survivors } survived
of_group = { $group }: { $note }
exponent = exponent { $equation }
