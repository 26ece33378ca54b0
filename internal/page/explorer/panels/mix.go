package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Mix is two neighbouring residuals in the plane, scaled so that the longer has length 1.
type Mix struct {
	k            int // the newer one's step
	older, newer figure.Point
}

// NewMix returns the residuals that step k mixes, or the first two if k is 0.
func NewMix(run *linear.Run, k int) Mix {
	m := Mix{k: min(max(1, k), run.Last())}
	oldSlow, oldFast := run.Plane().Project(run.F(max(0, m.k-1)))
	newSlow, newFast := run.Plane().Project(run.F(m.k))
	if size := max(math.Hypot(oldSlow, oldFast), math.Hypot(newSlow, newFast)); size > 0 {
		m.older, m.newer = figure.Point{X: oldSlow / size, Y: -oldFast / size}, figure.Point{X: newSlow / size, Y: -newFast / size}
	}
	return m
}

// Length is that of the mix with this weight on the newer residual.
func (m Mix) Length(weight float64) float64 { return m.older.Towards(m.newer, weight).Length() }

// Shortest is the weight on the newer residual that makes the mix shortest.
func (m Mix) Shortest() float64 { return nearestShare(m.older, m.newer, figure.Point{}) }

// nearestShare is the t for which a.Towards(b, t) is nearest to p.
func nearestShare(a, b, p figure.Point) float64 {
	if way := b.Minus(a); way.Dot(way) > 1e-24 {
		return p.Minus(a).Dot(way) / way.Dot(way)
	}
	return 1
}

// mix lets the reader do by hand what a step of AA(1) does.
func mix(v View, width, height float64) Panel {
	p, m := Panel{Scene: figure.New(width, height)}, NewMix(v.Run, v.K)
	low, high := figure.Point{}, figure.Point{}
	for _, f := range []figure.Point{m.older, m.newer, m.older.Towards(m.newer, m.Shortest())} {
		low, high = figure.Point{X: min(low.X, f.X), Y: min(low.Y, f.Y)}, figure.Point{X: max(high.X, f.X), Y: max(high.Y, f.Y)}
	}
	unit := 0.7 * min(width/max(0.5, high.X-low.X), height/max(0.5, high.Y-low.Y))
	origin := p.Center().Minus(low.Towards(high, 0.5).Times(unit))
	older, newer := origin.Plus(m.older.Times(unit)), origin.Plus(m.newer.Times(unit))
	weight, limit := v.Setup.Number("mix"), Settings.Field("mix").Max
	mixed := older.Towards(newer, weight)

	reach := mixed.Minus(origin).Length()
	p.Ellipse(figure.Style{Ink: figure.Wash}, origin, reach, reach)
	p.Ellipse(figure.Grid, origin, reach, reach)
	way := newer.Minus(older).Unit().Times(width + height)
	p.Line(figure.Style{Ink: figure.Text, Width: 1.3}, older.Minus(way), newer.Plus(way))
	p.Line(figure.AALine, older, origin, newer)
	p.Line(figure.TheoryLine, origin, mixed)
	if math.Abs(m.Length(weight)-m.Length(m.Shortest())) < 0.002 {
		rightAngle(p.Scene, figure.Theory, mixed, origin, older)
	}
	markP(p.Scene, older)
	markQ(p.Scene, newer)
	p.Dots(figure.Text, 2.8, origin)

	recipe := figure.Fixed(1-weight, 2) + " " + figure.Indexed("f", max(0, m.k-1)) + " + " + figure.Fixed(weight, 2) + " " + figure.Indexed("f", m.k)
	put := func(weight float64) settings.Changes { return set("mix", linear.Round(clamp(weight, limit), 3)) }
	at := p.Inset(HandleRadius + 2).Clamp(mixed)
	p.addHandle(Handle{
		Name: "mix", Label: "The weight on the newer residual", At: at, Ink: figure.Theory,
		Value: weight, Min: -limit, Max: limit, ValueText: figure.Fixed(weight, 2) + ", length " + figure.Fixed(m.Length(weight), 3),
		Drag:  func(to figure.Point) settings.Changes { return put(nearestShare(older, newer, p.Clip.Clamp(to))) },
		Nudge: func(right, up float64) settings.Changes { return put(weight + 0.02*(right+up)) },
	})
	p.Beside(figure.Label{Text: figure.Symbol("f", max(0, m.k-1)), Ink: figure.AA}, m.older.Angle(), 9, older)
	p.Beside(figure.Label{Text: figure.Symbol("f", m.k), Ink: figure.AA}, m.newer.Angle(), 9, newer)
	p.Beside(figure.Label{Text: "your mix ${y}", Ink: figure.Theory}, mixed.Minus(origin).Angle(), HandleRadius+5, at)
	p.Beside(figure.Label{Text: "${O}"}, m.older.Plus(m.newer).Angle()+math.Pi, 6, origin)

	p.Remark = "y = " + recipe + " has length " + figure.Fixed(m.Length(weight), 3) + "."
	p.Description = "Two residuals as arrows from the origin, and the line through their tips. " + p.Remark
	return p
}
