package panels

import (
	"math"
	"math/cmplx"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// addCenterHandle lets the reader slide the circle sideways, in two dimensions.
func (l *lemmaPanel) addCenterHandle() {
	const snap = 6 // pixels, within which the circle falls back onto the axis
	run := l.view.Run
	if l.view.part(l.Scene, "skew"); len(run.Start) != 2 || l.Faded || l.view.Exported {
		return
	}
	center := l.onDiameter(l.circle.Center().Y)
	at := center
	if l.home.pixels(l.circle.Radius()) < 3*HandleRadius { // the eigenvalues' handles would hide it
		if at.X -= math.Copysign(4*HandleRadius, run.Skew); !l.Inset(HandleRadius).Contains(at) {
			at.X = 2*center.X - at.X
		}
		l.Line(figure.Style{Ink: figure.Muted, Width: 1}, center, at)
	}
	put := func(skew float64) settings.Changes {
		return set("skew", clamp(linear.Round(skew, 3), max(linear.MaxDraggedSkew, math.Abs(run.Skew))))
	}
	skew, damping := run.Skew, run.Damping
	l.addHandle(Handle{
		Name: "skew", Label: "The circle’s centre, which slides sideways", At: at, Ink: figure.Muted, Idle: true,
		// The centre is at −skew, and the right arrow should raise the value.
		Value: 0 - skew, Min: min(-skew, -linear.MaxDraggedSkew), Max: max(-skew, linear.MaxDraggedSkew), ValueText: "skew " + figure.Fixed(skew, 3),
		Drag: func(to figure.Point) settings.Changes {
			if to.X += center.X - at.X; math.Abs(to.X-l.home.origin.X) < snap {
				return put(0)
			}
			return put(-real(l.home.locate(to)) / damping)
		},
		Step:  0.01,
		Nudge: func(right, up float64) settings.Changes { return put(skew - 0.01*(right+up)) },
	})
}

// drawEigenvalues marks them where the circle crosses the axis. A complex pair is drawn with its
// imaginary part across, which puts it inside the circle and in its mirror image.
func (l *lemmaPanel) drawEigenvalues() (label func()) {
	if l.circle.Skew == 0 {
		return func() {}
	}
	l.view.part(l.Scene)
	low, high := l.circle.Eigenvalues()
	var marks []figure.Point
	for _, z := range [...]complex128{high, low} {
		at := l.home.place(complex(imag(z), real(z)))
		reach := 5.5
		if _, distance := nearest([]figure.Point{l.onDiameter(l.circle.Min), l.onDiameter(l.circle.Max)}, at); distance < HandleRadius/2.0 {
			reach += HandleRadius // its tips then show around the handle
		}
		up, across := figure.Point{Y: reach}, figure.Point{X: reach}
		l.Fill(figure.Style{Ink: figure.Plain}, at.Plus(up), at.Plus(across), at.Minus(up), at.Minus(across))
		l.Reserve(at.Around(4))
		marks = append(marks, at)
	}
	if imag(high) != 0 { // the pair belongs together
		l.Line(figure.Style{Ink: figure.Plain, Width: 1, Dash: 2, Alpha: 0.5}, marks...)
	}
	return func() {
		l.view.part(l.Scene)
		away := float64(figure.Right)
		if l.circle.Skew < 0 {
			away, marks[0], marks[1], low, high = math.Pi, marks[1], marks[0], high, low
		}
		name := func(word, value string, at figure.Point) {
			if l.Width >= 300 {
				value = word + " " + value
			}
			l.Beside(figure.Label{Text: value, Ink: figure.Plain}, away, 9, at)
		}
		switch text := figure.Fixed(real(high), 2); {
		case cmplx.Abs(high-low) < 0.01:
			name("eigenvalue", text+", twice", marks[0])
		case imag(high) != 0:
			name("eigenvalues", text+" ± "+figure.Fixed(math.Abs(imag(high)), 2)+"${i}", marks[0])
		default:
			name("eigenvalue", text, marks[0])
			name("eigenvalue", figure.Fixed(real(low), 2), marks[1])
		}
	}
}

func eigenvaluesText(c linear.Circle) string {
	low, high := c.Eigenvalues()
	if imag(high) >= 0.005 {
		return "It has left the axis, and the eigenvalues are " + figure.Fixed(real(high), 2) + " ± " + figure.Fixed(imag(high), 2) + "i."
	}
	return "It meets the axis at the eigenvalues, " + figure.Fixed(real(low), 2) + " and " + figure.Fixed(real(high), 2) + "."
}
