# An ARMA-GARCH(1,1), GJR or APARCH fit in fGarch, with its standard errors.
source("protocol.R")

fit <- function(variance, law) {
  function(orders, data) {
    arma <- if (any(orders > 0)) sprintf("arma(%d, %d) + ", orders[1], orders[2]) else ""
    recursion <- if (variance == "garch") "garch(1, 1)" else "aparch(1, 1)"
    garchFit(as.formula(paste0("~ ", arma, recursion)), data,
      cond.dist = law, include.delta = variance == "aparch", trace = FALSE
    )
  }
}

laws <- c(normal = "norm", student = "std", "skew-student" = "sstd")
models <- expand.grid(variance = c("garch", "gjr", "aparch"), law = names(laws), stringsAsFactors = FALSE)
tasks <- Map(fit, models$variance, laws[models$law])
serve("fGarch", setNames(tasks, paste(models$variance, models$law, sep = "-")))
