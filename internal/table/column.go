package table

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/charset"
	"github.com/andersonlab/andersonlab/internal/english"
)

// A Kind is what a column holds.
type Kind string

// The kinds of column. Only Numbers are used unless the caller says otherwise.
const (
	Numbers Kind = "numbers"
	Labels  Kind = "row labels"
	Text    Kind = "text"
	Dates   Kind = "dates or times"
	Classes Kind = "classes"
	Sparse  Kind = "too few values"
	Empty   Kind = "no values"
)

// A Column is one column of a Table.
type Column struct {
	Name   string `json:"name"` // unique in the table
	Kind   Kind   `json:"kind"`
	Usable bool   `json:"usable"` // it can be selected, as an index of numbers can

	Values []float64 `json:"-"` // by row; NaN where the cell is not a number
}

// A tally counts what one column's cells are.
type tally struct {
	numbers, dates                  int
	words, grouped, marked, damaged evidence
	bare, withUnit                  evidence // the numbers without a unit, other than 0, and those with one
	unit                            string
}

// readColumns reads every cell as a number and gives each column its name and kind.
func (t *Table) readColumns(l layout) []tally {
	t.Columns = make([]Column, len(l.names))
	tallies := make([]tally, len(l.names))
	for j, name := range uniqueNames(l.names) {
		t.Columns[j] = Column{Name: name, Values: make([]float64, len(t.rows))}
	}
	lines := t.scan(startOfText)
	for i, row := range t.rows {
		lines.position = row.position
		r, _ := lines.next()
		for j := range t.Columns {
			x := tallies[j].add(r.cell(j), r.line, &t.Format)
			if t.Columns[j].Values[i] = x; math.IsNaN(x) && t.rows[i].names == noStatistic {
				t.rows[i].names = statisticNamed(r.cell(j))
			}
		}
	}
	for j, tally := range tallies {
		c := &t.Columns[j]
		c.Usable = tally.numbers > 0 && tally.numbers >= tally.words.count
		c.Kind = c.kind(tally, j == 0 && l.rowNames)
		switch {
		case c.Kind != Numbers:
		case slices.Contains(l.categories, j):
			c.Kind = Classes
		case len(t.Columns) > 2 && c.isIdentifier():
			c.Kind = Labels
		}
	}
	return tallies
}

func (t *Table) remarkOnColumns(tallies []tally) {
	for j, tally := range tallies {
		if c := &t.Columns[j]; c.Kind == Numbers || c.Kind == Text {
			t.remarkOn(c, tally)
		}
	}
}

// checkDamage refuses a file in which bytes that could not be decoded may have spoiled numbers.
func (t *Table) checkDamage(tallies []tally) error {
	for _, y := range tallies {
		if y.damaged.count > 0 && y.numbers+y.damaged.count >= y.words.count-y.damaged.count {
			return t.needsEncoding(fmt.Sprintf("that may have spoiled a number, %v", y.damaged))
		}
	}
	return nil
}

// setSparseAside takes the columns that are mostly empty out of use, if two others remain.
func (t *Table) setSparseAside() {
	columns, rows := t.Numeric(), 0
	for i := range t.rows {
		if slices.ContainsFunc(columns, func(j int) bool { return !math.IsNaN(t.Columns[j].Values[i]) }) {
			rows++
		}
	}
	sparse := slices.DeleteFunc(slices.Clone(columns), func(j int) bool { return 2*(len(t.rows)-countFunc(t.Columns[j].Values, math.IsNaN)) >= rows })
	if len(columns)-len(sparse) >= 2 {
		for _, j := range sparse {
			t.Columns[j].Kind = Sparse
		}
	}
}

