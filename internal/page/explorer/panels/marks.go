package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
)

var (
	aaEdge       = figure.Style{Ink: figure.AA, Width: 1.1}
	aaGuide      = figure.Style{Ink: figure.AA, Width: 1.1, Dash: 2.5}
	triangleWash = figure.Style{Ink: figure.AA, Alpha: 0.11}
)

// markRunner marks where a method has got to by step K.
func markRunner(s *figure.Scene, ink figure.Ink, at figure.Point) {
	if s.Clip.Contains(at) {
		s.Dots(figure.Paper, 7.5, at)
		s.Dots(ink, 6, at)
		s.Reserve(at.Around(4))
	}
}

// ring is a hollow dot, for a point that is a mix of others.
func ring(s *figure.Scene, at figure.Point) {
	s.Dots(figure.AA, 4.5, at)
	s.Dots(figure.Paper, 2.9, at)
}

// arrow draws a vector. Its head shrinks with it.
func arrow(s *figure.Scene, style figure.Style, tail, tip figure.Point) {
	way := tip.Minus(tail)
	if way.Length() < 1 {
		return
	}
	back := way.Unit().Times(-min(9, 0.6*way.Length()))
	side := figure.Point{X: -back.Y, Y: back.X}.Times(0.36)
	base := tip.Plus(back)
	s.Line(style, tail, base)
	s.Fill(figure.Style{Ink: style.Ink}, tip, base.Plus(side), base.Minus(side))
	s.Line(figure.Style{Ink: style.Ink, Width: 1.2}, tip, base.Plus(side), base.Minus(side), tip) // which smooths its edges
}

// through is the line through two points, long enough to cross a box.
func through(box figure.Box, p, q figure.Point) []figure.Point {
	way := q.Minus(p).Unit()
	middle := p.Plus(way.Times(box.Center().Minus(p).Dot(way)))
	way = way.Times(box.Width + box.Height)
	return []figure.Point{middle.Minus(way), middle.Plus(way)}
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
