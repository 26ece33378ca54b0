package tyler

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/table"
)

// A Preview shows how a table was read. If it could not be, there are no columns.
type Preview struct {
	Summary string            `json:"summary"`
	Format  table.Format      `json:"format"`
	Unclear string            `json:"unclear"` // the setting that the reader must choose, if any
	Columns []PreviewColumn   `json:"columns"`
	Rows    []PreviewRow      `json:"rows"`
	Notes   []message.Message `json:"notes"`
}

// A PreviewColumn is a column and its tick box.
type PreviewColumn struct {
	table.Column
	Chosen bool   `json:"chosen"`
	Reason string `json:"reason"` // why it is left out
}

// A PreviewRow is one of a table's first rows. The cells of chosen columns show the numbers read.
type PreviewRow struct {
	Cells   []string `json:"cells"` // the row's line, then its cells
	LeftOut bool     `json:"leftOut"`
	Reason  string   `json:"reason"` // why it is left out
}

func newPreview(t *table.Table, s *table.Selection) Preview {
	const shownRows = 6
	p := Preview{Format: t.Format, Notes: s.Notes}
	p.Summary = fmt.Sprintf("using %d of %d rows and %d of %d columns", len(s.Rows), t.Rows(), len(s.Columns), len(t.Columns))
	for j, column := range t.Columns {
		p.Columns = append(p.Columns, PreviewColumn{column, slices.Contains(s.Columns, j), s.Reasons[j]})
	}
	used := 0
	for i := range min(t.Rows(), shownRows) {
		cells := t.Cells(i)
		isUsed := used < len(s.Rows) && int(s.Rows[used].Number) == i+1
		if isUsed {
			for k, j := range s.Columns {
				cells[j] = strconv.FormatFloat(s.Values[used*len(s.Columns)+k], 'g', 12, 64)
			}
			used++
		}
		row := PreviewRow{Cells: append([]string{strconv.Itoa(t.Line(i))}, cells...), LeftOut: !isUsed}
		if k := slices.IndexFunc(s.LeftOut, func(o table.Omission) bool { return o.Row == i+1 }); k >= 0 {
			row.Reason = s.LeftOut[k].Reason
		}
		p.Rows = append(p.Rows, row)
	}
	return p
}
