package workbook

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/table"
)

// Calls lets a page turn a workbook's bytes into the text of a named sheet.
func Calls() []bridge.Call {
	return []bridge.Call{bridge.Job("workbook.read", func(asked table.SheetRequest, x bridge.Progress[bridge.None]) (table.Sheet, error) {
		sheet, err := Read(x.Bytes, asked)
		x.Reply = sheet.Text
		return sheet, err
	})}
}
