package panels

import (
	"cmp"
	"math"
	"math/cmplx"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Mix is two neighbouring residuals in the plane, scaled so that the longer has length 1.
type Mix struct {
	k            int // the newer one's step
	older, newer complex128
	size         complex128 // of the longer, before the scaling
}

// NewMix returns the residuals that step k mixes, or the first two if k is 0.
func NewMix(run *linear.Run, k int) Mix {
	m := Mix{k: min(max(1, k), run.Last())}
	older, newer := run.Plane().At(run.F(max(0, m.k-1))), run.Plane().At(run.F(m.k))
	m.size = complex(cmp.Or(max(cmplx.Abs(older), cmplx.Abs(newer)), 1), 0)
	m.older, m.newer = older/m.size, newer/m.size
	return m
}

// at is the mix with this weight on the newer residual.
func (m Mix) at(weight float64) complex128 { return m.older + complex(weight, 0)*(m.newer-m.older) }

// Length is that of the mix with this weight on the newer residual.
func (m Mix) Length(weight float64) float64 { return cmplx.Abs(m.at(weight)) }

// Shortest is the weight on the newer residual that makes the mix shortest.
func (m Mix) Shortest() float64 { return m.nearest(0) }

// nearest is the weight whose mix is nearest to z.
func (m Mix) nearest(z complex128) float64 {
	if way := m.newer - m.older; cmplx.Abs(way) > 1e-12 {
		return real((z - m.older) / way)
	}
	return 1
}

// mix lets the reader do by hand what a step of AA(1) does.
func mix(v View, width, height float64) Panel {
	p, m := Panel{Scene: figure.New(width, height)}, NewMix(v.Run, v.K)
	p.Description = "Two residuals as arrows from the origin, and the line through their tips."
	c := framing(margins(p.Box).Inset(0.06*min(width, height)), m.older, m.newer, m.at(m.Shortest()))
	if phase := v.Setup.Number("phase"); phase < Beats[slideArrows] && m.k > 0 {
		older, newer := drawSlide(p.Scene, v, m.k, camera{c.origin, c.unit * m.size}, progress(slideArrows, phase))
		nameResiduals(p.Scene, m.k, older, newer)
		if p.Claim = claim.At(claim.Slide, m.k); phase <= 0 {
			p.Claim.Kind = claim.Arrows
		}
		return p
	}
	const limit = 5
	weight := v.Setup.Number("mix")
	older, newer, mixed := c.place(m.older), c.place(m.newer), c.place(m.at(weight))

	reach := mixed.Minus(c.origin).Length()
	p.Ellipse(figure.Style{Ink: figure.Wash}, c.origin, reach, reach)
	p.Ellipse(figure.Grid, c.origin, reach, reach)
	p.Line(aaEdge, through(p.Box, older, newer)...)
	arrow(p.Scene, figure.AALine, c.origin, older)
	arrow(p.Scene, figure.AALine, c.origin, newer)
	p.Line(figure.TheoryLine, c.origin, mixed)
	if math.Abs(m.Length(weight)-m.Length(m.Shortest())) < 0.002 {
		rightAngle(p.Scene, figure.Theory, mixed, c.origin, older)
	}
	p.Dots(figure.Text, 2.8, c.origin)

	put := func(weight float64) settings.Changes { return set("mix", linear.Round(clamp(weight, limit), 3)) }
	at := p.Inset(HandleRadius + 2).Clamp(mixed)
	p.addHandle(Handle{
		Name: "mix", Label: "The weight on the newer residual", At: at, Ink: figure.Theory,
		Value: weight, Min: -limit, Max: limit, ValueText: figure.Fixed(weight, 2) + ", length " + figure.Fixed(m.Length(weight), 3),
		Drag:  func(to figure.Point) settings.Changes { return put(m.nearest(c.locate(p.Clamp(to)))) },
		Step:  0.02,
		Nudge: func(right, up float64) settings.Changes { return put(weight + 0.02*(right+up)) },
	})
	nameResiduals(p.Scene, m.k, older, newer)
	p.Beside(figure.Label{Text: "your mix ${y}", Ink: figure.Theory}, mixed.Minus(c.origin).Angle(), HandleRadius+5, at)
	p.Beside(figure.Label{Text: "${O}"}, c.origin.Minus(older.Towards(newer, 0.5)).Angle(), 6, c.origin)
	if p.Claim = claim.At(claim.YourMix, m.k, 1-weight, weight, m.Length(weight)); m.k == 0 { // there is only one residual
		p.Claim = v.Race()
	}
	return p
}
