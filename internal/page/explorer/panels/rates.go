package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// rateAxis runs from 0 to 1, or on to a round number above the highest rate if runs can grow.
func rateAxis(highest float64) figure.Axis {
	if highest <= 1 {
		return unitAxis
	}
	stride := figure.RoundUp(highest / 8)
	top := math.Ceil(highest/stride) * stride
	return figure.Axis{High: top, Ticks: []figure.Tick{{Value: 0, Text: "0"}, {Value: 1, Text: "1"}, {Value: top, Text: figure.Short(top)}}}
}

// drawLevels draws the rates that the theory gives: the plain iteration's, and the bound if it is wanted.
func drawLevels(c figure.Chart, v View, withBound bool) (label func()) {
	circle := v.Run.Circle()
	plain, name := c.Level(circle.SpectralRadius()), "plain iteration, ‖W‖"
	var bound, norm []figure.Point
	c.Line(figure.PlainLine, plain...)
	if withBound {
		bound = c.Level(circle.RateBound())
		c.Line(figure.TheoryLine, bound...)
	}
	if circle.Norm()-circle.SpectralRadius() > 1e-3 {
		name, norm = "plain iteration, ${ρ}", c.Level(circle.Norm())
		c.Line(figure.Style{Ink: figure.Plain, Width: 1.1, Dash: 2.5}, norm...)
	}
	return func() {
		c.NameLine(figure.Label{Text: name, Ink: figure.Plain}, figure.Above, plain, 0.8)
		c.NameLine(figure.Label{Text: "bound", Ink: figure.Theory}, figure.Below, bound, 0.9)
		c.NameLine(figure.Label{Text: "‖W‖", Ink: figure.Plain}, figure.Above, norm, 0.5)
	}
}
