package figure

import (
	"math"
	"slices"
)

// A Point is a position or a displacement.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// Polar is the displacement with this length, at an angle clockwise from the right.
func Polar(length, angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{length * cos, length * sin}
}

// Plus is p + q.
func (p Point) Plus(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Minus is p − q.
func (p Point) Minus(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times is p scaled by t.
func (p Point) Times(t float64) Point { return Point{t * p.X, t * p.Y} }

// Towards is the point a share t of the way from p to q.
func (p Point) Towards(q Point, t float64) Point { return p.Plus(q.Minus(p).Times(t)) }

// Dot is p · q.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross is p × q.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Length is ‖p‖.
func (p Point) Length() float64 { return math.Sqrt(p.Dot(p)) }

// Angle is p's direction, as in [Polar].
func (p Point) Angle() float64 { return math.Atan2(p.Y, p.X) }

// Unit is p at length 1. The zero vector points right.
func (p Point) Unit() Point {
	if length := p.Length(); length > 0 {
		return p.Times(1 / length)
	}
	return Point{1, 0}
}

// Around is the square that just holds a disc about p.
func (p Point) Around(radius float64) Box {
	return Box{p.X - radius, p.Y - radius, 2 * radius, 2 * radius}
}

// A Box is a rectangle, by its top left corner and its size.
type Box struct {
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// Right is the position of the right edge.
func (b Box) Right() float64 { return b.X + b.Width }

// Bottom is the position of the bottom edge.
func (b Box) Bottom() float64 { return b.Y + b.Height }

// Center is the middle of the box.
func (b Box) Center() Point { return Point{b.X + b.Width/2, b.Y + b.Height/2} }

// At is the point that is some shares of the way across the box and up it.
func (b Box) At(across, up float64) Point {
	return Point{b.X + across*b.Width, b.Bottom() - up*b.Height}
}

// Inset is the box with a margin taken off every side.
func (b Box) Inset(margin float64) Box {
	return Box{b.X + margin, b.Y + margin, b.Width - 2*margin, b.Height - 2*margin}
}

// Contains reports whether p is in the box or on its edge.
func (b Box) Contains(p Point) bool {
	return p.X >= b.X && p.X <= b.Right() && p.Y >= b.Y && p.Y <= b.Bottom()
}

// Encloses reports whether all of c is in the box.
func (b Box) Encloses(c Box) bool {
	return b.Contains(Point{c.X, c.Y}) && b.Contains(Point{c.Right(), c.Bottom()})
}

// Clamp is the point of the box nearest to p.
func (b Box) Clamp(p Point) Point {
	return Point{max(b.X, min(p.X, b.Right())), max(b.Y, min(p.Y, b.Bottom()))}
}

// ClipSegment returns the part of the segment pq that is in the box (Liang and Barsky's method).
func (b Box) ClipSegment(p, q Point) (from, to Point, visible bool) {
	hasP, hasQ := b.Contains(p), b.Contains(q)
	if hasP && hasQ {
		return p, q, true
	}
	if hasQ { // measure from the near end, where rounding is small
		to, from, visible = b.ClipSegment(q, p)
		return from, to, visible
	}
	enter, leave, d := 0.0, 1.0, q.Minus(p)
	for _, edge := range [4][2]float64{{-d.X, p.X - b.X}, {d.X, b.Right() - p.X}, {-d.Y, p.Y - b.Y}, {d.Y, b.Bottom() - p.Y}} {
		switch outwards, room := edge[0], edge[1]; {
		case outwards < 0:
			enter = max(enter, room/outwards)
		case outwards > 0:
			leave = min(leave, room/outwards)
		case !(room >= 0):
			return p, q, false
		}
	}
	from, to = b.Clamp(p.Towards(q, enter)), b.Clamp(p.Towards(q, leave))
	return from, to, enter < leave && b.Contains(from) && b.Contains(to)
}

// clipPolygon cuts a convex polygon by each edge of the box in turn (Sutherland and Hodgman's method).
func (b Box) clipPolygon(corners []Point) []Point {
	if !slices.ContainsFunc(corners, func(p Point) bool { return !b.Contains(p) }) {
		return corners
	}
	for _, edge := range [4]struct {
		inwards Point
		offset  float64
	}{{Point{1, 0}, b.X}, {Point{-1, 0}, -b.Right()}, {Point{0, 1}, b.Y}, {Point{0, -1}, -b.Bottom()}} {
		var kept []Point
		for i, p := range corners {
			q := corners[(i+1)%len(corners)]
			here, there := p.Dot(edge.inwards)-edge.offset, q.Dot(edge.inwards)-edge.offset
			if here >= 0 {
				kept = append(kept, p)
			}
			if here*there < 0 {
				kept = append(kept, p.Towards(q, here/(here-there)))
			}
		}
		corners = kept
	}
	return corners
}
