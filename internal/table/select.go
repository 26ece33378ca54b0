package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
)

// A Selection is the complete rows of some columns.
type Selection struct {
	Columns []int     // indices into the table's columns
	Names   []string  // of those columns
	Values  []float64 // row by row
	Rows    []Row     // one for each row of Values
	Labels  []string  // likewise, from the table's index or its first column of text; nil if it has neither
	LeftOut []Omission
	Reasons []string // for each of the table's columns, why it is left out, as in "holds text"
	Format  Format
	Extent  Extent
	Account // of what was left out, and of anything doubtful
}

// A Row says where a row of a Selection came from. There can be millions, so it is kept small.
type Row struct {
	Number int32 // among the table's rows
	Line   int32 // in the file
}

// Numeric returns the columns that hold Numbers.
func (t *Table) Numeric() (columns []int) {
	for j, c := range t.Columns {
		if c.Kind == Numbers {
			columns = append(columns, j)
		}
	}
	return columns
}

// Select returns the rows that have a number in each of some columns. flaws has the caller's reasons
// for leaving others out, each of which completes "which …".
func (t *Table) Select(columns []int, flaws map[int]string) (*Selection, error) {
	s := &Selection{Columns: append([]int{}, columns...), LeftOut: slices.Clone(t.skipped), Format: t.Format, Extent: t.extent}
	s.Notes = slices.Clone(t.Notes)
	for i, j := range columns {
		switch {
		case j < 0 || j >= len(t.Columns):
			return nil, fmt.Errorf("there is no column %d; the table has %d", j+1, len(t.Columns))
		case !t.Columns[j].Usable:
			return nil, fmt.Errorf("column %s holds %s, not numbers", Quote(t.Columns[j].Name), t.Columns[j].Kind)
		case slices.Contains(columns[:i], j):
			return nil, fmt.Errorf("column %s is chosen twice", Quote(t.Columns[j].Name))
		}
		s.Names = append(s.Names, t.Columns[j].Name)
	}
	t.gather(s)
	slices.SortFunc(s.LeftOut, func(a, b Omission) int { return cmp.Compare(a.Line, b.Line) })
	t.noteSuspectCodes(s)
	t.noteSuspectIdentifiers(s)
	t.explainColumns(s, flaws)
	t.explainLines(s)
	return s, nil
}

// gather copies the complete rows into s and lists the others.
func (t *Table) gather(s *Selection) {
	s.Values = make([]float64, 0, len(t.rows)*len(s.Columns))
	s.Rows = make([]Row, 0, len(t.rows))
	labels := slices.IndexFunc(t.Columns, func(c Column) bool { return c.Kind == Labels })
	if labels < 0 {
		labels = slices.IndexFunc(t.Columns, func(c Column) bool { return c.Kind == Text || c.Kind == Dates })
	}
	// A row may stop before trailing text. If it stops earlier, any of its cells may have shifted.
	needed := 0
	for j, c := range t.Columns {
		if c.Usable && c.Kind != Sparse {
			needed = j + 1
		}
	}
	lines := t.scan(startOfText)
	for i, row := range t.rows {
		gap := slices.IndexFunc(s.Columns, func(j int) bool { return math.IsNaN(t.Columns[j].Values[i]) })
		ragged := row.cells < needed || row.cells > len(t.Columns)
		var r record
		if labels >= 0 || gap >= 0 {
			lines.position = row.position
			r, _ = lines.next()
		}
		label := ""
		if labels >= 0 {
			label = printable(r.cell(labels))
		}
		if !ragged && gap < 0 {
			for _, j := range s.Columns {
				s.Values = append(s.Values, t.Columns[j].Values[i])
			}
			if s.Rows = append(s.Rows, Row{int32(i + 1), int32(row.line)}); labels >= 0 {
				s.Labels = append(s.Labels, label)
			}
			continue
		}
		omission := Omission{Row: i + 1, Line: row.line, Label: label}
		if ragged {
			omission.Reason = fmt.Sprintf("%s where the table has %d", english.Counted(row.cells, "cell"), len(t.Columns))
		} else {
			omission.Reason, omission.stray = t.whyIncomplete(i, r, s.Columns[gap:])
		}
		s.LeftOut = append(s.LeftOut, omission)
	}
}

// whyIncomplete explains row i, which has no number in columns[0]. A stray word matters more than a gap.
func (t *Table) whyIncomplete(i int, r record, columns []int) (reason string, stray bool) {
	for _, j := range columns {
		if math.IsNaN(t.Columns[j].Values[i]) && !t.meansMissing(r.cell(j)) {
			return fmt.Sprintf("%s in column %s is not a finite number", Quote(r.cell(j)), Quote(t.Columns[j].Name)), true
		}
	}
	return "a missing value in column " + Quote(t.Columns[columns[0]].Name), false
}

func (t *Table) meansMissing(cell string) bool {
	n, ok := parseNumber(cell, t.Format.Decimal)
	return isMissing(cell) || ok && slices.Contains(t.Format.Missing, n.value)
}

// Find returns the indices of columns given by name or by number, counting from 1. A name wins.
func (t *Table) Find(names []string) ([]int, error) {
	columns := make([]int, len(names))
	for i, name := range names {
		name = trim(name)
		j := slices.IndexFunc(t.Columns, func(c Column) bool { return c.Name == name })
		if j < 0 {
			j = slices.IndexFunc(t.Columns, func(c Column) bool { return strings.EqualFold(c.Name, name) })
		}
		if j < 0 {
			number, err := strconv.Atoi(name)
			if err != nil {
				return nil, fmt.Errorf("there is no column %s; the table has %s", Quote(name),
					List(t.Columns, func(c Column) string { return Quote(c.Name) }))
			}
			j = number - 1
		}
		columns[i] = j
	}
	return columns, nil
}
