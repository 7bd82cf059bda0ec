# stabledist in S0, at its default settings. The parameters start with alpha and beta.
source("protocol.R")

serve("stabledist", list(
  pdf = function(law, points) dstable(points, law[1], law[2]),
  cdf = function(law, points) pstable(points, law[1], law[2]),
  quantile = function(law, probabilities) qstable(probabilities, law[1], law[2]),
  `pdf-on-new-laws` = function(law, points) {
    for (i in seq_along(points)) dstable(points[i], law[1] + i * law[3], law[2])
  },
  sample = function(law, unused) rstable(law[3], law[1], law[2])
))
