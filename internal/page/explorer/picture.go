package explorer

import (
	"fmt"

	"github.com/andersonlab/andersonlab/internal/figure"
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
			sheet.Cells = append(sheet.Cells, figure.Cell{Title: kind.Title, Remark: panel.Remark, Scene: panel.Still()})
		}
	}
	text, s := e.readouts(v), e.setup
	sheet.Notes = []string{
		fmt.Sprintf("λmin = %s, λmax = %s, %s, step %d", figure.Fixed(s.Number("lmin"), 3), figure.Fixed(s.Number("lmax"), 3), e.run.Name(), v.K),
		fmt.Sprintf("‖W‖ = %s, w₀ = %s, %s: %s, observed rate: %s", text["norm"], text["w0"], text["bound-name"], text["bound"], text["observed"]),
	}
	return sheet
}
