package workbook

import (
	"bytes"
	"fmt"
	"iter"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/table"
)

const maxText = table.MaxBytes

func (g *grid) all() iter.Seq2[cell, []byte] {
	return func(yield func(cell, []byte) bool) {
		start := int32(0)
		for _, c := range g.cells {
			if !yield(c, g.values[start:c.end]) {
				return
			}
			start = c.end
		}
	}
}

// decimalOfText is the mark that the numbers stored as text call for. Columns of words have no say.
func (g *grid) decimalOfText() table.Decimal {
	columns, lead := make([]struct{ commaLead, numberLead int }, sheetColumns+1), 0
	for c, value := range g.all() {
		column := &columns[c.column]
		if column.numberLead++; c.isNumber {
			continue
		}
		switch table.MarkOf(string(value)) {
		case table.DecimalComma:
			column.commaLead++
		case table.DecimalPoint:
			column.commaLead--
		case "":
			column.numberLead -= 2
		}
	}
	for _, column := range columns {
		if column.numberLead >= 0 {
			lead += column.commaLead
		}
	}
	if lead > 0 {
		return table.DecimalComma
	}
	return table.DecimalPoint
}

// width is the number of columns to write, and beyond the number of cells further out. Every row is
// padded to it, so a few cells far to the right must not set it.
func (g *grid) width() (width, beyond int, err error) {
	filled, rows, row := make([]int, sheetColumns+1), 0, int32(0)
	for _, c := range g.cells {
		if filled[c.column]++; c.row != row {
			rows, row = rows+1, c.row
		}
		width = max(width, int(c.column))
	}
	widest := width
	for ; width > table.MaxColumns || width*rows > table.MaxCells+10*table.MaxColumns || width > 0 && filled[width] == 0; width-- {
		beyond += filled[width]
	}
	if beyond > max(len(g.cells)/100, min(20, len(g.cells)/4)) {
		return 0, 0, fmt.Errorf("the sheet “%s” has values in %s and up to column %s, which is too large an area; the limits are %d columns and %d million cells",
			g.name, english.Counted(rows, "row"), columnLetters(widest), table.MaxColumns, table.MaxCells/1_000_000)
	}
	return width, beyond, nil
}

// text writes the grid as a spreadsheet with some decimal mark would save it, but with its empty rows as empty lines.
func (g *grid) text(width int, decimal table.Decimal) []byte {
	text := make([]byte, 0, len(g.values)+len(g.cells))
	oneLine := strings.NewReplacer("\t", " ", "\r\n", " ", "\n", " ", "\r", " ", `"`, `""`)
	row, column := int32(1), 0
	tabTo := func(to int) {
		for column = max(column, 1); column < to; column++ {
			text = append(text, '\t')
		}
	}
	for c, value := range g.all() {
		if int(c.column) > width {
			continue
		}
		for ; row < c.row; row, column = row+1, 0 {
			if column > 0 {
				tabTo(width)
			}
			text = append(text, '\n')
		}
		switch tabTo(int(c.column)); {
		case c.isNumber && decimal == table.DecimalComma:
			value = bytes.Replace(value, []byte("."), []byte(","), 1)
		case bytes.ContainsAny(value, "\t\r\n\""):
			value = []byte(`"` + oneLine.Replace(string(value)) + `"`)
		}
		text = append(text, value...)
	}
	tabTo(width)
	return append(text, '\n')
}

// notes say what the sheet hides or lacks.
func (g *grid) notes(width, beyond int) (notes []string) {
	var hiddenColumns places
	for column, hidden := range g.hiddenColumns[:width+1] {
		if hidden {
			hiddenColumns.add(columnLetters(column))
		}
	}
	notes = g.hiddenRows.note(notes, "Rows that the sheet hides or filters out are read like the others: %s.")
	notes = hiddenColumns.note(notes, "Columns that the sheet hides are read like the others: %s.")
	if beyond > 0 {
		notes = append(notes, fmt.Sprintf("Left out %s far to the right, beyond column %s.", english.Counted(beyond, "cell"), columnLetters(width)))
	}
	return g.unvalued.note(notes, "Formulas with no stored value are read as empty: %s. To store the values, save the workbook in a spreadsheet.")
}

// places counts some rows, columns or cells, and keeps the first few names.
type places struct {
	count int
	first []string
}

func (p *places) add(name string) {
	if p.count++; len(p.first) < 5 {
		p.first = append(p.first, name)
	}
}

func (p *places) note(notes []string, format string) []string {
	if p.count == 0 {
		return notes
	}
	list := strings.Join(p.first, ", ")
	if more := p.count - len(p.first); more > 0 {
		list += " and " + strconv.Itoa(more) + " more"
	}
	return append(notes, fmt.Sprintf(format, list))
}
