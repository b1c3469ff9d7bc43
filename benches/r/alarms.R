library(data.table)
library(survival)
source("answer.R")
setDTthreads(0)
d <- fread(commandArgs(TRUE), tz = "UTC")
d[, `:=`(start = as.numeric(start), end = as.numeric(end))]
setkey(d, unit, start)
to <- max(d$start)
# An uptime runs from the latest end so far to the unit's next start; where alarms overlap it is not positive.
d[, up := cummax(end), by = unit]
d[, failed := unit == shift(unit, -1, fill = "")]
d[, hours := (fifelse(failed, shift(start, -1), to) - up) / 3600]
print_b10(survreg(Surv(hours, failed) ~ 1, d[hours > 0, .(hours, failed)], dist = "weibull", y = FALSE))
