package columns

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/table"
	"gonum.org/v1/gonum/floats"
)

// exactness is the relative error below which a relation between columns counts as exact.
const exactness = 1e-9

// combinations finds the columns that are linear functions of earlier ones, such as a sum or a
// change of unit. Gram–Schmidt on a sample of the rows proposes each relation, and every row must confirm it.
func (t judge) combinations(columns, rows []int) (flaws []flaw) {
	if len(rows) < len(columns)+3 {
		return nil // so few rows fit some relation anyway
	}
	sample := table.Spaced(rows, len(columns)+100)
	p := len(columns)
	// A direction is a unit vector over the sample, and the weights of the columns that give it. The last weight is a constant.
	type direction struct{ vector, weights []float64 }
	constant := direction{make([]float64, len(sample)), make([]float64, p+1)}
	constant.weights[p] = 1 / math.Sqrt(float64(len(sample)))
	floats.AddConst(constant.weights[p], constant.vector)
	basis := []direction{constant}
	for k, j := range columns {
		d := direction{pick(t.Columns[j].Values, sample), make([]float64, p+1)}
		d.weights[k], d.weights[p] = 1, -median(slices.Clone(d.vector))
		floats.AddConst(d.weights[p], d.vector)
		length := floats.Norm(d.vector, 2)
		for _, b := range basis {
			along := floats.Dot(d.vector, b.vector)
			floats.AddScaled(d.vector, -along, b.vector)
			floats.AddScaled(d.weights, -along, b.weights)
		}
		if rest := floats.Norm(d.vector, 2); rest > exactness*length {
			floats.Scale(1/rest, d.vector)
			floats.Scale(1/rest, d.weights)
			basis = append(basis, d)
		} else if terms := t.confirm(columns[:k+1], d.weights[:k+1], d.weights[p], rows); len(terms) > 0 {
			flaws = append(flaws, flaw{j, "follows exactly from " + table.List(terms, table.Quote) + ", and so adds no information"})
		}
	}
	return flaws
}

// confirm checks that the weighted columns and the constant add up to zero in every row. If so, it
// returns the names of the columns before the last that take part.
func (t judge) confirm(columns []int, weights []float64, constant float64, rows []int) (names []string) {
	last := len(columns) - 1
	sizes := make([]float64, len(columns)) // of each term's variation
	own := pick(t.Columns[columns[last]].Values, table.Spaced(rows, 400))
	typical := math.Abs(median(own)) + own[len(own)*3/4] - own[len(own)/4]
	for _, i := range rows {
		sum, size := constant, typical
		for k, j := range columns {
			values := t.Columns[j].Values
			sum, size = sum+weights[k]*values[i], size+math.Abs(weights[k]*values[i])
			sizes[k] = max(sizes[k], math.Abs(weights[k]*(values[i]-values[rows[0]])))
		}
		if !(math.Abs(sum) <= exactness*size) {
			return nil
		}
	}
	for k, j := range columns[:last] {
		if sizes[k] > 1e-6*sizes[last] {
			names = append(names, t.Columns[j].Name)
		}
	}
	return names
}
