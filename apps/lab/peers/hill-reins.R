# Hill's estimator at every k in ReIns.
source("protocol.R")

serve("ReIns", list(path = function(unused, data) Hill(data, plot = FALSE)))
