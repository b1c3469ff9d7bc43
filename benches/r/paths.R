library(data.table)
library(survival)
source("answer.R")
setDTthreads(0)
pseudo_life <- function(time, value) {
  start <- .lm.fit(cbind(1, log(time)), log(value))$coefficients
  p <- coef(nls(value ~ a * time^b, start = list(a = exp(start[1]), b = start[2])))
  (5 / p[[1]])^(1 / p[[2]])
}
lives <- fread(commandArgs(TRUE))[, .(life = pseudo_life(time, value)), by = unit]
print_b10(survreg(Surv(life) ~ 1, lives, dist = "lognormal"))
