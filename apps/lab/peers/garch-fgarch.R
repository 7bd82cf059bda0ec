# An ARMA-GARCH(1,1) fit in fGarch, with its standard errors.
source("protocol.R")

fit <- function(law) {
  function(orders, data) {
    arma <- if (any(orders > 0)) sprintf("arma(%d, %d) + ", orders[1], orders[2]) else ""
    garchFit(as.formula(paste0("~ ", arma, "garch(1, 1)")), data, cond.dist = law, trace = FALSE)
  }
}

serve("fGarch", list(normal = fit("norm"), student = fit("std")))
