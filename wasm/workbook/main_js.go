// Command workbook reads .xlsx files for Tyler's page, and packed matrices for the problems page. They load it only when one is opened.
package main

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/matrix/packed"
	"github.com/andersonlab/andersonlab/internal/workbook"
)

func main() {
	bridge.Serve(workbook.Calls(), packed.Calls())
}
