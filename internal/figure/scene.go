// Package figure describes a picture as data. A [Scene] is a few kinds of shape, and labels that keep
// out of each other's way. Two painters read it, [Scene.SVG] and the canvas, through [Scene.Quads].
// A [Chart] adds axes to a scene, a [Sheet] holds several, and a [Print] makes an SVG or TikZ file of it.
//
// Coordinates are CSS pixels from the top left.
package figure

import "math"

// A Style is how a shape is painted.
type Style struct {
	Ink   Ink
	Width float64 // of the stroke; 0 fills the shape
	Dash  float64 // the length of dashes, which is also that of the gaps; 0 is solid
	Alpha float64 // 0 means opaque
}

// The line styles that mean the same on every page.
var (
	AALine     = Style{Ink: AA, Width: 2}
	PlainLine  = Style{Ink: Plain, Width: 1.4}
	TheoryLine = Style{Ink: Theory, Width: 1.4, Dash: 4.5}
	Grid       = Style{Ink: Rule, Width: 1}
)

type kind uint8

const (
	polyline kind = iota
	segments      // points, in pairs
	ellipse       // the centre, then the radii
	strip         // points, in pairs: the rungs of a ladder
)

type shape struct {
	kind   kind
	points []Point
	style  Style
	clip   Box
}

// corner takes a shape's points in the order of its outline: for a strip, up one side and down the other.
func (k kind) corner(points []Point, i int) Point {
	if k == strip {
		i = min(2*i, 2*(len(points)-i)-1)
	}
	return points[i]
}

// A Scene is one picture.
type Scene struct {
	Box
	// Clip confines the shapes that are added next.
	Clip Box
	// Faded dims the shapes that are added next, and leaves out the labels.
	Faded bool
	// Dim, from 0 to 1, lets the shapes that are added next fade away.
	Dim float64
	// NoHalo is for a scene whose labels stand on colours rather than across lines.
	NoHalo bool

	shapes       []shape
	labels       []placedLabel
	unnamed      []keyEntry
	inked, taken occupancy // what labels should avoid, and what they must
}

// New returns an empty scene.
func New(width, height float64) *Scene {
	box := Box{0, 0, width, height}
	return &Scene{Box: box, Clip: box, inked: newOccupancy(box), taken: newOccupancy(box)}
}

func (s *Scene) add(kind kind, points []Point, style Style) {
	if len(points) == 0 || s.Dim >= 1 {
		return
	}
	if style.Alpha == 0 {
		style.Alpha = 1
	}
	if style.Alpha *= 1 - s.Dim; s.Faded {
		style.Alpha *= 0.18
	}
	s.shapes = append(s.shapes, shape{kind, points, style, s.Clip})
}

// obstructs reports whether a label would be hard to read over a shape in this style.
func (s *Scene) obstructs(style Style) bool {
	return !s.Faded && s.Dim < 0.6 && style.Width > 0 && style.Ink != Rule && (style.Alpha == 0 || style.Alpha > 0.4)
}

// Line adds a line through the points. Those that the eye could not tell apart are left out.
func (s *Scene) Line(style Style, points ...Point) {
	var run []Point
	for i := 1; i < len(points); i++ {
		from, to, visible := s.Clip.ClipSegment(points[i-1], points[i])
		if !visible {
			continue
		}
		if len(run) == 0 || from != run[len(run)-1] {
			s.addPolyline(run, style)
			run = append(make([]Point, 0, len(points)-i+1), from)
		}
		run = append(run, to)
	}
	s.addPolyline(run, style)
}

func (s *Scene) addPolyline(points []Point, style Style) {
	points = simplify(points)
	for i := 1; i < len(points) && s.obstructs(style); i++ {
		s.inked.markSegment(points[i-1], points[i])
	}
	s.add(polyline, points, style)
}

// Segments adds a separate line for each pair of points. They must lie inside the clip.
func (s *Scene) Segments(style Style, pairs ...Point) {
	for i := 0; i < len(pairs) && s.obstructs(style); i += 2 {
		s.inked.markSegment(pairs[i], pairs[i+1])
	}
	s.add(segments, pairs, style)
}

// CrossAt is the two strokes of a ×, for [Scene.Segments].
func CrossAt(at Point, arm float64) []Point {
	falling, rising := Point{arm, arm}, Point{arm, -arm}
	return []Point{at.Minus(falling), at.Plus(falling), at.Minus(rising), at.Plus(rising)}
}

// Dots adds a disc at each point, but for those outside the clip or hidden by another.
func (s *Scene) Dots(ink Ink, radius float64, points ...Point) {
	pairs := make([]Point, 0, 2*len(points))
	var drawn occupancy
	if len(points) > 40 {
		drawn = newOccupancy(s.Box)
	}
	for _, p := range points {
		if s.Clip.Contains(p) && drawn.count(p.Around(0)) == 0 {
			drawn.mark(p.Around(0))
			pairs = append(pairs, p, p)
			if !s.Faded && ink != AASoft {
				s.inked.mark(p.Around(radius - 1))
			}
		}
	}
	s.add(segments, pairs, Style{Ink: ink, Width: 2 * radius})
}

// Ellipse adds an ellipse with horizontal and vertical axes.
func (s *Scene) Ellipse(style Style, center Point, rx, ry float64) {
	if !(min(rx, ry) > 0) {
		return
	}
	if s.obstructs(style) {
		steps := math.Ceil(min(max(rx, ry)*1.6, 600))
		for i := range int(steps) {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / steps)
			s.inked.mark(Point{center.X + rx*cos, center.Y + ry*sin}.Around(0))
		}
	}
	s.add(ellipse, []Point{center, {rx, ry}}, style)
}

// Strip fills the region swept by a line that moves from one pair of points to the next. The
// canvas does not smooth its edges, so outline one that is not faint. It must lie inside the scene.
func (s *Scene) Strip(style Style, pairs ...Point) { s.add(strip, pairs, style) }

// Rectangle fills or outlines a box.
func (s *Scene) Rectangle(style Style, b Box) {
	a, c := Point{b.X, b.Y}, Point{b.Right(), b.Bottom()}
	if style.Width == 0 {
		s.Strip(style, a, Point{c.X, a.Y}, Point{a.X, c.Y}, c)
	} else {
		s.Line(style, a, Point{c.X, a.Y}, c, Point{a.X, c.Y}, a)
	}
}

// Fill fills a convex polygon, as far as it lies in the clip.
func (s *Scene) Fill(style Style, corners ...Point) {
	corners = s.Clip.clipPolygon(corners)
	var rungs []Point
	for i, j := 0, len(corners)-1; i <= j; i, j = i+1, j-1 {
		rungs = append(rungs, corners[i], corners[j])
	}
	s.Strip(style, rungs...)
}

// simplify drops, in place, each point that is within a fraction of a pixel of the line that
// replaces it.
func simplify(points []Point) []Point {
	const tolerance = 0.15
	if len(points) < 3 {
		return points
	}
	kept, last := points[:1], points[0]
	var heading Point // from last, once the line has left it
	for i := 1; i < len(points)-1; i++ {
		here, next := points[i].Minus(last), points[i+1].Minus(last)
		if heading == (Point{}) {
			if here.Length() < 0.5 {
				continue
			}
			heading = here.Unit()
		}
		if math.Abs(heading.Cross(next)) > tolerance || heading.Dot(next) < heading.Dot(here) {
			last, heading = points[i], Point{}
			kept = append(kept, last)
		}
	}
	return append(kept, points[len(points)-1])
}
