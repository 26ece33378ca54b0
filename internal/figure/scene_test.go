package figure

import (
	"encoding/xml"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/figure/quad"
)

func TestClipSegment(t *testing.T) {
	box := Box{0, 0, 10, 10}
	for _, c := range []struct {
		p, q, from, to Point
		visible        bool
	}{
		{Point{1, 1}, Point{2, 2}, Point{1, 1}, Point{2, 2}, true},
		{Point{-10, 5}, Point{30, 5}, Point{0, 5}, Point{10, 5}, true},
		{Point{1 << 60, 5}, Point{4, 5}, Point{10, 5}, Point{4, 5}, true},
		{p: Point{-1, 0}, q: Point{-1, 10}},
		{p: Point{-5, 1}, q: Point{1, -5}},
		{p: Point{math.NaN(), 1}, q: Point{1, 1}},
	} {
		if from, to, visible := box.ClipSegment(c.p, c.q); visible != c.visible || visible && (from != c.from || to != c.to) {
			t.Errorf("%v to %v: %v, %v, %v", c.p, c.q, from, to, visible)
		}
	}
}

func distanceToLine(p Point, line []Point) float64 {
	nearest := math.Inf(1)
	for i := 1; i < len(line); i++ {
		way := line[i].Minus(line[i-1])
		share := max(0, min(p.Minus(line[i-1]).Dot(way)/max(1e-12, way.Dot(way)), 1))
		nearest = min(nearest, line[i-1].Towards(line[i], share).Minus(p).Length())
	}
	return nearest
}

func TestSimplifyingMovesNoPointVisibly(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 100 {
		line, heading, wiggle := []Point{{}}, 0.0, math.Pow10(-rng.IntN(4))*3
		for range 200 {
			heading += wiggle * rng.NormFloat64()
			line = append(line, line[len(line)-1].Plus(Polar(2*rng.Float64(), heading)))
		}
		simple := simplify(append([]Point{}, line...))
		for _, p := range line {
			if distanceToLine(p, simple) > 0.6 {
				t.Fatalf("%v is %g from the simplified line", p, distanceToLine(p, simple))
			}
		}
	}
}

func TestLabelsKeepOffLinesEachOtherAndTheEdge(t *testing.T) {
	s := New(300, 100)
	s.Line(Style{Width: 1}, Point{0, 40}, Point{300, 40})
	for range 30 {
		s.Beside(Label{Text: "${x}_{10} here", Optional: true}, Above, 5, Point{290, 50}, Point{150, 50})
	}
	if len(s.labels) < 3 {
		t.Fatalf("only %d labels found room", len(s.labels))
	}
	for i, label := range s.labels {
		a := label.box
		if !s.Encloses(a) || a.Y <= 40 && a.Bottom() >= 40 {
			t.Errorf("%v is cut by the edge or the line", a)
		}
		for _, other := range s.labels[:i] {
			if b := other.box; a.X < b.Right() && b.X < a.Right() && a.Y < b.Bottom() && b.Y < a.Bottom() {
				t.Errorf("%v covers %v", a, b)
			}
		}
	}
}

func TestTextStaysTextInSVG(t *testing.T) {
	const text = `<b a="1">&`
	s := New(300, 100)
	s.Text(Label{Text: text}, s.Center(), Middle)
	var parsed struct {
		Text string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(s.labelsSVG(Light)), &parsed); err != nil || parsed.Text != text {
		t.Errorf("the label reads %q (%v)", parsed.Text, err)
	}
}

func TestBothPaintersGetTheSameShape(t *testing.T) {
	s := New(100, 100)
	s.Ellipse(Style{Ink: AA, Width: 2, Alpha: 0.2}, Point{50, 40.25}, 30, 20)
	if svg := s.SVG(Dark); !strings.Contains(svg, `<ellipse cx="50" cy="40.25" rx="30" ry="20" stroke="#62b4ff" stroke-width="2" opacity="0.20"/>`) {
		t.Error(svg)
	}
	var got quad.Quad
	got.Decode(s.Quads(nil, Dark)[quad.Size:])
	if want := (quad.Quad{Kind: quad.Ellipse, Color: 0x62b4ff33, Stroke: 1, Numbers: [8]float32{50, 40.25, 30, 20, 0, 0, 100, 100}}); got != want {
		t.Errorf("%+v, want %+v", got, want)
	}
}

// linearRGB undoes sRGB's gamma.
func linearRGB(ink Ink, theme Theme) (rgb [3]float64) {
	for i := range rgb {
		c := float64(ink.rgb(theme)>>(16-8*i)&0xff) / 255
		if rgb[i] = c / 12.92; c > 0.04045 {
			rgb[i] = math.Pow((c+0.055)/1.055, 2.4)
		}
	}
	return rgb
}

func TestInksMeetWCAGContrast(t *testing.T) {
	for _, theme := range []Theme{Light, Dark} {
		luminance := func(ink Ink) float64 {
			c := linearRGB(ink, theme)
			return 0.2126*c[0] + 0.7152*c[1] + 0.0722*c[2] + 0.05
		}
		for ink, needed := range map[Ink]float64{Text: 4.5, Muted: 4.5, Plain: 4.5, AA: 4.5, Theory: 4.5, AASoft: 3} {
			for _, ground := range []Ink{Paper, Wash} {
				if contrast := max(luminance(ink), luminance(ground)) / min(luminance(ink), luminance(ground)); contrast < needed {
					t.Errorf("theme %d: %s on %s has contrast %.2f", theme, inks[ink].name, inks[ground].name, contrast)
				}
			}
		}
	}
}