// add counts a cell and returns its value.
func (y *tally) add(cell string, line int, format *Format) float64 {
	n, ok := parseNumber(cell, format.Decimal)
	if ok && slices.Contains(format.Missing, n.value) {
		return math.NaN()
	}
	if ok && y.unit == "" {
		y.unit = n.unit
	}
	if ok && (n.unit == "" || n.unit == y.unit) { // euros among dollars are not comparable
		y.numbers++
		if n.grouped {
			y.grouped.add(cell, line)
		}
		if n.marked {
			y.marked.add(cell, line)
		}
		if n.unit != "" {
			y.withUnit.add(cell, line)
		} else if n.value != 0 {
			y.bare.add(cell, line)
		}
		return n.value
	}
	if !isMissing(cell) {
		y.words.add(cell, line)
		if isDate(cell) {
			y.dates++
		} else if strings.Contains(cell, charset.BadByte) && isDamagedNumber(cell) {
			y.damaged.add(cell, line)
		}
	}
	return math.NaN()
}

func (c Column) kind(y tally, rowNames bool) Kind {
	name := strings.ToLower(c.Name)
	switch {
	case y.numbers+y.words.count == 0:
		return Empty
	case rowNames, slices.Contains(indexNames, name), slices.Contains(counterNames, name) && c.countsRows():
		return Labels
	case 2*y.dates > y.numbers+y.words.count, c.Usable && c.holdsNumberedDates():
		return Dates
	case c.Usable:
		return Numbers
	}
	return Text
}

func (t *Table) remarkOn(c *Column, y tally) {
	name := Quote(c.Name)
	if c.Kind == Text {
		if y.numbers > 0 {
			t.Remark("Column %s has %s, but more cells that are not, such as %v.", name, english.Counted(y.numbers, "number"), y.words)
		}
		return
	}
	if y.grouped.count > 0 {
		n, _ := parseNumber(y.grouped.cell, t.Format.Decimal)
		t.Remark("Column %s has separators of thousands: %v was read as %.15g.", name, y.grouped, n.value)
	}
	if y.marked.count > 0 {
		t.Remark("Column %s has marks after %s, such as %v. The marks were ignored.", name, english.Counted(y.marked.count, "number"), y.marked)
	}
	if y.unit == "%" && y.bare.count > 0 {
		t.Remark("Column %s mixes percentages (%v), which were divided by 100, with plain numbers (%v), which were not.", name, y.withUnit, y.bare)
	} else if y.unit == "%" {
		t.Remark("Column %s has percentages, which were divided by 100.", name)
	}
}

var dateNames = []string{"date", "datetime", "timestamp", "datum", "fecha"}

// holdsNumberedDates reports whether the column is named for dates, and has them as a spreadsheet's
// count of days, as 20240131, or as Unix seconds or milliseconds.
func (c Column) holdsNumberedDates() bool {
	words := strings.FieldsFunc(strings.ToLower(c.Name), func(r rune) bool { return r < 'a' || r > 'z' })
	named := strings.HasSuffix(c.Name, "Date") || slices.ContainsFunc(words, func(w string) bool { return slices.Contains(dateNames, w) })
	ranges := [][2]float64{{1e4, 8e4}, {1800_01_01, 2200_12_31}, {1e8, 5e9}, {1e11, 5e12}}
	return named && slices.ContainsFunc(ranges, func(r [2]float64) bool {
		return !slices.ContainsFunc(c.Values, func(x float64) bool { return x < r[0] || x > r[1] })
	})
}

// isDate recognises 2024-01-31, 31.1.2024, 1/31/24 and 12:30, with anything after them.
func isDate(cell string) bool {
	first := digitsFrom(cell, 0)
	if first == 0 || first > 4 || first == len(cell) || !strings.ContainsRune("-/.:", rune(cell[first])) {
		return false
	}
	second := digitsFrom(cell, first+1)
	return second > first+1 && (cell[first] == ':' || second < len(cell) && cell[second] == cell[first])
}

func uniqueNames(header []string) []string {
	names := make([]string, len(header))
	taken := map[string]bool{}
	for j, given := range header {
		base := printable(given)
		if base == "" {
			base = fmt.Sprintf("column %d", j+1)
		}
		names[j] = base
		for repeat := 2; taken[names[j]]; repeat++ {
			names[j] = fmt.Sprintf("%s (%d)", base, repeat)
		}
		taken[names[j]] = true
	}
	return names
}
