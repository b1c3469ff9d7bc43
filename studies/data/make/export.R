# Exports the real data sets from R's survival and nlme packages.
# Run from the repository's root: Rscript studies/data/make/export.R

data(reliability, package = "survival")

save_csv <- function(table, name) {
  path <- file.path("studies", "data", name)
  write.csv(table, path, row.names = FALSE, quote = FALSE)
}

outcome <- function(status) ifelse(status == 1, "failed", "survived")

save_csv(
  with(genfan, data.frame(hours, status = outcome(status))),
  "generator-fans.csv"
)
save_csv(
  with(imotor, data.frame(celsius = temp, hours = time, status = outcome(status))),
  "motor-insulation.csv"
)
save_csv(
  with(valveSeat, data.frame(
    engine = id, days = time, event = ifelse(status == 1, "replaced", "end")
  )),
  "valve-seats.csv"
)

# nlme gives millions of cycles, and lengths relative to the 0.90 inch notch.
save_csv(
  with(nlme::Fatigue, data.frame(
    specimen = Path,
    cycles = as.integer(round(cycles * 1e6)),
    inches = round(relLength * 0.9, 2)
  )),
  "fatigue-cracks.csv"
)
