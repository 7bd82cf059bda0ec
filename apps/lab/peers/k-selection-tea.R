# Two rules for k in tea.
source("protocol.R")

serve("tea", list(
  "reiss-thomas" = function(theta, data) RT(data, beta = theta),
  "double-bootstrap" = function(resamples, data) danielsson(data, B = resamples)
))
