package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// lemmaPanel is the paper's Lemma 9: a line, a circle, and one triangle between them. That is the
// run's step, or the widest angle.
type lemmaPanel struct {
	Panel
	view   View
	circle linear.Circle
	home   camera // the lemma's own frame
}

func lemma(v View, width, height float64) Panel {
	const above, below = 27, 10
	l := lemmaPanel{Panel: Panel{Scene: figure.New(width, height)}, view: v, circle: v.Run.Circle()}
	// The scale is fixed, until the circle would drop out of sight.
	depth := max(0.6, 0.04-min(l.circle.Min, v.Held.Min))
	unit := min((height-above-below)/(1+depth), (width-8)/(1+depth))
	for _, c := range [...]geometry.Circle{l.circle.Circle, v.Held} {
		if c.Skew != 0 {
			unit = min(unit, (width/2-HandleRadius-3)/(math.Abs(c.Skew)+c.Radius()))
		}
	}
	l.home = camera{figure.Point{X: width / 2, Y: above + unit + (height-above-below-unit*(1+depth))/2}, complex(unitPixels/unit, 0)}
	l.Description = "A circle between the two eigenvalues on the vertical axis, below a line at height 1."
	if l.circle.Skew != 0 {
		l.Description = "A circle that the skew has slid off the vertical axis, below a line at height 1. " + eigenvaluesText(l.circle)
	}

	if v.phase() <= Beats[takeStep] { // the leap is the subject, in another panel
		l.Dim = 0.75
		l.drawStage(l.home)
		return l.Panel
	}
	if v.phase() < Beats[turnAndScale] {
		l.drawMotion()
		return l.Panel
	}
	// Labels come last and in order of importance, so that they know every line.
	l.drawStage(l.home)
	labelEigenvalues := l.drawEigenvalues()
	var labelTriangle func()
	switch {
	case v.ShowsWidest():
		labelTriangle = l.drawAngle()
	case v.flows():
		labelTriangle = l.drawFlow()
	default:
		labelTriangle = l.drawStep()
	}
	labelEnds := l.addEndHandles()
	l.addCenterHandle()
	v.part(l.Scene)
	l.Beside(figure.Label{Text: "${R}"}, figure.Above, 6, l.home.place(1i)) // first, or a neighbour's name would take its place
	labelTriangle()
	labelEigenvalues()
	labelEnds()
	l.Beside(figure.Label{Text: "${O}"}, figure.Below/2, 5, l.home.origin)
	return l.Panel
}

// ShowsWidest reports whether the lemma's figure has the widest angle in front, and not the step.
func (v View) ShowsWidest() bool {
	if choice := v.Setup.Word("triangle"); choice != "auto" || v.phase() < 1 {
		return choice == "widest" && v.phase() == 1
	}
	if !v.Shows("step", "circle") || !v.Shows("widest") {
		return v.Shows("widest")
	}
	return v.Setup.Has("p") || v.Setup.Has("q") || v.K >= 2 && !v.Run.Steps[v.K].Framed || v.Run.Done() && v.Run.Last() <= 2 && !v.Run.HasTriangles()
}

// onDiameter is the point at some height on the circle's upright diameter.
func (l *lemmaPanel) onDiameter(height float64) figure.Point {
	return l.home.place(complex(l.circle.Center().X, height))
}

// drawStage draws what depends on W alone.
func (l *lemmaPanel) drawStage(c camera) {
	center, radius, r := c.place(asComplex(l.circle.Center())), c.pixels(l.circle.Radius()), c.place(1i)
	l.Ellipse(figure.Style{Ink: figure.Wash}, center, radius, radius)
	l.Line(figure.Grid, r, c.place(complex(0, min(0, l.circle.Min))))
	l.drawTicks()
	l.Line(figure.Style{Ink: figure.Text, Width: 1.3}, through(l.Box, r, c.place(1+1i))...)
	l.Ellipse(figure.Style{Ink: figure.Text, Width: 1.5}, center, radius, radius)
	l.Dots(figure.Text, 2.8, c.origin, r)
}

// drawTicks marks a longer spectrum on the circle's diameter.
func (l *lemmaPanel) drawTicks() {
	eigenvalues := l.view.Run.Eigenvalues
	if len(eigenvalues) <= 2 {
		return
	}
	var ticks []figure.Point
	drawn, unit := make([]bool, int(l.Height)+1), l.home.pixels(1) // one tick to a row of pixels is enough
	for _, eigenvalue := range eigenvalues {
		if x, y := l.home.origin.X, l.home.origin.Y-unit*l.view.Run.Damped(eigenvalue); !drawn[int(y)] {
			drawn[int(y)] = true
			ticks = append(ticks, figure.Point{X: x - 4, Y: y}, figure.Point{X: x + 4, Y: y})
		}
	}
	l.Segments(figure.Style{Ink: figure.Muted, Width: max(0.5, 1.3-float64(len(ticks))/400)}, ticks...)
}

func (l *lemmaPanel) addEndHandles() (label func()) {
	l.view.part(l.Scene)
	run, low, high := l.view.Run, l.view.Setup.Number("lmin"), l.view.Setup.Number("lmax")
	ends := [...]struct {
		key   string
		value float64
		at    figure.Point
	}{{"lmax", high, l.onDiameter(l.circle.Max)}, {"lmin", low, l.onDiameter(l.circle.Min)}}
	gap := ends[0].at.Minus(ends[1].at).Length()
	// One handle hides the other, so the way that the reader pulls must say which is meant.
	together := gap < HandleRadius && len(run.Eigenvalues) > 1
	for _, end := range ends {
		drag := func(to figure.Point) settings.Changes {
			value := eigenvalue(run.Undamped(imag(l.home.locate(to))))
			if together {
				return settings.Changes{"lmin": settings.Format(min(low, value)), "lmax": settings.Format(max(high, value))}
			}
			return set(end.key, value)
		}
		l.addHandle(Handle{
			Name: end.key, Label: "λ" + end.key[1:] + " on the circle", At: end.at,
			Value: end.value, Min: -linear.MaxEigenvalue, Max: linear.MaxEigenvalue, ValueText: figure.Rate(end.value, 3),
			Drag:  drag,
			Step:  0.01,
			Nudge: func(right, up float64) settings.Changes { return set(end.key, eigenvalue(end.value+0.01*(right+up))) },
		})
	}
	return func() {
		l.view.part(l.Scene)
		damped := ""
		if run.Damping < 1 {
			damped = "damped "
		}
		if gap < 2*HandleRadius { // two names could land the wrong way up
			joint := ", "
			if l.circle.Radius() == 0 {
				joint = " = "
			}
			l.Beside(figure.Label{Text: damped + "${λ}_{min}" + joint + "${λ}_{max}"}, figure.Right, HandleRadius+8, ends[1].at)
			return
		}
		for _, end := range ends {
			text := damped + "${λ}_{" + end.key[1:] + "}"
			l.Beside(figure.Label{Text: text}, figure.Below/2, HandleRadius+4, end.at)
		}
	}
}

func degrees(radians float64) float64 { return radians * 180 / math.Pi }
