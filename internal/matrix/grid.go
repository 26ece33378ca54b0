package matrix

import (
	"fmt"
	"slices"

	"github.com/andersonlab/andersonlab/internal/english"
)

// A grid gathers numbers that come row by row. It refuses a wrong shape as soon as it shows.
type grid struct {
	isVector     bool // or else a square matrix
	vectorLength int

	values        []float64
	diagonalLines []int
	rows, width   int // of the finished rows
	column        int // of the next number
	rowLine       int // where the latest row began
}

func (g *grid) read(s *scanner) error {
	s.skipBlankLines()
	var err error
	if inCall, bracketed := s.skipOpening(); bracketed {
		err = g.readBrackets(s, inCall)
	} else {
		err = g.readRows(s)
	}
	if err == nil && g.rows == 0 {
		return errorAt(1, "there are no numbers")
	}
	return err
}

// readNumber adds the next number to the current row.
func (g *grid) readNumber(s *scanner) error {
	value, err := s.number()
	if err != nil {
		return err
	}
	if g.column == 0 {
		g.rowLine = s.line
	}
	switch {
	case g.isVector && g.rows > 0 && g.width > 1:
		return errorAt(g.rowLine, "a vector must be one row or one column, with a point for decimals")
	case g.isVector && len(g.values) == g.vectorLength && g.vectorLength != AnyLength:
		return s.errorf("the right-hand side has more than the %s that the matrix needs", english.Counted(g.vectorLength, "number"))
	case g.isVector:
	case g.column == MaxDense:
		return s.errorf("a dense matrix may be at most %d × %d: write a larger one in Matrix Market's coordinate format", MaxDense, MaxDense)
	case g.rows > 0 && g.rows == g.width:
		return g.notSquare(fmt.Sprintf("at least %d rows", g.rows+1))
	case g.column == g.rows:
		g.diagonalLines = append(g.diagonalLines, s.line)
	}
	g.values = append(g.values, value)
	g.column++
	return nil
}

// endRow does nothing where no row has begun.
func (g *grid) endRow(s *scanner) error {
	switch {
	case g.column == 0:
		return nil
	case g.rows == 0:
		g.width = g.column
		if !g.isVector {
			// A number and its separator take two bytes, so a short text reserves little.
			g.values = slices.Grow(g.values, min(g.width*(g.width-1), len(s.rest)/2+1))
		}
	case g.column != g.width:
		return errorAt(g.rowLine, "row %d has %s, but the first row has %d", g.rows+1, english.Counted(g.column, "number"), g.width)
	}
	g.rows, g.column = g.rows+1, 0
	return nil
}

func (g *grid) notSquare(rows string) error {
	return errorAt(g.rowLine, "the matrix must be square, but it has %s of %s", rows, english.Counted(g.width, "number"))
}
