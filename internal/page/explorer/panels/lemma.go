package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// lemmaPanel is the paper's Lemma 9, with the run's own triangle in the same picture.
type lemmaPanel struct {
	Panel
	view     View
	spectrum geometry.Spectrum
	origin   figure.Point
	unit     float64 // pixels per unit
}

func lemma(v View, width, height float64) Panel {
	const above, below = 27, 10
	l := lemmaPanel{Panel: Panel{Scene: figure.New(width, height)}, view: v, spectrum: v.Run.Spectrum()}
	// The scale is fixed, until the circle would drop out of sight.
	depth := max(0.6, 0.04-min(l.spectrum.Min, v.Fitted.Spectrum().Min))
	l.unit = min((height-above-below)/(1+depth), (width/2-12)/max(0.9, (1+depth)/2))
	l.origin = figure.Point{X: width / 2, Y: above + l.unit + (height-above-below-l.unit*(1+depth))/2}

	// Labels come last and in order of importance, so that they know every line.
	labelStage := l.drawStage()
	labelStep := l.drawStep()
	labelAngle := l.drawAngle()
	labelEigenvalues := l.addEigenvalueHandles()
	l.Beside(figure.Label{Text: "${R}"}, figure.Above, 6, l.onAxis(1)) // first, or a neighbour's name would take its place
	labelStep()
	labelAngle()
	labelEigenvalues()
	labelStage()

	l.Description = "A circle from " + figure.Fixed(l.spectrum.Min, 3) + " to " + figure.Fixed(l.spectrum.Max, 3) +
		" on the vertical axis, below the line y = 1. The widest angle OPQ has the sine " + figure.Fixed(l.spectrum.W0(), 3) + "."
	return l.Panel
}

func (l *lemmaPanel) place(p geometry.Point) figure.Point {
	return figure.Point{X: l.origin.X + l.unit*p.X, Y: l.origin.Y - l.unit*p.Y}
}

func (l *lemmaPanel) onAxis(y float64) figure.Point { return l.place(geometry.Point{Y: y}) }

func (l *lemmaPanel) locate(p figure.Point) geometry.Point {
	return geometry.Point{X: (p.X - l.origin.X) / l.unit, Y: (l.origin.Y - p.Y) / l.unit}
}

// drawStage draws what depends on W alone.
func (l *lemmaPanel) drawStage() (label func()) {
	center, radius, r := l.onAxis(l.spectrum.Center()), l.unit*l.spectrum.Radius(), l.onAxis(1)
	l.Ellipse(figure.Style{Ink: figure.Wash}, center, radius, radius)
	l.Line(figure.Grid, r, l.onAxis(-1))
	l.drawTicks()
	l.Line(figure.Style{Ink: figure.Text, Width: 1.3}, figure.Point{X: 2, Y: r.Y}, figure.Point{X: l.Width - 2, Y: r.Y})
	l.Ellipse(figure.Style{Ink: figure.Text, Width: 1.5}, center, radius, radius)
	l.Dots(figure.Text, 2.8, l.origin, r)
	l.Dots(figure.Muted, 2.2, center)

	return func() {
		l.view.part(l.Scene)
		origin := "${O}"
		if center == l.origin {
			origin = "${O} = ${C}"
		}
		l.Beside(figure.Label{Text: origin}, figure.Below/2, 5, l.origin)
		if center.Minus(l.origin).Length() > 4 && radius > HandleRadius {
			l.Beside(figure.Quiet("${C}"), figure.Left, 6, center)
		}
		l.Beside(figure.Quiet("${y} = 1"), figure.Above, 5, figure.Point{X: l.Width - 22, Y: r.Y}, figure.Point{X: 22, Y: r.Y})
	}
}

// drawTicks marks a longer spectrum on the circle's diameter.
func (l *lemmaPanel) drawTicks() {
	eigenvalues := l.view.Run.Eigenvalues
	if len(eigenvalues) <= 2 {
		return
	}
	var ticks []figure.Point
	drawn := make([]bool, int(l.Height)+1) // one tick to a row of pixels is enough
	for _, eigenvalue := range eigenvalues {
		if p := l.onAxis(l.view.Run.Damped(eigenvalue)); !drawn[int(p.Y)] {
			drawn[int(p.Y)] = true
			ticks = append(ticks, figure.Point{X: p.X - 4, Y: p.Y}, figure.Point{X: p.X + 4, Y: p.Y})
		}
	}
	l.Segments(figure.Style{Ink: figure.Muted, Width: max(0.5, 1.3-float64(len(ticks))/400)}, ticks...)
}

func (l *lemmaPanel) addEigenvalueHandles() (label func()) {
	l.view.part(l.Scene)
	run := l.view.Run
	ends := []struct {
		key, subscript string
		at             figure.Point
		direction      float64
	}{
		{"lmax", "max", l.onAxis(l.spectrum.Max), figure.Below / 2},
		{"lmin", "min", l.onAxis(l.spectrum.Min), figure.Below / 2},
	}
	for _, end := range ends {
		value := l.view.Setup.Number(end.key)
		l.addHandle(Handle{
			Name: end.key, Label: "λ" + end.subscript + " on the circle", At: end.at,
			Value: value, Min: -linear.MaxEigenvalue, Max: linear.MaxEigenvalue, ValueText: figure.Fixed(value, 3),
			Drag:  func(to figure.Point) settings.Changes { return set(end.key, eigenvalue(run.Undamped(l.locate(to).Y))) },
			Nudge: func(right, up float64) settings.Changes { return set(end.key, eigenvalue(value+0.01*(right+up))) },
		})
	}
	return func() {
		l.view.part(l.Scene)
		if l.spectrum.Radius() == 0 {
			l.Beside(figure.Label{Text: "${λ}_{min} = ${λ}_{max}"}, figure.Right, HandleRadius+8, ends[0].at)
			return
		}
		for _, end := range ends {
			text := "${λ}_{" + end.subscript + "}"
			if run.Damping < 1 {
				text = "damped " + text
			}
			l.Beside(figure.Label{Text: text}, end.direction, HandleRadius+4, end.at)
		}
	}
}

func degrees(radians float64) float64 { return radians * 180 / math.Pi }
