package panels

import "github.com/andersonlab/andersonlab/internal/figure"

// drawMotion draws step K on its way from the plane into the lemma's frame.
func (l *lemmaPanel) drawMotion() {
	v, phase := l.view, l.view.phase()
	l.Claim = v.Story()
	frame := v.Run.Steps[v.K].Frame
	p, q, foot := asComplex(frame.P), asComplex(frame.Q), asComplex(frame.Foot)
	intoFrame := p / v.Run.Plane().At(v.Run.F(v.K-1)) // i/y, by which the frame multiplies the plane
	inPlane := framing(margins(l.Box).Inset(10), p/intoFrame, q/intoFrame, foot/intoFrame)

	if phase <= Beats[slideArrows] {
		older, newer := drawSlide(l.Scene, v, v.K, inPlane, progress(slideArrows, phase))
		if nameResiduals(l.Scene, v.K, older, newer); phase == Beats[slideArrows] {
			l.Beside(figure.Label{Text: "${O}"}, inPlane.origin.Minus(older.Towards(newer, 0.5)).Angle(), 6, inPlane.origin)
		}
		return
	}
	mixed, turned := progress(findMix, phase), progress(turnAndScale, phase)
	c := camera{inPlane.origin, inPlane.unit * intoFrame}.towards(l.home, turned)
	if turned > 0 {
		l.Dim = 0.65 * (1 - turned)
		l.drawStage(c)
		l.Dim = 0
		arrow(l.Scene, figure.Style{Ink: figure.Text, Width: 1.3}, c.origin, c.place(1i))
	}

	older, newer, mix := c.place(p), c.place(q), c.place(q+complex(mixed, 0)*(foot-q))
	v.part(l.Scene, "step")
	l.Dim = max(0, 1-3*mixed)
	l.Fill(triangleWash, c.origin, older, newer)
	l.Dim = max(l.Dim, turned)
	l.Line(aaEdge, through(l.Box, older, newer)...)
	l.Dim = 0
	l.Line(aaEdge, older, newer)
	arrow(l.Scene, figure.AALine, c.origin, older)
	if mixed < 1 {
		l.Line(aaGuide, c.origin, mix)
		ring(l.Scene, mix)
	} else {
		l.drawFoot(c.origin, older, newer, mix)
	}
	v.part(l.Scene)
	arrow(l.Scene, figure.AALine, c.origin, newer)

	if turned > 0 {
		l.Beside(figure.Label{Text: "the mix before"}, c.place(1i).Minus(c.origin).Angle(), 7, c.place(1i))
	}
	nameResiduals(l.Scene, v.K, older, newer)
	l.Beside(figure.Label{Text: "${O}"}, c.origin.Minus(mix).Angle(), 6, c.origin)
	if v.part(l.Scene, "step"); mixed == 1 {
		l.nameFoot(c.origin, mix)
	}
}

// drawFlow turns step K's triangle until its ŷ is on R, and then grows the next from its Q.
func (l *lemmaPanel) drawFlow() (label func()) {
	const turning = 0.62 // of the time
	v := l.view
	l.Claim = v.Story()
	l.drawTrail()
	frame, turned, grown := v.Run.Steps[v.K].Frame, ease(v.Flow/turning), ease((v.Flow-turning)/(1-turning))
	c := l.home.towards(camera{l.home.origin, l.home.unit * asComplex(frame.Foot) / 1i}, turned)
	p, q, foot := c.place(asComplex(frame.P)), c.place(asComplex(frame.Q)), c.place(asComplex(frame.Foot))
	next := c.origin.Towards(l.home.place(asComplex(v.Run.Steps[v.K+1].Frame.Q)), grown)

	v.part(l.Scene, "step")
	l.Dim = 1 - min(1, 3*turned)*(1-grown)
	l.Line(aaEdge, through(l.Box, p, q)...)
	l.Dim = grown
	l.Fill(triangleWash, c.origin, p, q)
	l.Line(aaEdge, p, q)
	arrow(l.Scene, figure.AALine, c.origin, p)
	l.drawFoot(c.origin, p, q, foot)
	l.Dim = 1 - grown
	l.Fill(triangleWash, c.origin, q, next)
	l.Line(aaEdge, q, next)
	l.Dim = 0
	arrow(l.Scene, figure.AALine, c.origin, q)
	v.part(l.Scene, "step", "circle")
	arrow(l.Scene, figure.AALine, c.origin, next)

	return func() {
		name := func(letter string, k int, at figure.Point) {
			l.Beside(figure.Label{Text: figure.Symbol(letter, k), Ink: figure.AA}, at.Minus(c.origin).Angle(), 7, at)
		}
		v.part(l.Scene, "step", "circle")
		if grown > 0.5 {
			name("Q", v.K+1, next)
		}
		v.part(l.Scene, "step")
		if turned == 1 {
			name("P", v.K+1, q)
			return
		}
		name("Q", v.K, q)
		name("P", v.K, p)
		l.nameFoot(c.origin, foot)
	}
}
