package table

import (
	"context"
	"math"
	"slices"
)

// A Line is the cells of one line of a text.
type Line struct {
	Number int
	Cells  []string
}

// Split cuts a text into cells as [Read] does, for a caller that judges them itself. It leaves out only
// blank lines and comments. Its error is the context's.
func Split(ctx context.Context, text string) (lines []Line, _ Separator, _ error) {
	separator := detectSeparator(text)
	s := newScanner(text, separator, startOfText)
	s.widest = math.MaxInt
	for r, ok := s.next(); ok && ctx.Err() == nil; r, ok = s.next() {
		if !r.blank() && !r.comment {
			lines = append(lines, Line{r.line, slices.Clone(r.cells)})
		}
	}
	return lines, separator, ctx.Err()
}
