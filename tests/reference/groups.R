# Comparisons of groups from R's survival package. The format is described in cases.py.
# `capacitor` is that package's (Zelen 1959); the other data are simulated.
library(survival)
data(reliability)

near <- function(path, value, tolerance = 1e-5) {
  sprintf('["steps.test.%s", %.13g, %.1e]', path, value, tolerance * abs(value))
}

case <- function(name, rows, keys, expected) {
  cells <- do.call(paste, c(lapply(rows, function(column) ifelse(is.finite(column), column, "")), sep = ","))
  study <- c("[data.d]", 'kind = "lifetimes"', 'csv = """', paste(names(rows), collapse = ","), cells, '"""',
             "[steps.test]", 'method = "compare-groups"', 'data = "d"', 'column = "group"', keys)
  sprintf('{"name": "%s", "status": 0,\n "study": %s,\n "expect": [\n  %s\n ]}',
          name, encodeString(paste(study, collapse = "\n"), quote = '"'), paste(expected, collapse = ",\n  "))
}

test <- function(name, statistic, degrees) {
  c(near(sprintf("tests.%s.statistic", name), statistic), sprintf('["steps.test.tests.%s.degrees", %d]', name, degrees))
}

# `rows$life` is the response, and `rows$x` the regressor of any stress. The first group is the baseline.
compared <- function(rows, dist, has_stress = FALSE) {
  control <- survreg.control(rel.tolerance = 1e-12, maxiter = 200)
  fit <- function(terms, data = rows) {
    survreg(reformulate(c(terms, if (has_stress) "x"), "life"), data, dist = dist, control = control)
  }
  height <- function(...) fit(...)$loglik[2]

  names <- as.character(unique(rows$group))
  rows$group <- factor(rows$group, names)
  top <- fit("group")
  others <- length(names) - 1L
  separate <- sum(sapply(split(rows, rows$group), function(own) height("1", own)))
  own_spreads <- height(c("group", "strata(group)"))

  expected <- c(
    test("same_life", 2 * (top$loglik[2] - height("1")), others),
    test("same_spread", 2 * (own_spreads - top$loglik[2]), others),
    test("same_distribution", 2 * (separate - height("1")), others * (2L + has_stress)),
    if (has_stress) near("checks.same-law.statistic", 2 * (separate - own_spreads), 1e-4)
  )

  # The bounds are where the deviance is N·ln(1 + t²/ν), at Šidák's level. A Weibull's t is off centre,
  # and few failures among survivors ask for at least a Poisson count's bound.
  failures <- sum(rows$life[, "status"] > 0)
  spare <- failures - length(coef(top))
  counts <- tapply(rows$life[, "status"] > 0, rows$group, sum)
  is_ratio <- !dist %in% c("gaussian", "logistic", "extreme")

  for (name in names[-1]) {
    sizes <- counts[c(name, names[1])]
    lean <- if (dist == "weibull") diff(sizes) / (3 * sqrt(prod(sizes) * sum(sizes))) else 0
    excess <- function(held) {
      t <- qt(0.95^(1 / others), spare) + max(0, sign(held - estimate) * lean)
      lucky <- if (held < estimate) 1 else 2
      variances <- 1 / (sizes + 0.55)
      grain <- (1 - sizes[lucky] / sum(rows$group == names(sizes)[lucky])) * 0.58 * variances[lucky] / sqrt(sum(variances))
      critical <- max(failures * log1p(t^2 / spare), (qnorm(0.95^(1 / others)) + grain)^2)
      joined <- rows
      joined$shift <- held * (rows$group == name)
      joined$group <- factor(replace(rows$group, rows$group == name, names[1]))
      2 * (top$loglik[2] - height(c(if (others > 1) "group", "offset(shift)"), joined)) - critical
    }
    term <- paste0("group", name)
    estimate <- coef(top)[[term]]
    reach <- 4 * sqrt(vcov(top)[term, term])
    values <- c(estimate, sapply(c(-reach, reach), function(by) uniroot(excess, estimate + c(0, by), tol = 1e-10)$root))
    path <- sprintf("%s.%s.%s", if (is_ratio) "ratios" else "differences", name, c("estimate", "lower", "upper"))
    expected <- c(expected, near(path, if (is_ratio) exp(values) else values))
  }
  expected
}

log_rank <- function(formula, rows) {
  found <- survdiff(formula, rows)
  test("log_rank", found$chisq, length(found$n) - 1L)
}

set.seed(18)

# Four suppliers, withdrawn at random, with ties.
rows <- data.frame(group = rep(c(3, 1, 4, 2), c(9, 14, 7, 11)))
lives <- ceiling(rweibull(nrow(rows), 2.2, 30 * c(1, 1.6, 0.8, 1.1)[rows$group]))
ends <- ceiling(runif(nrow(rows), 15, 80))
rows$time <- pmin(lives, ends)
rows$status <- as.integer(lives <= ends)
with_life <- transform(rows, life = Surv(time, status))
suppliers <- sapply(c("weibull", "loglogistic", "logistic"), function(dist) {
  expected <- c(compared(with_life, dist), log_rank(life ~ group, with_life))
  case(paste("four suppliers,", dist), rows, sprintf('distribution = "%s"', dist), expected)
})

# Two designs that were only inspected.
rows <- data.frame(group = rep(1:2, each = 20))
found <- 20 * ceiling(rlnorm(40, 4 + 0.4 * rows$group, 0.6) / 20)
rows$lower <- pmin(found - 20, 160)
rows$upper <- ifelse(found > 160, Inf, found)
with_life <- transform(rows, life = Surv(ifelse(lower == 0, NA, lower), ifelse(is.finite(upper), upper, NA), type = "interval2"))
inspected <- case("inspected", rows, 'distribution = "lognormal"',
                  c(compared(with_life, "lognormal"), '["steps.test.tests.log_rank", null]'))

# Glass capacitors at two temperatures, each at four voltages.
rows <- with(capacitor, data.frame(group = temperature, voltage, time, status))
with_life <- transform(rows, life = Surv(time, status), x = log(voltage))
stressed <- case("capacitors under voltage", rows,
                 c('distribution = "weibull"', 'stress = [{ column = "voltage", law = "inverse-power", use = 150 }]'),
                 c(compared(with_life, "weibull", TRUE), log_rank(life ~ group + strata(voltage), with_life)))

# With late entries and no ties, the log-rank test is the score test of Cox's model.
rows <- data.frame(group = rep(1:2, each = 15), entry = rep(c(0, 12, 25), 10), status = rep(c(1, 1, 1, 0, 1), 6))
rows$time <- round(rows$entry + rweibull(30, 1.5, 20 * rows$group), 3)
late <- case("late entries", rows, 'distribution = "weibull"',
             test("log_rank", coxph(Surv(entry, time, status) ~ group, rows)$score, 1L))

writeLines(c("[", paste(c(suppliers, inspected, stressed, late), collapse = ",\n"), "]"), "groups.json")
