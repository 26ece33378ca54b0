package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// drawStep draws the run in the lemma's frame: step k's triangle over a trail of the others.
func (l *lemmaPanel) drawStep() (label func()) {
	l.view.part(l.Scene, "step", "circle")
	l.drawTrail()
	k := l.view.K
	step := l.view.Run.Steps[k]
	if !step.Framed {
		return func() {
			l.view.part(l.Scene, "step", "circle")
			l.Text(figure.Label{Text: "no triangle at this step", Ink: figure.AA, Optional: true}, figure.Point{X: 2, Y: l.Height - 10}, figure.Start)
		}
	}

	l.view.part(l.Scene, "step")
	p, q, foot := l.place(step.Frame.P), l.place(step.Frame.Q), l.place(step.Frame.Foot)
	l.Clip = l.Inset(7)
	_, pAt, _ := l.Clip.ClipSegment(l.origin, p) // P, or where the way to it leaves the panel
	inSight := pAt == p
	if qAt, far, visible := l.Clip.ClipSegment(q, p); visible {
		l.Strip(figure.Style{Ink: figure.AA, Alpha: 0.11}, l.origin, qAt, pAt, far)
	}
	l.Line(figure.AALine, l.origin, p, q)
	l.Clip = l.Box
	l.Line(aaGuide, l.origin, foot)
	if foot.Minus(q).Dot(p.Minus(q)) < 0 {
		l.Line(aaGuide, q, foot)
	}
	rightAngle(l.Scene, figure.AA, foot, l.origin, p)
	pText := figure.Symbol("P", k)
	if inSight {
		angleArc(l.Scene, figure.AA, p, l.origin, q, min(30, l.unit/4))
		markP(l.Scene, p)
	} else {
		arrowhead(l.Scene, figure.AALine, pAt, p.Minus(l.origin).Angle())
		pText += ", " + figure.Short(math.Hypot(step.Frame.P.X, step.Frame.P.Y-1)) + " from ${R}"
	}
	ring(l.Scene, figure.AA, foot)
	l.view.part(l.Scene, "step", "circle")
	markQ(l.Scene, q)

	return func() {
		outwards := q.Minus(l.onAxis(l.spectrum.Center())).Angle()
		l.view.part(l.Scene, "step", "circle")
		l.Beside(figure.Label{Text: figure.Symbol("Q", k), Ink: figure.AA}, outwards, 8, q)
		l.view.part(l.Scene, "step")
		if inSight {
			l.Beside(figure.Label{Text: pText, Ink: figure.AA}, figure.Above, 8, pAt)
		} else {
			l.Beside(figure.Label{Text: pText, Ink: figure.AA}, figure.Below, 10, pAt, pAt.Towards(l.origin, 0.12))
		}
		l.Beside(figure.Label{Text: "${ŷ}", Ink: figure.AA}, foot.Minus(l.origin).Angle(), 7, foot)
	}
}

func (l *lemmaPanel) drawTrail() {
	var trail picker
	for k, step := range l.view.Run.Steps {
		if step.Framed {
			trail.add(k, l.place(step.Frame.P))
			trail.add(k, l.place(step.Frame.Q))
		}
	}
	l.Dots(figure.AASoft, 2.2, trail.marks...)
	l.Click = trail.click
}
