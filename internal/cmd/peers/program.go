package main

import (
	"bufio"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/battery"
)

// program is a solver in another process. It reads a start, and then prints each point to map and
// reads its image, all as lines of numbers. When it reads "stop" or gives up, it prints "done".
func program(name string, args ...string) battery.Solver {
	command := exec.Command(name, args...)
	command.Stderr = os.Stderr
	input, inputErr := command.StdinPipe()
	output, outputErr := command.StdoutPipe()
	if err := errors.Join(inputErr, outputErr, command.Start()); err != nil {
		log.Fatalf("%v. On Debian, install python3-scipy and r-cran-squarem", err)
	}
	lines := bufio.NewScanner(output)
	send := func(x []float64) { fmt.Fprintln(input, strings.Trim(fmt.Sprint(x), "[]")) }
	return func(q func(dst, x []float64) error, x0 []float64) {
		x, image := make([]float64, len(x0)), make([]float64, len(x0))
		for send(x0); ; {
			if !lines.Scan() {
				log.Fatalf("%s has ended. On Debian, install python3-scipy and r-cran-squarem", name)
			}
			if lines.Text() == "done" {
				return
			}
			for i, word := range strings.Fields(strings.ReplaceAll(lines.Text(), "NA", "NaN")) {
				var err error
				if x[i], err = strconv.ParseFloat(word, 64); err != nil {
					log.Fatal(err)
				}
			}
			if q(image, x) == nil {
				send(image)
			} else {
				fmt.Fprintln(input, "stop")
			}
		}
	}
}

// scipy uses the system's Python, which is the one that Debian's SciPy serves.
func scipy(options string) battery.Solver {
	return program("/usr/bin/python3", "-W", "ignore", "-c", `
import contextlib, sys, numpy, scipy.optimize
def residual(x):
    print(*map(float, x), flush=True)
    return numpy.array(input().split(), float) - x  # "stop" raises ValueError
for start in sys.stdin:
    with contextlib.suppress(Exception):
        scipy.optimize.anderson(residual, numpy.array(start.split(), float), f_tol=1e-300, maxiter=10**6, **`+options+`)
    print("done", flush=True)`)
}

func squarem(control string) battery.Solver {
	return program("Rscript", "-e", `
input <- file("stdin", "r")
numbers <- function(line) as.numeric(strsplit(line, " ")[[1]])
while (length(start <- readLines(input, 1))) {
  callCC(function(leave) {
    q <- function(x) {
      writeLines(paste(sprintf("%.17g", x), collapse = " "))
      flush(stdout())
      if ((line <- readLines(input, 1)) == "stop") leave(NULL)
      numbers(line)
    }
    try(SQUAREM::squarem(numbers(start), q, control = c(`+control+`, tol = 1e-300, maxiter = 1e6)), silent = TRUE)
  })
  writeLines("done")
  flush(stdout())
}`)
}
