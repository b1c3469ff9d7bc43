# Mixed paths from R's nlme package. The format is described in cases.py.
library(nlme)

near <- function(path, value, tolerance) {
  sprintf('["steps.life.%s", %.13g, %.1e]', path, value, tolerance * abs(value))
}

case <- function(name, rows, keys, expected) {
  study <- c("[data.d]", 'kind = "degradation"', 'csv = """', "unit,time,value",
             paste(rows$unit, rows$time, rows$value, sep = ","), '"""',
             "[steps.life]", 'method = "mixed-paths"', 'data = "d"', 'interval = "none"', keys)
  sprintf('{"name": "%s", "status": 0,\n "study": %s,\n "expect": [\n  %s\n ]}',
          name, encodeString(paste(study, collapse = "\n"), quote = '"'), paste(expected, collapse = ",\n  "))
}

# A path that is a line in `x`, for which lme's likelihood is exact.
straight <- function(name, rows, x, names, keys) {
  rows$x <- x
  fit <- lme(value ~ x, rows, ~ x | unit, method = "ML")
  covariance <- getVarCov(fit)

  case(name, rows, c(keys, 'effects = "normal"', sprintf('random = ["%s", "%s"]', names[1], names[2])), c(
    near("log_likelihood", logLik(fit), 1e-6),
    near(sprintf("parameters.%s.estimate", names), fixef(fit), 1e-4),
    near("parameters.reading_error.estimate", fit$sigma, 1e-3),
    near(sprintf("spread.%s.estimate", names), sqrt(diag(covariance)), 2e-3),
    near("correlation.matrix.0.1", cov2cor(covariance)[1, 2], 2e-3)
  ))
}

# nlme linearises each path, so it agrees only where the readings are precise.
curved <- function(rows) {
  fit <- nlme(value ~ initial * exp(exp(ln_rate) * time), rows, initial + ln_rate ~ 1, initial + ln_rate ~ 1,
              groups = ~unit, start = c(50, -5.3))

  keys <- c('path = "exponential"', 'random = ["initial", "rate"]', "threshold = 90")
  case("exponential paths", rows, keys, c(
    near("log_likelihood", logLik(fit), 1e-3),
    near(c("parameters.initial.estimate", "parameters.rate.estimate"), c(fixef(fit)[1], exp(fixef(fit)[2])), 3e-3),
    near("parameters.reading_error.estimate", fit$sigma, 3e-3),
    near("spread.rate.estimate", as.numeric(VarCorr(fit)["ln_rate", "StdDev"]), 1e-2)
  ))
}

set.seed(1)

# Twelve simulated units at uneven times, with a level and an amplitude of their own.
simulated <- function(path, error) {
  rows <- data.frame(unit = rep(1:12, times = rep(c(3, 5, 8), 4)))
  rows$time <- round(runif(nrow(rows), 1, 100), 1)
  level <- rnorm(12, 50, 2)[rows$unit]
  pace <- exp(rnorm(12, 0, 0.2))[rows$unit]
  rows$value <- signif(rnorm(nrow(rows), path(level, pace, rows$time), error), 6)
  rows
}

lines <- simulated(function(level, pace, time) level + 0.2 * pace * time, 0.4)
roots <- simulated(function(level, pace, time) level + 2 * pace * sqrt(time), 0.4)
logarithms <- simulated(function(level, pace, time) level - 3 * pace * log(time), 0.4)

cases <- c(
  straight("lines", lines, lines$time, c("intercept", "slope"), c('path = "linear"', "threshold = 90")),
  straight("a fixed exponent", roots, sqrt(roots$time), c("intercept", "coefficient"),
           c('path = "offset-power"', "fixed = { exponent = 0.5 }", "threshold = 90")),
  straight("falling logarithms", logarithms, log(logarithms$time), c("intercept", "slope"),
           c('path = "logarithmic"', "threshold = 30")),
  curved(simulated(function(level, pace, time) level * exp(0.005 * pace * time), 0.05))
)
writeLines(c("[", paste(cases, collapse = ",\n"), "]"), "mixed.json")
