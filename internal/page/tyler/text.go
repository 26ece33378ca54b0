package tyler

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
)

// WriteText writes the result for a person at a terminal.
func (a *Analysis) WriteText(w io.Writer, quantile float64) error {
	s := a.Summary(quantile)
	var text strings.Builder
	fmt.Fprintf(&text, "Tyler’s estimate from %d rows of %d columns, %s.\n", s.N, len(s.Columns), a.method())
	for _, note := range s.Notes {
		fmt.Fprintf(&text, "  %s\n", note)
	}
	a.writeFlags(&text, s)
	s.writeShapeText(&text)
	fmt.Fprintf(&text, "\nConverged in %s.\n", english.Counted(s.Evaluations, "evaluation"))
	if s.Bound != nil {
		fmt.Fprintf(&text, "The Jacobian has λmin = %s and λmax = %s, so the plain iteration’s error shrinks by %[2]s a step.\n"+
			"The paper’s bound for AA(m) is %s; for this iteration it is observed, not proved.\n", figure.Rate(*s.LMin, 4), figure.Rate(*s.LMax, 4), figure.Rate(*s.Bound, 4))
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func (a *Analysis) writeFlags(text *strings.Builder, s Summary) {
	const longest = 20
	fmt.Fprintf(text, "\n%s\n", s.flagSentence())
	listed := s.Flagged
	if !a.canFlag() {
		listed = s.N
		text.WriteString("The rows by distance:\n")
	}
	var lines []string
	for _, i := range a.farthest(min(listed, longest)) {
		lines = append(lines, fmt.Sprintf("%s\t%s", a.data.rowName(i), a.distanceText(i, 4)))
	}
	text.WriteString(aligned(lines))
	if listed > longest {
		fmt.Fprintf(text, "  These are the farthest %d; --csv rows gives every row.\n", longest)
	}
}

func (s Summary) writeShapeText(text *strings.Builder) {
	const widest = 6 // columns that fit a terminal
	if len(s.Columns) > widest {
		fmt.Fprintf(text, "\nShape: %s\n  --csv shape prints it, and --json adds the centre.\n", strongestPair(s))
		return
	}
	fmt.Fprintf(text, "\nShape, at trace %d (times %.6g² it is a robust covariance):\n", len(s.Columns), s.Scale)
	lines := []string{"\t" + strings.Join(s.Columns, "\t")}
	for i, name := range s.Columns {
		lines = append(lines, name+cells(s.Shape[i]))
	}
	text.WriteString(aligned(append(lines, "centre"+cells(s.Center))))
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
