library(data.table)
library(survival)
source("answer.R")
setDTthreads(0)
d <- fread(commandArgs(TRUE))
d[, x := 1000 / (celsius + 273.15)]
fit <- survreg(Surv(time, status) ~ x, d, dist = "weibull", y = FALSE)
print_b10(fit, c(1, 1000 / 283.15))
