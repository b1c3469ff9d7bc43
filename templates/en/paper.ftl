### Probability paper, and the contours of a likelihood.

share_failed = Share failed
position = { $time }, { $share } failed
scale = Scale
shape = Shape
mu = Location μ
sigma = Spread σ
parameters = { $fit }: { $location } and { $spread }
