// Command tour is the program of the tour.
package main

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/problems"
	"github.com/andersonlab/andersonlab/internal/page/tour"
	"github.com/andersonlab/andersonlab/internal/page/tyler"
)

func main() {
	live, _ := explorer.New("")
	bridge.Serve(live.Calls(), tour.Calls(live), tyler.New().Calls(), problems.New().Calls())
}
