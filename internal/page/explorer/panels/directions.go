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
	x := figure.Axis{Low: v.Sweep.From, High: v.Sweep.From + v.Sweep.Span, Name: figure.Quiet("angle of the start from the slow direction")}
	for i := range 7 {
		angle := x.Value(float64(i) / 6)
		x.Ticks = append(x.Ticks, figure.Tick{Value: angle, Text: figure.Fixed(angle, 0) + "°"})
	}
	p, c := newChart(width, height, x, unitAxis)

	var curve []figure.Point
	slowest := 0.0
	for angle, rate := range v.Sweep.Rates {
		curve, slowest = append(curve, c.Place(angle, min(rate, 1))), max(slowest, rate)
	}
	s, covered := v.Run.Spectrum(), v.Run.Coverage() != linear.NotCovered
	c.Line(figure.PlainLine, c.Level(s.Norm())...)
	if covered {
		c.Line(figure.TheoryLine, c.Level(s.RateBound())...)
	}
	c.Line(figure.Style{Ink: figure.AA, Width: 1.5}, curve...)

	problem := v.Run.Problem
	_, angle := problem.Polar()
	if v.Sweep.From == 0 { // fold the start into the quarter that is shown
		angle = 90 - math.Abs(90-math.Abs(angle))
	}
	turnTo := func(angle float64) settings.Changes {
		start := problem.Turned(max(x.Low, min(angle, x.High)))
		for i, entry := range start {
			start[i] = clamp(linear.RoundDigits(entry, 6), linear.Settings.Field("x0").Max)
		}
		return set("x0", start...)
	}
	p.Click = func(at figure.Point) settings.Changes {
		angle, _ := c.Locate(at)
		return turnTo(angle)
	}
	at := c.Place(angle, min(v.Run.Rate(), 1))
	c.Line(figure.Style{Ink: figure.Muted, Width: 1, Alpha: 0.4}, c.Place(angle, 0), at)
	p.addHandle(Handle{
		Name: "direction", Label: "The direction of the start", At: at,
		Value: angle, Min: x.Low, Max: x.High, ValueText: figure.Fixed(angle, 1) + " degrees, observed rate " + figure.Fixed(v.Run.Rate(), 3),
		Drag:  p.Click,
		Nudge: func(right, up float64) settings.Changes { return turnTo(angle + (right+up)/2) },
	})

	name := "${x}_{0}"
	if slow, fast := problem.Plane().Project(problem.Start); !slices.Equal(problem.Start, problem.Plane().Move(make([]float64, len(problem.Start)), slow, fast)) {
		name += ", not in the plane"
	}
	c.Beside(figure.Label{Text: name}, figure.Above/2, HandleRadius+4, at)
	c.NameLine(figure.Label{Text: "plain iteration, ‖W‖", Ink: figure.Plain}, figure.Above, c.Level(s.Norm()), 0.8)
	if covered {
		c.NameLine(figure.Label{Text: "bound", Ink: figure.Theory}, figure.Below, c.Level(s.RateBound()), 0.9)
	}
	c.NameLine(figure.Label{Text: v.Run.Name(), Ink: figure.AA}, figure.Above, curve, 0.6)

	p.Remark = "The observed rate is " + figure.Fixed(slowest, 3) + " at worst, over all directions of x₀."
	if slowest < 1e-3 {
		p.Remark = "This method solves any start in a plane almost at once."
	} else if len(problem.Start) > 2 {
		p.Remark = "Observed rates in the plane of the two extreme eigenvectors."
	}
	p.Description = "The observed rate against the start’s direction. It is " + figure.Fixed(slowest, 3) + " at worst, where ‖W‖ is " + figure.Fixed(s.Norm(), 3) + "."
	return p
}

func directionsTable(v View) figure.Table {
	t := figure.Table{Caption: "The observed rate for each direction of the start", Columns: []string{"Degrees from the slow direction", "Rate"}}
	for angle, rate := range v.Sweep.Rates {
		if math.Mod(angle, 5) == 0 {
			t.Rows = append(t.Rows, []string{figure.Fixed(angle, 0), figure.Fixed(rate, 3)})
		}
	}
	return t
}
