// Package columns chooses the columns of a table that suit Tyler's estimator.
package columns

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/table"
)

// A Request is what the reader has asked for.
type Request struct {
	Chosen []int // indices of columns, or nil for all that allow an estimate
	Log    []int // columns, from 1, to replace by their logarithms
	// Tolerance names the choice, such as "the shrinkage", under which many equal values do no harm. It is usually empty.
	Tolerance string
}

type judge struct {
	*table.Table
	Request
}

// Select returns the complete rows of the columns asked for. It takes the logarithms in the table itself.
func Select(t *table.Table, r Request) (*table.Selection, error) {
	j := judge{t, r}
	refusals, err := j.takeLogarithms()
	if err != nil {
		return nil, err
	}
	chosen, flaws := r.Chosen, map[int]string{}
	if chosen == nil {
		chosen, flaws = j.sound()
	}
	s, err := t.Select(chosen, flaws)
	if err != nil {
		return nil, err
	}
	for k, column := range chosen {
		if refusals[column] != nil {
			return nil, refusals[column]
		}
		if slices.Contains(r.Log, column+1) {
			s.Names[k] = "log(" + s.Names[k] + ")"
		}
	}
	j.noteSuspects(s)
	return s, nil
}
