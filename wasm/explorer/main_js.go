// Command explorer is the program of the geometry page.
package main

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
)

func main() {
	live, _ := explorer.New("")
	bridge.Serve(live.Calls())
}
