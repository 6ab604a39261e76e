# Usage, from the project's root: Rscript bench/beside-posterior.R [DRAWS]
# Writes 4 chains by 100 variables, from independent to slowly mixing, and summarises them with R's posterior and with
# `ergobench score` in a 2 GB heap. It prints both times and the largest relative difference of any figure.
suppressMessages(library(posterior))
draws <- as.integer(c(commandArgs(trailingOnly = TRUE), 100000)[1])
seconds <- function(work) system.time(work)[["elapsed"]]

set.seed(1)
files <- replicate(4, tempfile(fileext = ".csv"))
chains <- lapply(files, function(file) {
  chain <- sapply(seq(0, 0.99, length.out = 100), function(rho) signif(stats::filter(rnorm(draws), rho, "recursive"), 6))
  colnames(chain) <- paste0("v", 1:100)
  write.csv(chain, file, row.names = FALSE)
  chain
})

# R is given the draws in memory, and both cores; Ergobench's time includes starting and reading the files.
in_memory <- as_draws_array(aperm(simplify2array(chains), c(1, 3, 2)))
r_time <- seconds(theirs <- summarise_draws(in_memory, mean, sd, median, quantile2, mcse_mean, ess_bulk, ess_tail, rhat,
                                            .cores = 2))
our_time <- seconds(text <- system2("./ergobench", c("score", "--format", "csv", files), stdout = TRUE, stderr = FALSE,
                                    env = "JAVA_OPTS=-Xmx2g"))
figures <- names(theirs)[-1]
difference <- max(abs(as.matrix(read.csv(text = text)[figures]) / sapply(theirs[figures], as.numeric) - 1))
cat(sprintf("posterior %.1f s, ergobench %.1f s, ratio %.1f, largest relative difference %.1e\n",
            r_time, our_time, r_time / our_time, difference))
