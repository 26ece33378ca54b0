package explorer

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

// Sheet returns the named panels with their captions and the headline numbers.
func (e *Explorer) Sheet(names []string) figure.Sheet {
	v := e.View()
	v.Exported = true
	sheet := figure.Sheet{Title: e.summary(), Columns: 2}
	for _, name := range names {
		if kind, known := panels.Named(name); known {
			cell := figure.Cell{Title: kind.Title, Width: 560, Height: 190, MinHeight: 130}
			if kind.Tall {
				cell.Height, cell.MinHeight = 376, 250
			}
			cell.Remark = kind.Draw(v, cell.Width, cell.Height).Claim.Brief()
			cell.Draw = func(width, height float64) *figure.Scene { return kind.Draw(v, width, height).Still() }
			sheet.Cells = append(sheet.Cells, cell)
		}
	}
	text := e.readouts(v)
	if slices.Contains(names, "lemma") {
		sheet.Notes = []string{text["story"]}
	}
	sheet.Notes = append(sheet.Notes,
		"Step "+strconv.Itoa(v.K)+" of "+e.conditions()+" "+v.Race().String(),
		fmt.Sprintf("‖W‖ = %s, w₀ = %s, %s: %s, observed rate: %s", text["norm"], text["w0"], text["bound-name"], text["bound"], text["observed"]),
		claim.Join(e.run.Remarks()),
	)
	return sheet
}
