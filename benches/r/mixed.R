# Power paths by nlme, from a good start. Prints the median coefficient and exponent.
# The file's name ends in the number of parameters that differ between units.
library(nlme)

file <- commandArgs(trailingOnly = TRUE)[1]
readings <- read.csv(file)
random <- if (grepl("-1[.]csv$", file)) a ~ 1 else a + b ~ 1

fit <- nlme(
  value ~ exp(a) * time^exp(b),
  data = readings, fixed = a + b ~ 1, random = random, groups = ~unit, start = c(a = -3, b = -0.5)
)
cat(exp(fixef(fit)), "\n")
