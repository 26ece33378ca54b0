package workbook

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/table"
)

// The size of a sheet in Excel.
const sheetRows, sheetColumns = 1 << 20, 1 << 14

// A grid is the cells of a sheet that hold values, in order. Empty ones cost nothing, however they are styled.
type grid struct {
	name    string
	cells   []cell
	values  []byte // of all the cells, end to end
	numbers int

	hiddenRows, unvalued places
	hiddenColumns        [table.MaxColumns + 1]bool
}

type cell struct {
	row, end int32 // from 1, and where its value ends
	column   int16 // from 1
	isNumber bool  // as stored, and not as text
}

// A cellReader turns a sheet's XML into a grid.
type cellReader struct {
	*book
	grid
	row, column int
	rowIsHidden bool

	// Of the cell in hand:
	kind, value string
	style       int
	formula     bool // whose value is not empty text
	inline      richText
}

func (b *book) readGrid(t tab) (*grid, error) {
	r := &cellReader{book: b, grid: grid{name: t.name}}
	if err := b.walk(t.path, r.open, r.shut); err != nil {
		return nil, fmt.Errorf("the sheet “%s” cannot be read: %w", t.name, err)
	}
	return &r.grid, nil
}

func (r *cellReader) open(e element) {
	switch r.inline.open(e); e.Name.Local {
	case "col":
		first, _ := strconv.Atoi(e.get("min"))
		last, _ := strconv.Atoi(e.get("max"))
		for column := max(1, first); e.isSet("hidden") && column <= min(last, table.MaxColumns); column++ {
			r.hiddenColumns[column] = true
		}
	case "row":
		if number, err := strconv.Atoi(e.get("r")); err == nil {
			r.row = number - 1
		}
		r.row, r.column, r.rowIsHidden = r.row+1, 0, e.isSet("hidden")
	case "c":
		if letters := strings.TrimRight(e.get("r"), "0123456789"); letters != "" {
			r.column = columnNumber(letters) - 1
		}
		r.column, r.kind, r.value, r.formula = r.column+1, e.get("t"), "", false
		r.style, _ = strconv.Atoi(e.get("s"))
	}
}

func (r *cellReader) shut(name string, text []byte) error {
	switch r.inline.shut(name, text); name {
	case "v":
		r.value, r.formula = string(text), r.formula && r.kind != "str" // text that is stored may be empty
	case "is":
		r.value = r.inline.take()
	case "f":
		r.formula = !strings.Contains(string(text), `""`)
	case "c":
		return r.keep()
	}
	return nil
}

var errDamaged = errors.New("the workbook is damaged")

func (r *cellReader) keep() error {
	value, isNumber := r.value, false
	switch x, err := strconv.ParseFloat(value, 64); {
	case value == "":
	case r.kind == "s":
		if err != nil || !(0 <= x && x < float64(len(r.strings))) {
			return errDamaged
		}
		value = r.strings[int(x)]
	case r.kind == "b":
		value = strings.ToUpper(strconv.FormatBool(x != 0))
	case err == nil && (r.kind == "" || r.kind == "n"):
		var isDate bool
		if value, isDate = r.dates.write(r.style, x); !isDate {
			value, isNumber = strconv.FormatFloat(x, 'g', -1, 64), true
			if plain := strconv.FormatFloat(x, 'f', -1, 64); len(plain) <= max(len(value), 16) {
				value = plain
			}
		}
	}
	if value == "" {
		if r.formula {
			r.unvalued.add(columnLetters(r.column) + strconv.Itoa(r.row))
		}
		return nil
	}

	at := cell{int32(r.row), int32(len(r.values) + len(value)), int16(r.column), isNumber}
	switch last := len(r.cells) - 1; {
	case r.row < 1 || r.row > sheetRows || r.column < 1 || r.column > sheetColumns,
		last >= 0 && (at.row < r.cells[last].row || at.row == r.cells[last].row && at.column <= r.cells[last].column):
		return errDamaged
	case len(r.cells) > table.MaxCells+10*table.MaxColumns: // room for titles and a header
		return fmt.Errorf("it has more than the limit of %d million cells; save fewer rows or columns", table.MaxCells/1_000_000)
	case len(r.values)+len(value) > maxText:
		return fmt.Errorf("its values take more than the limit of %d MB; save fewer rows or columns", maxText/1_000_000)
	}
	if r.rowIsHidden {
		r.hiddenRows.add(strconv.Itoa(r.row))
		r.rowIsHidden = false
	}
	if isNumber || table.MarkOf(value) != "" {
		r.numbers++
	}
	r.cells, r.values = append(r.cells, at), append(r.values, value...)
	return nil
}

func columnNumber(letters string) (number int) {
	for _, letter := range strings.ToUpper(letters) {
		number = min(26*number+int(letter-'A')+1, sheetColumns+1)
	}
	return number
}

func columnLetters(number int) (letters string) {
	for ; number > 0; number = (number - 1) / 26 {
		letters = string(rune('A'+(number-1)%26)) + letters
	}
	return letters
}
