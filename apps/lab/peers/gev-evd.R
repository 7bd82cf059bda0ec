# The GEV fit in evd, with the profile interval of one return level.
source("protocol.R")

serve("evd", list(level = function(period, data) {
  fit <- fgev(data, prob = 1 / period)
  confint(profile(fit, which = "quantile"))
}))
