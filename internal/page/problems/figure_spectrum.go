package problems

import (
	"math"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
)

func (f Figures) spectrumCaption() Caption {
	if f.Spectrum == nil {
		return Caption{}
	}
	c, radius := Caption{Title: "The Jacobian’s eigenvalues"}, f.RadiusInWords()
	if !f.Affine() {
		c.Title += " at the solution"
	}
	switch spectrum := f.Spectrum; {
	case !spectrum.Settled && spectrum.RadiusKnown():
		c.Remark = "These are rough estimates of the extreme ones, which had not settled. The spectral radius is about " + radius + "."
	case !spectrum.Settled:
		c.Remark = "The grey dots are rough estimates, which had not settled and may be far from the eigenvalues. The spectral radius is not known."
	case len(spectrum.Doubtful) > 0 && spectrum.Complete:
		c.Remark = "Rounding decides where the grey dots lie, so they may be far from the eigenvalues. The spectral radius is " + radius + "."
	case len(spectrum.Doubtful) > 0:
		c.Remark = "These are estimates. The grey ones change when they are computed again, so they may be far from the eigenvalues. The spectral radius is " + radius + "."
	case spectrum.Complete:
		c.Remark = "The spectral radius is " + radius + "."
	default:
		c.Remark = "These are estimates of the extreme ones. The spectral radius is " + radius + "."
	}
	return c
}

// plane fits the complex plane into a scene, with equal scales and a reach round 0.
func plane(s *figure.Scene, center complex128, across, up float64) (at func(complex128) figure.Point, scale float64) {
	scale = min((s.Width-24)/(2*across), (s.Height-24)/(2*up))
	return func(z complex128) figure.Point {
		return s.Center().Plus(figure.Point{X: real(z - center), Y: -imag(z - center)}.Times(scale))
	}, scale
}

func (f Figures) drawSpectrum(s *figure.Scene) {
	reach := 1.08 * max(1, f.Spectrum.Radius)
	at, scale := plane(s, 0, 1.1*reach, reach)
	s.Segments(figure.Grid, at(complex(-1.1*reach, 0)), at(complex(1.1*reach, 0)), at(complex(0, -reach)), at(complex(0, reach)))
	s.Ellipse(figure.Style{Ink: figure.Muted, Width: 1}, at(0), scale, scale)
	dots := func(ink figure.Ink, size float64, values []complex128) {
		var marks []figure.Point
		for _, z := range values {
			marks = append(marks, at(z))
		}
		s.Dots(ink, size, marks...)
	}
	dots(figure.Muted, 1.6, f.Spectrum.Doubtful)
	dots(figure.Theory, 2.6, f.Spectrum.Eigenvalues)
	s.Text(figure.Quiet("1"), at(1).Plus(figure.Point{X: 6, Y: 11}), figure.Start)
	s.Text(figure.Quiet("−1"), at(-1).Plus(figure.Point{X: -6, Y: 11}), figure.End)
	s.Text(figure.Quiet("${i}"), at(1i).Plus(figure.Point{X: 6, Y: -8}), figure.Start)
	s.Beside(figure.Quiet("unit circle"), figure.Above/2, 8, at(complex(math.Sqrt2/2, math.Sqrt2/2)))
}

func (f Figures) circleCaption() Caption {
	circle, applies := f.Circle()
	if !applies {
		return Caption{}
	}
	rate := func(x float64) string { return study.Rate(x, circle.Norm()) }
	extent := "It runs from λmin = " + rate(circle.Min) + " to λmax = " + rate(circle.Max)
	if circle.Radius() < 1e-9 {
		extent = "It is a single point, since λmin = λmax = " + rate(circle.Max)
	}
	title := "This problem’s circle"
	if !f.Spectrum.Settled {
		title += ", from rough estimates"
	}
	return Caption{title, extent + ". The largest sin ∠OPQ is w₀ = " + rate(circle.W0()) + ", so the bound √(w₀‖W‖) is " + rate(circle.RateBound()) + "."}
}

// drawCircle draws the lemma's circle and line, and the triangle with the widest angle.
func (f Figures) drawCircle(s *figure.Scene) {
	circle, _ := f.Circle()
	widestP, widestQ := circle.Widest()
	low := min(circle.Min, 0)
	at, scale := plane(s, complex(0, (1+low)/2), 1.3, (1-low)/2+0.16)
	point := func(p geometry.Point) figure.Point { return at(complex(p.X, p.Y)) }
	o, p, q, level := at(0), point(widestP), point(widestQ), at(1i).Y

	s.Line(figure.Grid, at(complex(0, low-0.08)), at(1.08i))
	s.Line(figure.Style{Ink: figure.Text, Width: 1.2}, figure.Point{X: 8, Y: level}, figure.Point{X: s.Width - 8, Y: level})
	s.Ellipse(figure.Style{Ink: figure.Text, Width: 1.2}, at(complex(0, circle.Center())), scale*circle.Radius(), scale*circle.Radius())
	s.Line(figure.Style{Ink: figure.Theory, Width: 1.8}, o, p, q)
	s.Dots(figure.Theory, 3.2, p, q)
	bottom, top := at(complex(0, circle.Min)), at(complex(0, circle.Max))
	s.Dots(figure.Text, 2.6, o, bottom, top)

	s.Beside(figure.Label{Text: "${O}"}, figure.Left, 7, o)
	s.Beside(figure.Label{Text: "${P}", Ink: figure.Theory}, figure.Above, 7, p)
	s.Beside(figure.Label{Text: "${Q}", Ink: figure.Theory}, figure.Right, 7, q)
	if circle.Radius() < 1e-9 {
		return
	}
	s.Beside(figure.Label{Text: "${λ}_{max}"}, 1.5*figure.Below, 8, top)
	s.Beside(figure.Label{Text: "${λ}_{min}"}, figure.Below/2, 7, bottom)
}
