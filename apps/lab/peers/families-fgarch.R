# Maximum likelihood fits in fGarch.
source("protocol.R")

serve("fGarch", list(`skew-student` = function(parameters, data) sstdFit(data)))
