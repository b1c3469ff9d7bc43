# Life fits and Kaplan-Meier curves from R's survival package. The format is described in cases.py.
# genfan and imotor are data sets of that package, from Nelson's "Applied Life Data Analysis" and "Accelerated Testing".
library(survival)
data(reliability)

z <- qnorm(0.95)
families <- c(weibull = "weibull", lognormal = "lognormal", loglogistic = "loglogistic", exponential = "exponential",
              normal = "gaussian", logistic = "logistic", `extreme-value` = "extreme")

near <- function(path, value, tolerance = 1e-6) {
  ifelse(is.na(value), sprintf('["steps.%s", null]', path),
         sprintf('["steps.%s", %.13g, %.1e]', path, value, tolerance * abs(value)))
}
triple <- function(path, values, tolerance = 1e-6) near(paste0(path, c(".estimate", ".lower", ".upper")), values, tolerance)

case <- function(name, study, expected) {
  sprintf('{"name": "%s", "status": 0,\n "study": %s,\n "expect": [\n  %s\n ]}',
          name, encodeString(paste(study, collapse = "\n"), quote = '"'), paste(expected, collapse = ",\n  "))
}

inline <- function(rows) {
  c("[data.lives]", 'kind = "lifetimes"', 'csv = """', paste(names(rows), collapse = ","), do.call(paste, c(rows, sep = ",")), '"""')
}

fit_step <- function(name, family, interval, more) {
  c(sprintf('[steps.%s]\nmethod = "life-fit"\ndata = "lives"\ndistribution = "%s"\ninterval = "%s"\nlife_at = ["B10"]',
            name, family, interval), more)
}

fit <- function(formula, rows, family, ...) {
  survreg(formula, rows, dist = families[[family]], control = survreg.control(maxiter = 200, rel.tolerance = 1e-13), ...)
}

all_families <- function(name, source, rows, formula, use = data.frame(none = 0), more = NULL) {
  expected <- lapply(names(families), function(family) {
    model <- fit(formula, rows, family)
    b10 <- predict(model, use, type = "uquantile", p = 0.1, se.fit = TRUE)
    b10 <- b10$fit[[1]] + c(0, -z, z) * b10$se.fit[[1]]
    cells <- seq_len(nrow(model$var)) - 1
    c(near(paste0(family, ".log_likelihood"), model$loglik[2], 1e-9),
      triple(paste0(family, ".life.0"), if (family %in% names(families)[1:4]) exp(b10) else b10),
      near(sprintf("%s.covariance.matrix.%d.%d", family, cells, rep(cells, each = length(cells))), c(model$var), 1e-5))
  })
  case(name, c(source, unlist(lapply(names(families), function(f) fit_step(f, f, "fisher", more)))), unlist(expected))
}

kaplan_meier <- function(name, source, curve, times) {
  at <- summary(curve, times = times)
  lives <- quantile(curve, 0.1)
  step <- sprintf('[steps.curve]\nmethod = "kaplan-meier"\ninterval = "greenwood"\ndata = "lives"\nlife_at = ["B10"]\nreliability_at = [%s]',
                  paste(c(times, 1e6), collapse = ", "))
  expected <- lapply(seq_along(times), function(i) triple(paste0("curve.reliability.", i - 1), c(at$surv[i], at$lower[i], at$upper[i]), 1e-9))
  case(name, c(source, step), c(unlist(expected), triple(paste0("curve.reliability.", length(times)), rep(NA, 3)),
                                near(c("curve.life.0.estimate", "curve.life.0.upper"), c(lives$quantile, lives$upper), 1e-9)))
}
product_limit <- function(formula, rows) survfit(formula, rows, conf.int = 0.9, conf.type = "log-log", timefix = FALSE)

fans <- data.frame(time = genfan$hours, status = genfan$status)
motors <- data.frame(time = imotor$time, status = imotor$status, heat = imotor$temp)
late <- transform(fans, entry = ifelse(seq_along(time) %% 3 == 0, pmin(1150, time - 50), 0))

# The same rows as `large_sample` in tests/suite/reference.rs.
i <- 1:30000
load <- 1 + i %% 3
life <- 1000 / load * (-log((i * 7919) %% 30011 / 30011))^(1 / 1.7)
end <- 100 + (i * 4801) %% 30011 / 20
large <- data.frame(time = pmin(life, end), status = as.integer(life <= end), load = load)
large_source <- c("[data.lives]", 'kind = "lifetimes"', 'file = "large.csv"')

# Profile bounds on the shape, from fits with the scale held.
large_profile <- function() {
  model <- fit(Surv(time, status) ~ 1, large, "weibull")
  excess <- function(shape) 2 * (model$loglik[2] - fit(Surv(time, status) ~ 1, large, "weibull", scale = 1 / shape)$loglik[2]) - z^2
  bounds <- sapply(c(0.95, 1.05), function(far) uniroot(excess, sort(c(1, far)) / model$scale, tol = 1e-10)$root)
  case("30,000 rows, profile likelihood", c(large_source, fit_step("fit", "weibull", "likelihood", NULL)),
       triple("fit.parameters.shape", c(1 / model$scale, bounds)))
}

cases <- c(
  all_families("generator fans", inline(fans), fans, Surv(time, status) ~ 1),
  all_families("motor insulation", inline(motors), motors, Surv(time, status) ~ I(1 / (heat + 273.15)), data.frame(heat = 130),
               'stress = [{ column = "heat", law = "arrhenius", unit = "C", use = 130 }]'),
  all_families("30,000 rows", large_source, large, Surv(time, status) ~ 1),
  all_families("30,000 rows under stress", large_source, large, Surv(time, status) ~ log(load), data.frame(load = 0.5),
               'stress = [{ column = "load", law = "inverse-power", use = 0.5 }]'),
  large_profile(),
  kaplan_meier("Kaplan-Meier with ties", inline(fans), product_limit(Surv(time, status) ~ 1, fans), c(450, 1150, 2075, 6100, 11500)),
  kaplan_meier("Kaplan-Meier with late entry", inline(late), product_limit(Surv(entry, time, status) ~ 1, late), c(1150, 2075, 9000)),
  kaplan_meier("Kaplan-Meier of 30,000 rows", large_source, product_limit(Surv(time, status) ~ 1, large), c(20, 300, 1200))
)
writeLines(c("[", paste(cases, collapse = ",\n"), "]"), "survival.json")
