# The R side of the protocol that src/bench/peer.ts describes.

# Times each call on standard input. A task is a function of (parameters, data).
serve <- function(package, tasks) {
  suppressMessages(library(package, character.only = TRUE))
  reply <- function(...) {
    cat(..., "\n", sep = "")
    flush(stdout())
  }
  reply(package, " ", format(packageVersion(package)), " (R ", format(getRversion()), ")")
  for (line in readLines("stdin")) {
    fields <- strsplit(paste0(line, "\t"), "\t")[[1]]
    parameters <- scan(text = fields[2], quiet = TRUE)
    data <- scan(text = fields[3], quiet = TRUE)
    reply(tryCatch(
      {
        # Whatever the package prints must not be taken for a reply.
        capture.output(time <- system.time(suppressWarnings(tasks[[fields[1]]](parameters, data))))
        time[["user.self"]] + time[["sys.self"]]
      },
      error = function(error) gsub("\\s+", " ", conditionMessage(error))
    ))
  }
}
