# Maximum likelihood fits in MASS.
source("protocol.R")

serve("MASS", list(student = function(parameters, data) fitdistr(data, "t")))
