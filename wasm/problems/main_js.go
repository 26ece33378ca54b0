// Command problems is the program of the page of real problems.
package main

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page/problems"
)

func main() {
	bridge.Serve(problems.New().Calls())
}
