package table

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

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
	Empty   Kind = "no values"
)

// A Column is one column of a Table.
type Column struct {
	Name   string `json:"name"` // unique in the table
	Kind   Kind   `json:"kind"`
	Usable bool   `json:"usable"` // it can be selected, as an index of numbers can

	values      []float64 // by row; NaN where the cell is not a number
	codes       []float64 // values that may stand for missing ones
	logged      bool
	noLogarithm error
}

// A tally counts what one column's cells are.
type tally struct {
	numbers, dates         int
	words, grouped, marked evidence
	bare, withUnit         evidence // the numbers without a unit, other than 0, and those with one
	unit                   string
}

// readColumns reads every cell as a number and gives each column its name and kind.
func (t *Table) readColumns(l layout) []tally {
	t.Columns = make([]Column, len(l.names))
	tallies := make([]tally, len(l.names))
	for j, name := range uniqueNames(l.names) {
		t.Columns[j] = Column{Name: name, values: make([]float64, len(t.rows))}
	}
	lines := t.scan(startOfText)
	for i, row := range t.rows {
		lines.position = row.position
		r, _ := lines.next()
		for j := range t.Columns {
			t.Columns[j].values[i] = tallies[j].add(r.cell(j), r.line, &t.Format)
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
		case len(t.Columns) > 2 && c.isIdentifier(j == 0):
			c.Kind = Labels
		default:
			c.codes = c.suspectCodes()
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
	numbers := countFunc(t.Columns, func(c Column) bool { return c.Kind == Numbers })
	last := t.rows[len(t.rows)-1].line
	if sums := countFunc(t.Columns, Column.endsWithSum); sums > 1 && sums == numbers && !t.keeps(last) {
		t.remark("Line %d is the sum of the rows above it. If it is a total, delete it.", last) // in so few digits it may be chance
	}
	if len(t.Format.Missing) > 0 {
		t.offer("Read as missing: "+commaList(t.Format.Missing)+".", "Read as numbers", "missing", "")
	}
	if len(t.Format.Keep) > 0 {
		t.offer("Lines kept as data, as asked: "+list(t.Format.Keep, strconv.Itoa)+".", "Judge them again", "keep", "")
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
		}
	}
	return math.NaN()
}

// What R and pandas call an index once it has been read back and saved again, and what people call one.
var (
	indexNames   = []string{"unnamed: 0", "...1", "rownames", "row.names"}
	counterNames = []string{"id", "index", "row", "no", "no.", "nr", "obs", "case", "#"}
)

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
	name := quote(c.Name)
	if c.Kind == Text {
		if y.numbers > 0 {
			t.remark("Column %s has %s, but more cells that are not, such as %v.", name, english.Counted(y.numbers, "number"), y.words)
		}
		return
	}
	if y.grouped.count > 0 {
		n, _ := parseNumber(y.grouped.cell, t.Format.Decimal)
		t.remark("Column %s has separators of thousands: %v was read as %.15g.", name, y.grouped, n.value)
	}
	if y.marked.count > 0 {
		t.remark("Column %s has marks after %s, such as %v. The marks were ignored.", name, english.Counted(y.marked.count, "number"), y.marked)
	}
	if y.unit == "%" && y.bare.count > 0 {
		t.remark("Column %s mixes percentages (%v), which were divided by 100, with plain numbers (%v), which were not.", name, y.withUnit, y.bare)
	} else if y.unit == "%" {
		t.remark("Column %s has percentages, which were divided by 100.", name)
	}
}

func (c Column) countsRows() bool {
	for i, value := range c.values {
		if value != c.values[0]+float64(i) {
			return false
		}
	}
	return true
}

func (c Column) endsWithSum() bool {
	last, sum := len(c.values)-1, 0.0
	for _, value := range c.values[:last] {
		sum += value
	}
	return c.Kind == Numbers && last > 2 && math.Abs(sum-c.values[last]) < 1e-6*math.Abs(sum)
}

var dateNames = []string{"date", "datetime", "timestamp", "datum", "fecha"}

// holdsNumberedDates reports whether the column is named for dates, and has them as a spreadsheet's
// count of days, as 20240131, or as Unix seconds or milliseconds.
func (c Column) holdsNumberedDates() bool {
	words := strings.FieldsFunc(strings.ToLower(c.Name), func(r rune) bool { return r < 'a' || r > 'z' })
	named := strings.HasSuffix(c.Name, "Date") || slices.ContainsFunc(words, func(w string) bool { return slices.Contains(dateNames, w) })
	ranges := [][2]float64{{1e4, 8e4}, {1800_01_01, 2200_12_31}, {1e8, 5e9}, {1e11, 5e12}}
	return named && slices.ContainsFunc(ranges, func(r [2]float64) bool {
		return !slices.ContainsFunc(c.values, func(x float64) bool { return x < r[0] || x > r[1] })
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
