package panels

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// directions charts the observed rate against the direction of the first residual.
func directions(v View, width, height float64) Panel {
	x := figure.Axis{Low: v.Sweep.From, High: v.Sweep.From + v.Sweep.Span, Name: figure.Quiet(directionName(v, width))}
	for i := range 7 {
		angle := x.Value(float64(i) / 6)
		x.Ticks = append(x.Ticks, figure.Tick{Value: angle, Text: figure.Fixed(angle, 0) + "°"})
	}
	y := unitAxis
	if _, slowest := v.Sweep.Peak(); v.Run.Skew != 0 {
		y = rateAxis(max(v.Run.Circle().Norm(), slowest, v.Run.Rate()))
	}
	p, c := newChart(width, height, x, y)
	p.Description = "The observed rate for each direction of the start."

	labelLevels := drawLevels(c, v, v.Run.Coverage().Promises())
	var curve []figure.Point
	if !v.Setup.Flag("conceal") {
		curve = sweepCurve(c, v.Sweep)
		c.Line(figure.Style{Ink: figure.AA, Width: 1.5}, curve...)
		_, slowest := v.Sweep.Peak()
		if p.Claim = claim.Of(claim.Slowest, max(slowest, v.Run.Rate())); len(v.Run.Start) > 2 {
			p.Claim.Kind = claim.SlowestInPlane
		}
	}

	problem := v.Run.Problem
	_, angle := problem.Polar()
	switch v.Sweep.Span { // fold the start into the part of the turn that is shown
	case 90:
		angle = 90 - math.Abs(90-math.Abs(angle))
	case 180:
		angle = math.Mod(angle+180, 180)
	}
	turnTo := func(angle float64) settings.Changes {
		return set("x0", problem.Turned(max(x.Low, min(angle, x.High)))...)
	}
	p.Click = func(at figure.Point) settings.Changes {
		angle, _ := c.Locate(at)
		return turnTo(angle)
	}
	at := c.Place(angle, min(v.Run.Rate(), y.High))
	c.Line(figure.Style{Ink: figure.Muted, Width: 1, Alpha: 0.4}, c.Place(angle, 0), at)
	p.addHandle(Handle{
		Name: "direction", Label: "The direction of the start", At: at,
		Value: angle, Min: x.Low, Max: x.High, ValueText: figure.Fixed(angle, 1) + " degrees, observed rate " + figure.Rate(v.Run.Rate(), 3),
		Drag:  p.Click,
		Step:  0.5,
		Nudge: func(right, up float64) settings.Changes { return turnTo(angle + (right+up)/2) },
	})

	name := "${x}_{0}"
	if plane := v.Run.Plane(); !slices.Equal(problem.Start, plane.Move(make([]float64, len(problem.Start)), plane.At(problem.Start))) {
		name += ", not in the plane"
	}
	c.Beside(figure.Label{Text: name}, figure.Above/2, HandleRadius+4, at)
	labelLevels()
	c.NameLine(figure.Label{Text: v.Run.Name(), Ink: figure.AA}, figure.Above, curve, 0.6)
	return p
}

func directionName(v View, width float64) string {
	name := "first residual’s angle"
	if v.Run.Bend > 0 {
		name = "angle of (I − W)x₀"
	}
	switch {
	case width <= 300:
		return name
	case v.Run.Skew != 0 && v.Run.Plane().SlowIsMax:
		return name + " from λmax’s axis"
	case v.Run.Skew != 0:
		return name + " from λmin’s axis"
	case v.Run.Circle().Center().Y == 0: // neither direction is slower
		return name + " from an eigenvector"
	}
	return name + " from the slow direction"
}

// sweepCurve is the even sweep, with its refined peak put in.
func sweepCurve(c figure.Chart, sweep *linear.Sweep) (curve []figure.Point) {
	peak, slowest := sweep.Peak()
	for angle, rate := range sweep.Rates {
		if angle >= peak {
			curve, peak = append(curve, c.Place(peak, min(slowest, c.Y.High))), math.Inf(1)
		}
		curve = append(curve, c.Place(angle, min(rate, c.Y.High)))
	}
	return curve
}

func directionsTable(v View) figure.Table {
	t := figure.Table{Caption: "The observed rate for each direction of the start", Columns: []string{"The " + directionName(v, math.Inf(1)), "Rate"}}
	for angle, rate := range v.Sweep.Rates {
		if math.Mod(angle, 5) == 0 && !v.Setup.Flag("conceal") {
			t.Rows = append(t.Rows, []string{figure.Fixed(angle, 0), figure.Rate(rate, 3)})
		}
	}
	return t
}