// The matrices simulate protanopia and deuteranopia (Machado, Oliveira and Fernandes, 2009).
func TestTheThreeIdeasStayApartForRedGreenColourBlindness(t *testing.T) {
	for name, vision := range map[string][3][3]float64{
		"protanopia":   {{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}},
		"deuteranopia": {{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}},
	} {
		for _, theme := range []Theme{Light, Dark} {
			for _, pair := range [][2]Ink{{Plain, AA}, {Plain, Theory}, {AA, Theory}} {
				a, b, squared := linearRGB(pair[0], theme), linearRGB(pair[1], theme), 0.0
				for _, row := range vision {
					seen := func(c [3]float64) float64 { return math.Pow(max(0, row[0]*c[0]+row[1]*c[1]+row[2]*c[2]), 1/2.2) }
					squared += math.Pow(seen(a)-seen(b), 2)
				}
				if math.Sqrt(squared) < 0.2 {
					t.Errorf("%s, theme %d: %s and %s are only %.2f apart", name, theme, inks[pair[0]].name, inks[pair[1]].name, math.Sqrt(squared))
				}
			}
		}
	}
}

func TestShapesStayInTheClip(t *testing.T) {
	s := New(100, 100)
	s.Line(AALine, Point{10, 50}, Point{10, 150}, Point{90, 150}, Point{90, 50})
	s.Dots(AA, 2, Point{5, 5}, Point{105, 5})
	want := [][]Point{{{10, 50}, {10, 100}}, {{90, 100}, {90, 50}}, {{5, 5}, {5, 5}}}
	if !slices.EqualFunc(s.shapes, want, func(got shape, want []Point) bool { return slices.Equal(got.points, want) }) {
		t.Errorf("%+v", s.shapes)
	}
}

func TestAFadedPartIsDimAndUnlabelled(t *testing.T) {
	s := New(100, 100)
	s.Faded = true
	s.Line(AALine, Point{}, s.Center())
	if s.shapes[0].style.Alpha > 0.3 || s.Text(Quiet("a"), s.Center(), Middle) || s.Beside(Quiet("a"), Above, 5, s.Center()) {
		t.Errorf("%+v, %+v", s.shapes, s.labels)
	}
}

func TestWhatKeepsALabelFromItsPlace(t *testing.T) {
	across := []Point{{0, 50}, {100, 50}}
	for name, c := range map[string]struct {
		draw               func(s *Scene)
		optional, required bool
	}{
		"a line":     {func(s *Scene) { s.Line(AALine, across...) }, false, true},
		"a rule":     {func(s *Scene) { s.Line(Grid, across...) }, true, true},
		"a dim line": {func(s *Scene) { s.Dim = 0.7; s.Line(AALine, across...) }, true, true},
		"a label":    {func(s *Scene) { s.Text(Quiet("a"), s.Center(), Start) }, false, false},
		"a handle":   {func(s *Scene) { s.Reserve(s.Center().Around(4)) }, false, false},
		"the clip":   {func(s *Scene) { s.Clip.Width = 50 }, false, false},
	} {
		for optional, want := range map[bool]bool{true: c.optional, false: c.required} {
			s := New(100, 100)
			if c.draw(s); s.Text(Label{Text: "here", Optional: optional}, s.Center(), Middle) != want {
				t.Errorf("over %s, with Optional %v, placing it should give %v", name, optional, want)
			}
		}
	}
}

func TestALabelTakesItsPreferredSideUnlessALineIsThere(t *testing.T) {
	for _, crossed := range []bool{false, true} {
		s := New(100, 100)
		if crossed {
			s.Line(AALine, Point{0, 39}, Point{100, 39})
		}
		s.Beside(Quiet("here"), Above, 5, s.Center())
		if box := s.labels[0].box; (box.Y < 39 && box.Bottom() > 39) == crossed {
			t.Errorf("with a line: %v, the label is at %v", crossed, box)
		}
	}
}

func TestFillCoversThePartOfAPolygonInTheClip(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for range 200 {
		// Points of a circle, taken in order either way round, make a convex polygon.
		center, radius, way := Point{200*rng.Float64() - 50, 200*rng.Float64() - 50}, 10+150*rng.Float64(), float64(2*rng.IntN(2)-1)
		angles := make([]float64, 3+rng.IntN(5))
		for i := range angles {
			angles[i] = 2 * math.Pi * rng.Float64()
		}
		slices.Sort(angles)
		var corners []Point
		for _, angle := range angles {
			corners = append(corners, center.Plus(Polar(radius, way*angle)))
		}
		s := New(100, 100)
		s.Clip = Box{10, 20, 80, 60}
		s.Fill(Style{Ink: AA}, corners...)

		got := 0.0
		for data := s.Quads(nil, Light)[quad.Size:]; len(data) > 0; data = data[quad.Size:] {
			var q quad.Quad
			q.Decode(data)
			at := func(i int) Point { return Point{float64(q.Numbers[2*i]), float64(q.Numbers[2*i+1])} }
			got += (math.Abs(at(1).Minus(at(0)).Cross(at(2).Minus(at(0)))) + math.Abs(at(1).Minus(at(3)).Cross(at(2).Minus(at(3))))) / 2
		}
		const slice = 0.02
		want := 0.0
		for x := s.Clip.X + slice/2; x < s.Clip.Right(); x += slice {
			top, bottom := math.Inf(1), math.Inf(-1)
			for i, p := range corners {
				if q := corners[(i+1)%len(corners)]; (p.X < x) != (q.X < x) {
					y := p.Y + (q.Y-p.Y)*(x-p.X)/(q.X-p.X)
					top, bottom = min(top, y), max(bottom, y)
				}
			}
			want += slice * max(0, min(bottom, s.Clip.Bottom())-max(top, s.Clip.Y))
		}
		if math.Abs(got-want) > 1 {
			t.Errorf("%v covers %g, want %g", corners, got, want)
		}
	}
}
