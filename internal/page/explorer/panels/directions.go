package panels

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// directions charts the observed rate against the direction of the start.
func directions(v View, width, height float64) Panel {
	c := newChart(width, height, v.Sweep.From, v.Sweep.From+v.Sweep.Span, 0, 1)
	c.plot.Height -= 18 // room to name the axis
	c.unitAxis()
	for i := range 7 {
		angle := c.left + (c.right-c.left)*float64(i)/6
		c.tickX(angle, Fixed(angle, 0)+"°")
	}
	c.Text(muted("angle of the start from the slow direction"), figure.Point{X: c.plot.Center().X, Y: height - 8}, figure.Middle)

	var curve []figure.Point
	slowest := 0.0
	for angle, rate := range v.Sweep.Rates {
		curve, slowest = append(curve, c.place(angle, min(rate, 1))), max(slowest, rate)
	}
	s, covered := v.Run.Spectrum(), v.Run.Coverage() != linear.NotCovered
	c.Line(plainLine, c.level(s.Norm())...)
	if covered {
		c.Line(theoryLine, c.level(s.RateBound())...)
	}
	c.Line(figure.Style{Ink: figure.AA, Width: 1.5}, curve...)

	problem := v.Run.Problem
	_, angle := problem.Polar()
	if v.Sweep.From == 0 { // fold the start into the quarter that is shown
		angle = 90 - math.Abs(90-math.Abs(angle))
	}
	turnTo := func(angle float64) settings.Changes {
		start := problem.Turned(max(c.left, min(angle, c.right)))
		for i, x := range start {
			start[i] = clamp(linear.RoundDigits(x, 6), settings.Geometry.Field("x0").Max)
		}
		return set("x0", start...)
	}
	c.Click = func(at figure.Point) settings.Changes { return turnTo(c.locateX(at)) }
	at := c.place(angle, min(v.Run.Observed(), 1))
	c.Line(figure.Style{Ink: figure.Muted, Width: 1, Alpha: 0.4}, c.place(angle, 0), at)
	c.addHandle(Handle{
		Name: "direction", Label: "The direction of the start", At: at,
		Value: angle, Min: c.left, Max: c.right, ValueText: Fixed(angle, 1) + " degrees, observed rate " + Fixed(v.Run.Observed(), 3),
		Drag:  c.Click,
		Nudge: func(right, up float64) settings.Changes { return turnTo(angle + (right+up)/2) },
	})

	name := "${x}_{0}"
	if slow, fast := problem.Plane().Project(problem.Start); !slices.Equal(problem.Start, problem.Plane().Move(make([]float64, len(problem.Start)), slow, fast)) {
		name += ", not in the plane"
	}
	c.Beside(figure.Label{Text: name}, figure.Above/2, HandleRadius+4, at)
	c.Beside(figure.Label{Text: "plain iteration, ‖W‖", Ink: figure.Plain}, figure.Above, 4, spots(c.plot, c.level(s.Norm()), 0.8)...)
	if covered {
		c.Beside(figure.Label{Text: "bound", Ink: figure.Theory}, figure.Below, 4, spots(c.plot, c.level(s.RateBound()), 0.9)...)
	}
	c.Beside(figure.Label{Text: v.Run.Name(), Ink: figure.AA}, figure.Above, 6, spots(c.plot, curve, 0.6)...)

	c.Remark = "The observed rate is " + Fixed(slowest, 3) + " at worst, over all directions of x₀."
	if slowest < 1e-3 {
		c.Remark = "This method solves any start in a plane almost at once."
	} else if len(problem.Start) > 2 {
		c.Remark = "Observed rates in the plane of the two extreme eigenvectors."
	}
	c.Description = "The observed rate against the start’s direction. It is " + Fixed(slowest, 3) + " at worst, where ‖W‖ is " + Fixed(s.Norm(), 3) + "."
	return c.Panel
}
