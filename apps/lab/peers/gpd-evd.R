# The generalized Pareto fit in evd, with its standard errors, over a given threshold.
source("protocol.R")

serve("evd", list(fit = function(threshold, data) fpot(data, threshold)))
