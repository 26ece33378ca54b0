// Command offline is the program of the offline copy, which holds every page.
package main

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page"
)

func main() {
	bridge.Serve(page.Calls())
}
