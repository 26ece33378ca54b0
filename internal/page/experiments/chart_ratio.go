package experiments

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

const ratioChart Chart = "ratio"

func viewRatio(p Plan, r results) chartView {
	accelerated := slices.DeleteFunc(slices.Clone(p.methods), func(m method) bool { return m.name == plainName })
	s := series{"a run’s largest ratio", accelerated, ratioOf, "%.4f"}
	v := s.view("Two-step ratio", "How much two steps shrink the residual. "+aboutLines(r), r.where(hasRatio))
	bound := v.bounded("w₀‖W‖", r.box(twoStepBoundOf).Max)
	v.draw = func(scene *figure.Scene) {
		high := max(1.2*bound.Value, 1.05*r.ended(iterate.Converged).box(ratioOf).Max, 0.1)
		f := s.facets(ratioChart, r, figure.Axis{High: high, Name: figure.Quiet("‖${f}_{k+1}‖ / ‖${f}_{k−1}‖")})
		f.Bound = bound
		f.Draw(scene)
	}
	return v
}
