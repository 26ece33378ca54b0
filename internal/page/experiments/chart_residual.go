package experiments

import "github.com/andersonlab/andersonlab/internal/figure"

const residualChart Chart = "residual"

func viewResidual(p Plan, r results) chartView {
	s := series{"evaluations to converge", p.methods, evaluationsOf, "%g"}
	v := s.view("Residual", aboutLines(r), r)
	v.draw = func(scene *figure.Scene) {
		y := figure.Axis{Low: tolerance / 10, High: 1e3, Log: true, Name: figure.Quiet("‖${F}(${w}) − ${w}‖")}
		s.facets(residualChart, r, y).Draw(scene)
	}
	return v
}
