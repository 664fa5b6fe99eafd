# Rscript gstat.R JOB FOLDER SIDE_CELLS CELL_M: the results go to FOLDER/peer.bin as doubles.
suppressMessages({ library(sp); library(gstat) })
arguments <- commandArgs(trailingOnly = TRUE)
job <- arguments[1]
folder <- arguments[2]
side <- as.integer(arguments[3])
cell <- as.numeric(arguments[4])

points <- read.csv(file.path(folder, "points.csv"))
coordinates(points) <- ~ x + y
centres <- (seq_len(side) - 0.5) * cell
cells <- expand.grid(x = 450000 + centres, y = 4100000 - centres)
coordinates(cells) <- ~ x + y
gridded(cells) <- TRUE
model <- vgm(psill = 0.9, model = "Exp", range = 10000, nugget = 0.1)
set.seed(1)

seconds <- system.time(
  result <- switch(job,
    global = krige(v ~ 1, points, cells, model, debug.level = 0)@data,
    local = krige(v ~ 1, points, cells, model, nmax = 32, debug.level = 0)@data,
    wide = krige(v ~ 1, points, cells, model, nmax = 500, debug.level = 0)@data,
    simulate = krige(v ~ 1, points, cells, model, beta = 0, nmax = 30, nsim = 100,
                     debug.level = 0)@data,
    variogram = variogram(v ~ 1, points, cutoff = 45000, width = 3000)[c("np", "gamma")]
  )
)[["elapsed"]]
writeBin(as.numeric(as.matrix(result)), file.path(folder, "peer.bin"))
cat(seconds, "\n")
