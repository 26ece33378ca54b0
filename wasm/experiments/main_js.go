// Command experiments is the program of the experiments' page.
package main

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page/experiments"
)

func main() {
	bridge.Serve(experiments.New().Calls())
}
