package experiments

import (
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

const rateChart Chart = "rate"

func viewRate(p Plan, r results) chartView {
	s := series{"the last r_est", p.methods, rateOf, "%.4f"}
	v := s.view("Estimated rate", "The largest nth root of step n’s error, for n ≥ k. Lower is faster.", r)
	bound := v.bounded("√(w₀‖W‖)", r.box(boundOf).Max)
	v.draw = func(scene *figure.Scene) {
		least := min(r.ended(iterate.Converged).box(rateOf).Min, bound.Value, 0.9)
		f := s.facets(rateChart, r, figure.Axis{Low: max(0, least-(1-least)/10), High: 1 + (1-least)/5, Name: figure.Quiet("${r}_{est}")})
		f.Bound = bound
		if p.QuickPlainRuns > 0 { // the plain iteration takes a hundred times AA's steps
			f.X.Low, f.X.Log = 1, true
		}
		f.Draw(scene)
	}
	return v
}
