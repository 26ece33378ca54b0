package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
)

var aaGuide = figure.Style{Ink: figure.AA, Width: 1, Dash: 2.5}

// markP and markQ are the diamond and the disc that stand for steps k − 1 and k in every panel.
func markP(s *figure.Scene, at figure.Point) {
	if !s.Clip.Contains(at) {
		return
	}
	const r = 5.2
	top, right := at.Plus(figure.Point{Y: -r}), at.Plus(figure.Point{X: r})
	bottom, left := at.Plus(figure.Point{Y: r}), at.Plus(figure.Point{X: -r})
	s.Strip(figure.Style{Ink: figure.AA}, top, right, left, bottom)
	s.Line(figure.Style{Ink: figure.AA, Width: 1.5}, top, right, bottom, left, top)
	s.Reserve(at.Around(3))
}

func markQ(s *figure.Scene, at figure.Point) {
	if s.Clip.Contains(at) {
		s.Dots(figure.AA, 5.2, at)
		s.Reserve(at.Around(3))
	}
}

// ring is a hollow dot, for a point that is a mix of others.
func ring(s *figure.Scene, ink figure.Ink, at figure.Point) {
	s.Dots(ink, 4.5, at)
	s.Dots(figure.Paper, 2.9, at)
}

func arrowhead(s *figure.Scene, style figure.Style, tip figure.Point, heading float64) {
	style.Dash = 0
	s.Line(style, tip.Minus(figure.Polar(9, heading-0.45)), tip, tip.Minus(figure.Polar(9, heading+0.45)))
}

// angleArc marks the angle at a vertex between the directions to a and b.
func angleArc(s *figure.Scene, ink figure.Ink, vertex, a, b figure.Point, radius float64) {
	const pieces = 10
	u, v := a.Minus(vertex), b.Minus(vertex)
	from, turn := u.Angle(), math.Atan2(u.Cross(v), u.Dot(v))
	arc, wedge := make([]figure.Point, 0, pieces+1), make([]figure.Point, 0, 2*pieces+2)
	for i := range pieces + 1 {
		p := vertex.Plus(figure.Polar(radius, from+turn*float64(i)/pieces))
		arc, wedge = append(arc, p), append(wedge, vertex, p)
	}
	s.Strip(figure.Style{Ink: ink, Alpha: 0.16}, wedge...)
	s.Line(figure.Style{Ink: ink, Width: 1.4}, arc...)
}

// rightAngle marks that the directions from a corner to a and b are perpendicular.
func rightAngle(s *figure.Scene, ink figure.Ink, corner, a, b figure.Point) {
	if min(a.Minus(corner).Length(), b.Minus(corner).Length()) < 20 {
		return
	}
	u, v := a.Minus(corner).Unit().Times(9), b.Minus(corner).Unit().Times(9)
	s.Line(figure.Style{Ink: ink, Width: 1}, corner.Plus(u), corner.Plus(u).Plus(v), corner.Plus(v))
}
