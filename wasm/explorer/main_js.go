// Command explorer is the program of the geometry page.
package main

import (
	"runtime/debug"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
)

func main() {
	debug.SetGCPercent(200) // its heap is small and nearly all garbage
	live, _ := explorer.New("")
	bridge.Serve(live.Calls())
}
