package columns

import (
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/table"
)

// A flaw is the reason why a column adds nothing, or would make the usual estimate impossible.
type flaw struct {
	column int
	reason string // completes "which …"
}

// sound returns the columns of numbers that have no flaw, and the flaws of the others. It never goes
// below two columns, where the estimator's own error says more.
func (t judge) sound() (columns []int, flaws map[int]string) {
	columns, flaws = t.Numeric(), map[int]string{}
	finders := []func(columns, rows []int) []flaw{t.constants, t.combinations}
	if t.Tolerance == "" {
		finders = append(finders, t.crowding)
	}
	for _, find := range finders {
		for _, f := range find(columns, t.completeRows(columns)) {
			if len(columns) > 2 {
				columns, flaws[f.column] = table.Without(columns, f.column), f.reason
			}
		}
	}
	return columns, flaws
}

func (t judge) completeRows(columns []int) []int {
	if len(columns) <= 2 {
		return nil // there is nothing to judge
	}
	rows := make([]int, 0, t.Rows())
	for i := range t.Rows() {
		if !slices.ContainsFunc(columns, func(j int) bool { return math.IsNaN(t.Columns[j].Values[i]) }) {
			rows = append(rows, i)
		}
	}
	return rows
}

func (t judge) constants(columns, rows []int) (flaws []flaw) {
	for _, j := range columns {
		if value, count := majority(t.Columns[j].Values, rows); count == len(rows) && count > 2 {
			flaws = append(flaws, flaw{j, fmt.Sprintf("is %.15g in every row", value)})
		}
	}
	return flaws
}

// crowdsHyperplane reports whether so many of n rows in one hyperplane through the centre leave
// p columns without an estimate: Tyler's needs fewer than (p − 1)/p of them there.
func crowdsHyperplane(count, n, p int) bool { return n > p && p > 2 && count*p >= n*(p-1) }

// crowding finds the columns that put too many rows in one hyperplane.
func (t judge) crowding(columns, rows []int) []flaw {
	flaws := t.copies(columns, rows)
	for _, f := range flaws {
		columns = table.Without(columns, f.column)
	}
	flaws = append(flaws, t.nearConstants(columns, rows)...)
	for i := range flaws {
		flaws[i].reason += ", too many for the usual estimate"
	}
	return flaws
}

// nearConstants finds rare flags. Each one that goes lowers the share that the next may have.
func (t judge) nearConstants(columns, rows []int) (flaws []flaw) {
	values, counts := map[int]float64{}, map[int]int{}
	for _, j := range columns {
		values[j], counts[j] = majority(t.Columns[j].Values, rows)
	}
	worstFirst := slices.Clone(columns)
	slices.SortStableFunc(worstFirst, func(a, b int) int { return counts[b] - counts[a] })
	for _, j := range worstFirst {
		if len(rows) < table.FewRows || !crowdsHyperplane(counts[j], len(rows), len(columns)-len(flaws)) {
			break
		}
		flaws = append(flaws, flaw{j, fmt.Sprintf("is %.15g in %d of %d rows", values[j], counts[j], len(rows))})
	}
	return flaws
}

// majority returns the value that most of the rows have, if there is one, and how many have it.
func majority(values []float64, rows []int) (value float64, votes int) {
	lead := 0
	for _, i := range rows { // Boyer and Moore's vote
		if lead == 0 {
			value = values[i]
		}
		if lead--; values[i] == value {
			lead += 2
		}
	}
	return value, count(rows, func(i int) bool { return values[i] == value })
}

// copies finds the twins that agree in too many rows.
func (t judge) copies(columns, rows []int) (flaws []flaw) {
	for _, pair := range t.twins(columns) {
		a, b := t.Columns[pair[0]], t.Columns[pair[1]]
		same := count(rows, func(i int) bool { return a.Values[i] == b.Values[i] })
		if crowdsHyperplane(same, len(rows), len(columns)-len(flaws)) {
			others := slices.DeleteFunc(slices.Clone(rows), func(i int) bool { return a.Values[i] == b.Values[i] })
			flaws = append(flaws, flaw{pair[1], fmt.Sprintf("equals %s in %d of %d rows (all but %s)", table.Quote(a.Name), same, len(rows),
				table.List(others, func(i int) string { return fmt.Sprint("line ", t.Line(i)) }))})
		}
	}
	return flaws
}

func pick(values []float64, rows []int) []float64 {
	picked := make([]float64, len(rows))
	for k, i := range rows {
		picked[k] = values[i]
	}
	return picked
}

// median sorts values, and returns their median.
func median(values []float64) float64 {
	slices.Sort(values)
	return (values[len(values)/2] + values[(len(values)-1)/2]) / 2
}

func count(rows []int, counts func(i int) bool) (n int) {
	for _, i := range rows {
		if counts(i) {
			n++
		}
	}
	return n
}
