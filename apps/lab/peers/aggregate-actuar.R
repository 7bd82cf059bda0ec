# A compound Poisson total of lognormal losses by actuar's recursion, on a grid that keeps the mean
# and stops 5% past the quantile.
source("protocol.R")

serve("actuar", list(quantile = function(parameters, data) {
  rate <- parameters[1]
  sdlog <- parameters[2]
  step <- parameters[3]
  end <- 1.05 * parameters[4]
  masses <- discretize(plnorm(x, 0, sdlog),
    from = 0, to = end, step = step,
    method = "unbiased", lev = levlnorm(x, 0, sdlog)
  )
  total <- aggregateDist("recursive",
    model.freq = "poisson", model.sev = masses, lambda = rate,
    x.scale = step, maxit = ceiling(end / step)
  )
  quantile(total, 0.999)
}))
