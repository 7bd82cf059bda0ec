# Maximum likelihood fits in fBasics.
source("protocol.R")

serve("fBasics", list(nig = function(parameters, data) nigFit(data, doplot = FALSE, trace = FALSE)))
