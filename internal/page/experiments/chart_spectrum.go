package experiments

import (
	"fmt"

	"github.com/andersonlab/andersonlab/internal/figure"
)

const spectrumChart Chart = "spectrum"

func viewSpectrum(_ Plan, r results) chartView {
	v := chartView{Title: "Jacobian’s spectrum", Remark: "First data set; 1 is left out."}
	v.Table.Columns = []string{"Eigenvalue", "Value"}
	r = r.where(func(run Run) bool { return len(run.Eigenvalues) > 1 })
	if len(r) == 0 {
		return v
	}
	values := r[0].Eigenvalues
	box, second := figure.SpreadOf(values), values[len(values)-2]
	row := func(name string, value float64) []string { return []string{name, fmt.Sprintf("%.4f", value)} }
	v.Table.Rows = [][]string{row("Least", box.Min), row("Median", box.Median), row("Second greatest", second), row("Greatest", box.Max)}
	v.Description = fmt.Sprintf("The Jacobian’s %d eigenvalues run from %.3f to %.3f. The second greatest is %.3f.", len(values), box.Min, box.Max, second)
	v.draw = func(s *figure.Scene) { drawSpectrum(s, values) }
	return v
}

func drawSpectrum(s *figure.Scene, values []float64) {
	c := figure.NewChart(s, s.Box,
		figure.Axis{High: 1.02 * float64(len(values)), Whole: true, Name: figure.Quiet("rank")},
		figure.Axis{High: 1.05, Name: figure.Quiet("eigenvalue")})
	dots, last := make([]figure.Point, len(values)), len(values)-1
	for i, value := range values {
		dots[i] = c.Place(float64(i+1), value)
		s.Dots(figure.Theory, 1.5, dots[i]) // together they would be thinned, into a dashed line
	}
	s.Ellipse(figure.Style{Ink: figure.Theory, Width: 1.4}, dots[last], 4, 4)
	s.Beside(figure.Label{Text: "${λ}_{max} = " + figure.Fixed(values[last], 3)}, 0.9*figure.Left, 12, dots[last])
	towardsMiddle := figure.Below / 2
	if values[0] < 0.5 {
		towardsMiddle = figure.Above / 2
	}
	s.Beside(figure.Label{Text: "${λ}_{min} = " + figure.Fixed(values[0], 3)}, towardsMiddle, 9, dots[0])
}
