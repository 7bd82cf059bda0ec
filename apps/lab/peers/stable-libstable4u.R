# libstable4u in S0, at its default settings. The parameters start with alpha and beta.
source("protocol.R")

standard <- function(law) c(law[1], law[2], 1, 0)

serve("libstable4u", list(
  pdf = function(law, points) stable_pdf(points, standard(law)),
  cdf = function(law, points) stable_cdf(points, standard(law)),
  quantile = function(law, probabilities) stable_q(probabilities, standard(law)),
  `pdf-on-new-laws` = function(law, points) {
    for (i in seq_along(points)) stable_pdf(points[i], c(law[1] + i * law[3], law[2], 1, 0))
  },
  sample = function(law, unused) stable_rnd(law[3], standard(law)),
  fit = function(unused, data) stable_fit_mle(data)
))
