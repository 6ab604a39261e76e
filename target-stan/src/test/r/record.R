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
  gradient <- grad_log_prob(fit, sin(1.7 * index^2))
  sprintf("%.15g,%.15g", attr(gradient, "log_prob"), sum(gradient * cos(index)))
})
writeLines(c(sprintf("# Stan %s: log density, gradient . cos(i), at the position sin(1.7 i^2)", stan_version()), rows),
           "statements-in-stan.csv")
