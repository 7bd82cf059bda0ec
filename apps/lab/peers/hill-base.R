# Hill's estimator at every k, as one would write it in base R.
source("protocol.R")

serve("base", list(
  path = function(unused, data) {
    logs <- log(sort(data, decreasing = TRUE))
    k <- seq_len(length(logs) - 1)
    cumsum(logs)[k] / k - logs[-1]
  }
))
