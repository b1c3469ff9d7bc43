# Dirichlet-weight refits through survreg.fit, which skips the formula machinery, each from the estimate.
library(survival)
set.seed(1)
d <- read.csv(commandArgs(TRUE))
x <- cbind(1, 1000 / (d$celsius + 273.15))
y <- cbind(log(d$time), d$status)
offset <- numeric(nrow(d))
control <- survreg.control()
refit <- function(weights, init) {
  survreg.fit(x, y, weights, offset, init, control, survreg.distributions$gaussian)$coefficients
}
b10 <- function(p) exp(p[[1]] + p[[2]] * 1000 / 283.15 + qnorm(0.1) * exp(p[[3]]))
estimate <- refit(d$count, NULL)
draws <- vapply(1:10000, function(i) b10(refit(rgamma(nrow(d), d$count), estimate)), 0)
cat(sprintf("%.12g", c(b10(estimate), quantile(draws, c(0.05, 0.95)))), "\n")
