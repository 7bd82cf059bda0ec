# Maximum likelihood fits in fitdistrplus.
source("protocol.R")

dlomax <- function(x, shape, scale) shape / scale * (1 + x / scale)^(-shape - 1)
plomax <- function(q, shape, scale) 1 - (1 + q / scale)^-shape

serve("fitdistrplus", list(
  weibull = function(parameters, data) fitdist(data, "weibull"),
  gamma = function(parameters, data) fitdist(data, "gamma"),
  lomax = function(parameters, data) {
    fitdist(data, "lomax", start = list(shape = 1, scale = median(data)))
  }
))
