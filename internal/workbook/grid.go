package workbook

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// A grid is the cells of a sheet, as they are stored.
type grid struct {
	name           string
	rows           [][]string
	width, numbers int
}

func readGrid(file *excelize.File, name string) (g *grid, err error) {
	rows, err := file.Rows(name)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, rows.Error(), rows.Close()) }()
	g = &grid{name: name}
	for last := 0; rows.Next(); {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		if last++; len(cells) == 0 {
			continue
		}
		if g.width = max(g.width, len(cells)); g.width*last > maxCells {
			return nil, fmt.Errorf("its cells reach over %d rows and %d columns, which is too large an area", last, g.width)
		}
		g.rows = append(append(g.rows, make([][]string, last-1-len(g.rows))...), cells)
		for _, cell := range cells {
			if _, isNumber := number(cell); isNumber {
				g.numbers++
			}
		}
	}
	return g, nil
}

func number(cell string) (x float64, ok bool) {
	if cell == "" || strings.IndexByte("0123456789-.", cell[0]) < 0 {
		return 0, false
	}
	x, err := strconv.ParseFloat(cell, 64)
	return x, err == nil
}

// interpret rewrites the numbers that stand for dates or truth, and notes what the sheet hides or lacks.
func (g *grid) interpret(file *excelize.File) (notes []string, err error) {
	dates := newDates(file)
	var hiddenRows, hiddenColumns, unvalued places
	for i, row := range g.rows {
		if visible, err := file.GetRowVisible(g.name, i+1); err == nil && !visible && len(row) > 0 {
			hiddenRows.add(strconv.Itoa(i + 1))
		}
		for j, cell := range row {
			x, isNumber := number(cell)
			if !isNumber && cell != "" {
				continue
			}
			place, _ := excelize.CoordinatesToCellName(j+1, i+1)
			if isNumber {
				row[j], err = g.meaning(file, dates, place, cell, x)
			} else if g.lacksValue(file, place) {
				unvalued.add(place)
			}
			if err != nil {
				return nil, err
			}
		}
	}
	for j := range g.width {
		letters, _ := excelize.ColumnNumberToName(j + 1)
		if visible, err := file.GetColVisible(g.name, letters); err == nil && !visible {
			hiddenColumns.add(letters)
		}
	}
	notes = hiddenRows.note(notes, "Rows that the sheet hides or filters out are read like the others: %s.")
	notes = hiddenColumns.note(notes, "Columns that the sheet hides are read like the others: %s.")
	return unvalued.note(notes, "Formulas with no stored value are read as empty: %s. To store the values, save the workbook in a spreadsheet."), nil
}

// meaning is what a stored number stands for.
func (g *grid) meaning(file *excelize.File, dates dates, place, cell string, x float64) (string, error) {
	style, err := file.GetCellStyle(g.name, place)
	if err != nil {
		return "", err
	}
	if date, isDate := dates.write(style, x); isDate {
		return date, nil
	}
	if cell == "0" || cell == "1" {
		if kind, err := file.GetCellType(g.name, place); err != nil || kind == excelize.CellTypeBool {
			return strings.ToUpper(strconv.FormatBool(cell == "1")), err
		}
	}
	return cell, nil
}

// lacksValue tells a formula that was never calculated from one whose value is empty text.
func (g *grid) lacksValue(file *excelize.File, place string) bool {
	formula, _ := file.GetCellFormula(g.name, place)
	return formula != "" && !strings.Contains(formula, `""`)
}

// text writes the grid as a spreadsheet would save it, but with its empty rows as empty lines.
func (g *grid) text() []byte {
	var text bytes.Buffer
	oneLine := strings.NewReplacer("\t", " ", "\r\n", " ", "\n", " ", "\r", " ", `"`, `""`)
	for _, row := range g.rows {
		for j, cell := range row {
			if j > 0 {
				text.WriteByte('\t')
			}
			if strings.ContainsAny(cell, "\t\r\n\"") {
				cell = `"` + oneLine.Replace(cell) + `"`
			}
			text.WriteString(cell)
		}
		if len(row) > 0 {
			text.WriteString(strings.Repeat("\t", g.width-len(row)))
		}
		text.WriteByte('\n')
	}
	return text.Bytes()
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
