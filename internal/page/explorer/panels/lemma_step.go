package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
)

// drawStep draws step K's triangle over the trail of the earlier ones. Between two steps that the
// motion cannot join, one fades into the other.
func (l *lemmaPanel) drawStep() (label func()) {
	v := l.view
	l.drawTrail()
	switch l.Claim = v.Run.Sine(v.K); {
	case v.phase() <= Beats[leap]:
		l.Claim = v.Story()
	case !v.Shows("step"):
		l.Claim = claim.Of(claim.CircleEnds)
	}
	if v.Flow <= 0 {
		return l.drawTriangle(v.K)
	}
	var labels [2]func()
	for i, dim := range [...]float64{ease(v.Flow), ease(1 - v.Flow)} {
		l.Dim = dim
		labels[i] = l.drawTriangle(v.K + i)
	}
	l.Dim = 0
	return labels[int(math.Round(v.Flow))]
}

func (l *lemmaPanel) drawTriangle(k int) (label func()) {
	v, step := l.view, l.view.Run.Steps[k]
	if !step.Framed {
		return func() {}
	}
	v.part(l.Scene, "step")
	origin, p, q := l.home.origin, l.home.place(asComplex(step.Frame.P)), l.home.place(asComplex(step.Frame.Q))
	foot := l.home.place(asComplex(step.Frame.Foot))
	l.Fill(triangleWash, origin, p, q)
	l.Line(aaEdge, p, q)
	_, pAt, _ := l.Inset(7).ClipSegment(origin, p) // P, or where the way to it leaves the panel
	arrow(l.Scene, figure.AALine, origin, pAt)
	if pAt == p {
		angleArc(l.Scene, figure.AA, p, origin, q, min(30, l.home.pixels(0.25)))
	}
	if step.TakesFoot {
		l.drawFoot(origin, p, q, foot)
	}
	v.part(l.Scene, "step", "circle")
	arrow(l.Scene, figure.AALine, origin, q)

	return func() {
		v.part(l.Scene, "step", "circle")
		l.Beside(figure.Label{Text: figure.Symbol("Q", k), Ink: figure.AA}, q.Minus(l.onDiameter(l.circle.Center().Y)).Angle(), 7, q)
		v.part(l.Scene, "step")
		if text := figure.Symbol("P", k); pAt == p {
			l.Beside(figure.Label{Text: text, Ink: figure.AA}, figure.Above, 7, p)
		} else {
			if l.Width > 260 {
				text += ", " + figure.Short(math.Hypot(step.Frame.P.X, step.Frame.P.Y-1)) + " from ${R}"
			}
			l.Beside(figure.Label{Text: text, Ink: figure.AA}, figure.Below, 10, pAt, pAt.Towards(origin, 0.12))
		}
		if step.TakesFoot {
			l.nameFoot(origin, foot)
		}
	}
}

// drawFoot draws the shortest mix of P and Q.
func (l *lemmaPanel) drawFoot(origin, p, q, foot figure.Point) {
	l.Line(aaGuide, origin, foot)
	if foot.Minus(q).Dot(p.Minus(q)) < 0 {
		l.Line(aaGuide, q, foot)
	} else if foot.Minus(p).Dot(q.Minus(p)) < 0 {
		l.Line(aaGuide, p, foot)
	}
	rightAngle(l.Scene, figure.AA, foot, origin, p)
	ring(l.Scene, foot)
}

func (l *lemmaPanel) nameFoot(origin, foot figure.Point) {
	l.Beside(figure.Label{Text: "${ŷ}", Ink: figure.AA}, foot.Minus(origin).Angle(), 8, foot)
}

// drawTrail marks where the earlier steps' Q landed.
func (l *lemmaPanel) drawTrail() {
	l.view.part(l.Scene, "step", "circle")
	var trail picker
	for k, step := range l.view.Run.Steps[:l.view.K+1] {
		if step.Framed {
			trail.add(k, l.home.place(asComplex(step.Frame.Q)))
		}
	}
	l.Dots(figure.AASoft, 2.4, trail.marks...)
	l.Click = trail.click
}
