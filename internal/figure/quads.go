package figure

import "github.com/andersonlab/andersonlab/internal/figure/quad"

// Quads appends the shapes to data, encoded for the canvas. The first is the paper, which covers the
// previous frame more cheaply than clearing it would.
func (s *Scene) Quads(data []byte, theme Theme) []byte {
	right, bottom := float32(s.Width+1), float32(s.Height+1)
	paper := quad.Quad{Kind: quad.Patch, Color: Paper.rgb(theme)<<8 | 0xff, Numbers: [8]float32{-1, -1, right, -1, -1, bottom, right, bottom}}
	data = paper.Append(data)

	for _, shape := range s.shapes {
		style, points := shape.style, shape.points
		q := quad.Quad{Color: style.Ink.rgb(theme)<<8 | uint32(255*style.Alpha+0.5), Stroke: float32(style.Width / 2)}
		emit := func(kind quad.Kind, a, b, c, d Point) {
			q.Kind, q.Numbers = kind, [8]float32{
				float32(a.X), float32(a.Y), float32(b.X), float32(b.Y),
				float32(c.X), float32(c.Y), float32(d.X), float32(d.Y),
			}
			data = q.Append(data)
		}
		stroke := Point{style.Width / 2, style.Dash}
		switch shape.kind {
		case polyline:
			along := 0.0
			for i := 1; i < len(points); i++ {
				emit(quad.Capsule, points[i-1], points[i], stroke, Point{X: along})
				along += points[i].Minus(points[i-1]).Length()
			}
		case segments:
			for i := 0; i < len(points); i += 2 {
				emit(quad.Capsule, points[i], points[i+1], stroke, Point{})
			}
		case ellipse:
			emit(quad.Ellipse, points[0], points[1], Point{shape.clip.X, shape.clip.Y}, Point{shape.clip.Right(), shape.clip.Bottom()})
		case strip:
			for i := 2; i < len(points); i += 2 {
				emit(quad.Patch, points[i-2], points[i-1], points[i], points[i+1])
			}
		}
	}
	return data
}
