// Command tyler is the program of the page for Tyler's estimator.
package main

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page/tyler"
)

func main() {
	bridge.Serve(tyler.New().Calls())
}
