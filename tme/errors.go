package tme

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
)

// A SizeError reports that there are no more usable rows than columns.
type SizeError struct {
	Rows, Columns int
	LeftOut       int // rows not counted, being incomplete or on the centre
}

func (e *SizeError) Error() string {
	text := fmt.Sprintf("Tyler's estimate needs more rows than columns, but there are %s and %s",
		english.Counted(e.Rows, "row"), english.Counted(e.Columns, "column"))
	if e.LeftOut > 0 {
		text += fmt.Sprintf(", after leaving out %s with a missing value or on the centre", english.Counted(e.LeftOut, "row"))
	}
	return text
}

// A ColumnError reports columns that rule out an estimate: one is constant, is a
// combination of others, holds an infinite value, or is too small beside another
// for one matrix to hold both.
type ColumnError struct {
	Columns []int // from 0; the first is the one at fault
	message string
}

func (e *ColumnError) Error() string { return e.message }

// A SubspaceError reports that no unique estimate exists, because a subspace
// through the centre holds too many of the points.
type SubspaceError struct {
	// Dimension and Rows describe the subspace. They are zero when none could be singled
	// out, as when the points only come closer to one than float64 can resolve.
	Dimension int
	Rows      []int // from 0
	detail    string
}

func (e *SubspaceError) Error() string {
	detail := e.detail
	if detail == "" {
		detail = "or so near one that rounding would decide the answer"
	}
	return "too many points lie in one subspace, so no unique estimate exists (" + detail + ")"
}

// A ConvergenceError reports that the iteration ran out of evaluations.
type ConvergenceError struct {
	Evaluations int
	Residual    float64
}

func (e *ConvergenceError) Error() string {
	return fmt.Sprintf("the iteration had not converged after %s (residual %.2g); it is slow when many points lie near one subspace",
		english.Counted(e.Evaluations, "evaluation"), e.Residual)
}

// columnNames are the caller's names for the columns, if any.
type columnNames []string

// of names columns in a sentence: column 2, or columns "a" and "b".
func (names columnNames) of(columns ...int) string {
	words := make([]string, len(columns))
	for i, j := range columns {
		words[i] = strconv.Itoa(j + 1)
		if j < len(names) && names[j] != "" {
			words[i] = `"` + names[j] + `"`
		}
	}
	last := len(words) - 1
	if last == 0 {
		return "column " + words[0]
	}
	return "columns " + strings.Join(words[:last], ", ") + " and " + words[last]
}
