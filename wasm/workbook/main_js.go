// Command workbook reads .xlsx files for Tyler's page, which loads it only when one is opened.
package main

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/workbook"
)

func main() {
	bridge.Serve(workbook.Calls())
}
