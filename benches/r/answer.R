# Prints B10 at the regressors x, with its two-sided 90 % Wald bounds, as `speed.py` reads them.
print_b10 <- function(fit, x = 1) {
  z <- if (fit$dist == "weibull") log(-log(0.9)) else qnorm(0.1)
  gradient <- c(x, z * fit$scale)
  centre <- sum(x * coef(fit)) + z * fit$scale
  margin <- qnorm(0.95) * sqrt(drop(gradient %*% vcov(fit) %*% gradient))
  cat(sprintf("%.12g", exp(centre + c(0, -margin, margin))), "\n")
}
