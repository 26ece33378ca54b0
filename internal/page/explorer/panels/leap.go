package panels

import (
	"math"
	"math/cmplx"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
)

// A leapLine is the line through step k's last two points, in the plane. For an affine map their two
// steps give the step from every point on it. A place on it is a weight: 0 at the older point, and 1 at the newer.
type leapLine struct {
	k                int
	points, steps    [2]complex128
	f                [2][]float64 // the residuals, in all their dimensions
	best, first, end float64      // the weight with the shortest step, and those between which the line is drawn
}

// newLeapLine takes the nearest step that has two points, and that the run goes on from.
func newLeapLine(run *linear.Run, k int) leapLine {
	l := leapLine{k: max(0, min(max(1, k), run.Last()-1)), best: 1}
	for i, j := range [2]int{max(0, l.k-1), l.k} {
		l.points[i], l.steps[i], l.f[i] = run.Plane().At(run.X(j)), complex(run.Damping, 0)*run.Plane().At(run.F(j)), run.F(j)
	}
	way := vector.Sub(make([]float64, len(l.f[0])), l.f[1], l.f[0])
	if size := vector.Norm(way); size > 1e-12*vector.Norm(l.f[0]) && size > 1e-300 {
		vector.Scale(way, 1/size, way)
		l.best = -floats.Dot(l.f[0], way) / size
	}
	reach := max(0.6, 0.6*math.Abs(l.best-1))
	l.first, l.end = min(0, l.best-reach), max(1, l.best+reach)
	return l
}

func between(pair [2]complex128, weight float64) complex128 {
	return pair[0] + complex(weight, 0)*(pair[1]-pair[0])
}

// length is that of the predicted step, as a share of the last real one.
func (l leapLine) length(weight float64) float64 {
	f := vector.Sub(make([]float64, len(l.f[0])), l.f[1], l.f[0])
	vector.Scale(f, weight, f)
	vector.AddScaled(f, 1, l.f[0])
	return min(vector.Norm(f)/max(vector.Norm(l.f[1]), 1e-300), 1e300)
}

// camera holds the line and its steps, and the answer too unless that is far off.
func (l leapLine) camera(box figure.Box) camera {
	here := l.points[1]
	var held []complex128
	for _, weight := range []float64{l.first, l.end} {
		held = append(held, between(l.points, weight)-here, between(l.points, weight)+between(l.steps, weight)-here)
	}
	if cmplx.Abs(here) < 2*cmplx.Abs(held[2]-held[0]) {
		held = append(held, -here)
	}
	return framing(box, held...).about(-here)
}

// sweep is the weight that the motion has reached: past the best, so that the step grows again, and back to it.
func (l leapLine) sweep(phase float64) float64 {
	const turn = 0.65
	t, beyond := (phase-Beats[twoSteps])/(Beats[slideAlong]-Beats[twoSteps]), l.end
	if l.best < 1 {
		beyond = l.best - (l.end-l.first)*0.3
	}
	return 1 + (beyond-1)*ease(t/turn) + (l.best-beyond)*ease((t-turn)/(1-turn))
}

func (l leapLine) arrow(s *figure.Scene, c camera, style figure.Style, weight, grown float64) (tail, tip figure.Point) {
	at := between(l.points, weight)
	tail = c.place(at)
	tip = tail.Towards(c.place(at+between(l.steps, weight)), grown)
	if s.Inset(-200).Contains(tail) && s.Inset(-200).Contains(tip) {
		arrow(s, style, tail, tip)
	}
	return tail, tip
}

// drawLine draws the line with some of its predicted steps, and then the two real ones.
func (l leapLine) drawLine(s *figure.Scene, c camera, shown, grown float64) {
	const predicted = 12
	dim := s.Dim
	s.Dim = max(dim, 1-shown)
	s.Line(figure.Style{Ink: figure.Muted, Width: 1}, c.place(between(l.points, l.first)), c.place(between(l.points, l.end)))
	s.Dim = 1 - 0.4*(1-s.Dim)
	for i := range predicted + 1 {
		l.arrow(s, c, figure.Style{Ink: figure.Muted, Width: 1}, l.first+(l.end-l.first)*float64(i)/predicted, 1)
	}
	s.Dim = dim
	for weight := range 2 {
		tail, _ := l.arrow(s, c, figure.Style{Ink: figure.Plain, Width: 2}, float64(weight), grown)
		s.Dots(figure.Plain, 4, tail)
	}
}

