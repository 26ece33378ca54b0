package tyler

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
)

// WriteText writes the result for a person at a terminal.
func (a *Analysis) WriteText(w io.Writer, quantile float64) error {
	const widest, longest = 15, 20 // columns of the matrix, and outliers, to print
	s := a.Summary(quantile)
	var text strings.Builder
	fmt.Fprintf(&text, "Tyler’s estimate from %d rows of %d columns, about %s.\n", s.N, len(s.Columns), centerings[a.center.centering].phrase)
	for _, note := range s.Notes {
		fmt.Fprintf(&text, "  %s\n", note)
	}

	fmt.Fprintf(&text, "\nShape, at trace %d (times %.6g² it is a robust covariance):\n", len(s.Columns), s.Scale)
	shown := min(len(s.Columns), widest)
	lines := []string{"\t" + strings.Join(s.Columns[:shown], "\t")}
	for i, name := range s.Columns[:shown] {
		lines = append(lines, name+cells(s.Shape[i][:shown]))
	}
	text.WriteString(aligned(append(lines, "centre"+cells(s.Center[:shown]))))
	if shown < len(s.Columns) {
		fmt.Fprintf(&text, "  These are the first %d columns; --csv shape gives them all.\n", shown)
	}

	fmt.Fprintf(&text, "\n%s\n", s.flagSentence())
	lines = nil
	for _, i := range a.farthestFirst()[:min(s.Flagged, longest)] {
		lines = append(lines, fmt.Sprintf("%s\t%.2f", a.data.rowName(i), a.distance(i)))
	}
	text.WriteString(aligned(lines))
	if s.Flagged > longest {
		fmt.Fprintf(&text, "  These are the farthest %d; --csv rows gives every row.\n", longest)
	}

	fmt.Fprintf(&text, "\nConverged in %d evaluations. The Jacobian has λmin = %.4f and λmax = %.4f, so the plain\n"+
		"iteration’s error shrinks by %.4[3]f a step, and that of AA(m) by %.4f or better.\n", s.Evaluations, s.LMin, s.LMax, s.Bound)
	_, err := io.WriteString(w, text.String())
	return err
}

func cells(values []float64) string {
	var text strings.Builder
	for _, x := range values {
		fmt.Fprintf(&text, "\t%.6g", x)
	}
	return text.String()
}

// aligned sets lines of tab-separated cells in columns.
func aligned(lines []string) string {
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, line := range lines {
		_, _ = io.WriteString(columns, line+"\t\n") // a strings.Builder cannot fail
	}
	_ = columns.Flush()
	return text.String()
}
