package figure

import "math"

// NameApart names a line near a preferred share of its length, where no other line is as near to
// the name. If there is no such place, the name stands in a corner beside a sample of the line.
func (c Chart) NameApart(name string, style Style, line []Point, preferred float64, others ...[]Point) {
	label := Label{Text: name, Ink: style.Ink, Optional: true}
	width, height := label.size()
	for _, spot := range Spots(c.Plot.Inset(-1), line, preferred) {
		for _, way := range [...]Point{{1, -1}, {-1, 1}, {-1, -1}, {1, 1}, {0, -1}, {0, 1}} {
			center := spot.Plus(Point{way.X * (width/2 + 3), way.Y * (height/2 + 3)})
			own := gap(center, line)
			for _, other := range others {
				if gap(center, other) < 1.3*own {
					own = math.NaN()
				}
			}
			if !math.IsNaN(own) && c.Plot.Inset(-8).Encloses(Box{center.X - width/2, center.Y - height/2, width, height}) && c.Text(label, center, Middle) {
				return
			}
		}
	}
	for _, corner := range [...]Point{{c.Plot.Right() - width, c.Plot.Y + 0.6*height}, {c.Plot.X + 28, c.Plot.Bottom() - 2.8*height}} {
		for row := 0.0; row < 3 && len(line) > 0; row++ {
			if at := corner.Plus(Point{Y: height * row}); c.Text(label, at, Start) {
				c.Line(style, at.Minus(Point{X: 24}), at.Minus(Point{X: 4}))
				return
			}
		}
	}
}

// gap is the distance from a point to a line.
func gap(p Point, line []Point) float64 {
	least := math.Inf(1)
	for i := 1; i < len(line); i++ {
		way, to := line[i].Minus(line[i-1]), p.Minus(line[i-1])
		off := to.Minus(way.Times(max(0, min(to.Dot(way)/max(way.Dot(way), 1e-12), 1))))
		least = min(least, off.Dot(off))
	}
	return math.Sqrt(least)
}
