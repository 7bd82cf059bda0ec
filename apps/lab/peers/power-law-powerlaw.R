# Replicates of poweRlaw's bootstrap_p for a discrete power law. That function runs them in a child
# process, whose CPU time would not be counted, so its worker is called here.
source("protocol.R")

serve("poweRlaw", list(bootstrap = function(parameters, data) {
  model <- displ$new(data)
  model$setXmin(parameters[2])
  model$setPars(parameters[3])
  body <- data[data < parameters[2]]
  for (i in seq_len(parameters[1])) poweRlaw:::bootstrap_p_helper(i, model, body, NULL, NULL, 1e5, "ks")
}))
