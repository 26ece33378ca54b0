package matrix

import (
	"fmt"
	"slices"

	"github.com/andersonlab/andersonlab/internal/english"
)

// A table gathers numbers that come row by row. It refuses a wrong shape as soon as it shows.
type table struct {
	isVector     bool // or else a square matrix
	vectorLength int

	values        []float64
	diagonalLines []int
	rows, width   int // of the finished rows
	column        int // of the next number
	rowLine       int // where the latest row began
}

func (t *table) read(s *scanner) error {
	s.skipBlankLines()
	var err error
	if inCall, bracketed := s.skipOpening(); bracketed {
		err = t.readBrackets(s, inCall)
	} else {
		err = t.readRows(s)
	}
	if err == nil && t.rows == 0 {
		return errorAt(1, "there are no numbers")
	}
	return err
}

// readNumber adds the next number to the current row.
func (t *table) readNumber(s *scanner) error {
	value, err := s.number()
	if err != nil {
		return err
	}
	if t.column == 0 {
		t.rowLine = s.line
	}
	switch {
	case t.isVector && t.rows > 0 && t.width > 1:
		return errorAt(t.rowLine, "the right-hand side must be one row or one column, with a point for decimals")
	case t.isVector && len(t.values) == t.vectorLength:
		return s.errorf("the right-hand side has more than the %s that the matrix needs", english.Counted(t.vectorLength, "number"))
	case t.isVector:
	case t.column == MaxDense:
		return s.errorf("a dense matrix may be at most %d × %d: write a larger one in Matrix Market's coordinate format", MaxDense, MaxDense)
	case t.rows > 0 && t.rows == t.width:
		return t.notSquare(fmt.Sprintf("at least %d rows", t.rows+1))
	case t.column == t.rows:
		t.diagonalLines = append(t.diagonalLines, s.line)
	}
	t.values = append(t.values, value)
	t.column++
	return nil
}

// endRow does nothing where no row has begun.
func (t *table) endRow(s *scanner) error {
	switch {
	case t.column == 0:
		return nil
	case t.rows == 0:
		t.width = t.column
		if !t.isVector {
			// A number and its separator take two bytes, so a short text reserves little.
			t.values = slices.Grow(t.values, min(t.width*(t.width-1), len(s.rest)/2+1))
		}
	case t.column != t.width:
		return errorAt(t.rowLine, "row %d has %s, but the first row has %d", t.rows+1, english.Counted(t.column, "number"), t.width)
	}
	t.rows, t.column = t.rows+1, 0
	return nil
}

func (t *table) notSquare(rows string) error {
	return errorAt(t.rowLine, "the matrix must be square, but it has %s of %s", rows, english.Counted(t.width, "number"))
}
