# Records what real Stan gives for each line of statements.txt, as the model block of prelude.stan, at one position.
# Run it from target-stan/src/test/resources: Rscript ../r/record.R. It needs rstan, and takes a few minutes.
library(rstan)

statements <- readLines("statements.txt")
prelude <- sub("^transformed data", "data { int which; } transformed data", readLines("prelude.stan"))
code <- c(prelude, "model {", sprintf("if (which == %d) { %s }", seq_along(statements), statements), "}", "")
model <- stan_model(model_code = paste(code, collapse = "\n"), boost_lib = "/usr/include")

rows <- sapply(seq_along(statements), function(which) {
  fit <- suppressMessages(sampling(model, data = list(which = which), chains = 0))
  index <- seq_len(get_num_upars(fit))
  at <- function(step) log_prob(fit, sin(1.7 * index^2) + step * cos(index))
  # The slope is taken from differences, since Stan 2.21's own gradient of some distribution functions is off.
  h <- 1e-4
  sprintf("%.15g,%.10g", at(0), (8 * (at(h) - at(-h)) - (at(2 * h) - at(-2 * h))) / (12 * h))
})
writeLines(c(sprintf("# Stan %s: the log density at the position sin(1.7 i^2), and its slope along cos(i)", stan_version()), rows),
           "statements-in-stan.csv")
