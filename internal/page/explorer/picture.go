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
	sheet := figure.Sheet{Title: e.summary(), Columns: 2}
	for _, name := range names {
		if kind, known := panels.Named(name); known {
			height := 190.0
			if kind.Tall {
				height = 376
			}
			panel := kind.Draw(v, 560, height)
			sheet.Cells = append(sheet.Cells, figure.Cell{Title: kind.Title, Remark: panel.Claim.Brief(), Scene: panel.Still()})
		}
	}
	text := e.readouts(v)
	sheet.Notes = []string{
		"Step " + strconv.Itoa(v.K) + " of " + e.conditions() + " " + v.Race().String(),
		fmt.Sprintf("‖W‖ = %s, w₀ = %s, %s: %s, observed rate: %s", text["norm"], text["w0"], text["bound-name"], text["bound"], text["observed"]),
		claim.Join(e.run.Remarks()),
	}
	if slices.Contains(names, "lemma") {
		sheet.Notes = slices.Insert(sheet.Notes, 0, text["story"])
	}
	return sheet
}
