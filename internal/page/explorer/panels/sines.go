package panels

import (
	"github.com/andersonlab/andersonlab/internal/figure"
)

// sines charts each step's sin ∠OPQ under w₀.
func sines(v View, width, height float64) Panel {
	p, c := newStepChart(v, width, height, unitAxis)
	var others, current []figure.Point
	for k, step := range v.Run.Steps {
		if !step.Framed {
			continue
		}
		if tip := (figure.Point{X: float64(k), Y: step.Frame.Sin}); k == v.K {
			current = append(current, tip)
		} else {
			others = append(others, tip)
		}
	}
	v.part(c.Scene, "step")
	c.Bars(figure.AASoft, 0.8, others...)
	c.Bars(figure.AA, 3, current...)

	v.part(c.Scene, "widest", "bound")
	p.Claim, p.Description = v.Run.Sines(), "A bar for each step’s sine."
	if circle := v.Run.Circle(); circle.Bounded() {
		c.Line(figure.TheoryLine, c.Level(circle.W0())...)
		nameLevel(c, circle.W0(), figure.Label{Text: "${w}_{0}", Ink: figure.Theory})
		p.Description = "A bar for each step’s sine, and a line at w₀."
	}
	v.part(c.Scene, "step")
	if current != nil {
		top := c.Place(current[0].X, current[0].Y)
		c.Dots(figure.AA, 4.5, top)
		c.Beside(figure.Label{Text: figure.Rate(v.Run.Steps[v.K].Frame.Sin, 3), Ink: figure.AA}, figure.Above, 7, top)
	}
	return p
}