// drawMotion draws the beats before the triangle's: two steps, the slide along their line, and the leap.
func (l leapLine) drawMotion(s *figure.Scene, c camera, v View) (label func()) {
	phase := v.phase()
	s.Dim = progress(showArrows, phase)
	defer func() { s.Dim = 0 }()
	l.drawLine(s, c, min(1, 12*(phase-Beats[twoSteps])), v.entrance())
	if phase == Beats[twoSteps] {
		return func() { l.namePoints(s, c) }
	}
	tail, tip := l.arrow(s, c, figure.Style{Ink: figure.AA, Width: 2.5}, l.sweep(phase), 1)
	ring(s, tail)
	if leapt := progress(takeStep, phase); leapt > 0 {
		s.Dots(figure.AA, 5.5, tail.Towards(tip, leapt))
	}
	return func() {
		if phase > Beats[takeStep] {
			return
		}
		if phase == Beats[takeStep] {
			s.Beside(figure.Label{Text: figure.Symbol("x", l.k+1), Ink: figure.AA}, tip.Minus(tail).Angle(), 8, tip)
		}
		if phase >= Beats[slideAlong] {
			s.Beside(figure.Label{Text: "shortest step", Ink: figure.AA}, tail.Minus(tip).Angle(), 8, tail)
		}
		l.namePoints(s, c)
	}
}

func (l leapLine) namePoints(s *figure.Scene, c camera) {
	for i, at := range l.points {
		tail := c.place(at)
		s.Beside(figure.Label{Text: figure.Symbol("x", max(0, l.k-1+i)), Ink: figure.Plain}, tail.Minus(c.place(at+l.steps[i])).Angle(), 8, tail)
	}
}

// leapPanel lets the reader slide a point along the line, and find its shortest step.
func leapPanel(v View, width, height float64) Panel {
	p, l := Panel{Scene: figure.New(width, height)}, newLeapLine(v.Run, v.K)
	p.Description = "The last two points, each with its step as an arrow, and the predicted step from each point on their line."
	c := l.camera(margins(p.Box))
	p.Dots(figure.Text, 3.5, c.origin)
	nameAnswer := func() { p.Beside(figure.Label{Text: "answer"}, figure.Above, 7, c.origin) }
	if v.phase() < Beats[takeStep] {
		l.drawMotion(p.Scene, c, v)()
		nameAnswer()
		p.Claim = v.Story()
		return p
	}
	if p.Claim = v.Race(); l.k == 0 { // there is only one point
		return p
	}

	l.drawLine(p.Scene, c, 1, 1)
	limit := Settings.Field("mix").Max
	weight, first, end := v.Setup.Number("mix"), max(l.first, -limit), min(l.end, limit)
	isFound := l.length(weight) <= l.length(l.best)+0.005*min(1, l.length(first)) || v.phase() < 1
	p.Claim = claim.At(claim.YourLeap, l.k, l.length(weight))
	var best, bestTip figure.Point
	showsBest := isFound || !v.Setup.Flag("conceal")
	if showsBest {
		best, bestTip = l.arrow(p.Scene, c, figure.Style{Ink: figure.AA, Width: 2.5}, l.best, 1)
		ring(p.Scene, best)
		p.Claim = claim.At(claim.ShortestLeap, l.k, l.length(weight), l.length(l.best))
	}
	tail, tip := l.arrow(p.Scene, c, figure.Style{Ink: figure.Text, Width: 1.6}, weight, 1)

	put := func(weight float64) settings.Changes {
		return settings.Changes{"mix": settings.Format(linear.Round(max(first, min(weight, end)), 3)), "phase": ""}
	}
	at, stride := p.Inset(HandleRadius+2).Clamp(tail), (end-first)/100
	p.addHandle(Handle{
		Name: "leap", Label: "Your point on the line", At: at, Value: weight, Min: first, Max: end, Step: stride,
		ValueText: "its step is " + figure.Short(l.length(weight)) + " times as long as the last",
		Nudge:     func(right, up float64) settings.Changes { return put(weight + stride*(right+up)) },
		Drag: func(to figure.Point) settings.Changes {
			if way := l.points[1] - l.points[0]; cmplx.Abs(way) > 1e-300 {
				return put(real((c.locate(p.Clamp(to)) - l.points[0]) / way))
			}
			return nil
		},
	})
	if showsBest {
		text := "shortest: AA(1) steps from here"
		if width < 450 { // it would lie across the arrows
			text = "shortest"
		}
		p.Beside(figure.Label{Text: text, Ink: figure.AA}, best.Minus(bestTip).Angle(), HandleRadius+5, best)
	}
	if !isFound {
		p.Beside(figure.Label{Text: "your point"}, tail.Minus(tip).Angle(), HandleRadius+6, at)
	}
	l.namePoints(p.Scene, c)
	nameAnswer()
	return p
}
