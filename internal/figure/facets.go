package figure

import "slices"

// A Facet is one of several small charts: some lines of values under a name.
type Facet struct {
	Name  string
	Ink   Ink
	Lines [][]Point
}

// Facets are small charts side by side on the same axes. Each has its name, so colour is never alone.
type Facets struct {
	X, Y   Axis
	Facets []Facet
	// Bound, if it has a text, is a level that the theory gives. It runs through every facet.
	Bound Tick
}

const (
	facetGap   = 20
	lineHeight = 16
)

// Draw fills a scene with the facets.
func (f Facets) Draw(s *Scene) {
	const left, right, header, ticks = 44, 8, 20, 25
	columns, rows := f.grid(s.Box)
	width := max((s.Width-left-right+facetGap)/float64(columns)-facetGap, 10)
	names, nameRows := make([][]string, len(f.Facets)), 1
	for i, facet := range f.Facets {
		names[i] = wrap(facet.Name, width+2*right) // or the last would overhang the scene, and be left out
		nameRows = max(nameRows, len(names[i]))
	}
	footer, above := 0.0, float64(nameRows)*lineHeight+7
	if s.Height >= 150 {
		footer = 16
		s.Text(f.X.Name, Point{(left + s.Width - right) / 2, s.Height - 8}, Middle)
	}
	s.Text(f.Y.Name, Point{0, 9}, Start)
	f.drawKey(s, Point{s.Width - right, 9})

	pitch := (s.Height - header - footer) / float64(rows)
	for i, facet := range f.Facets {
		column, row := float64(i%columns), float64(i/columns)
		c := Chart{s, Box{left + column*(width+facetGap), header + row*pitch + above, width, max(pitch-above-ticks, 10)}, f.X, f.Y}
		for k, text := range names[i] {
			s.Text(Literal(text, facet.Ink), c.Plot.At(0.5, 1).Minus(Point{Y: float64(len(names[i])-k)*lineHeight - 3}), Middle)
		}
		c.drawFacetAxes(column == 0)
		facet.draw(c)
		if f.Bound.Text != "" {
			c.Line(TheoryLine, c.Level(f.Bound.Value)...)
		}
	}
}

// grid is one row, or two where more than three facets would be too narrow in one.
func (f Facets) grid(box Box) (columns, rows int) {
	if count := len(f.Facets); count > 3 && box.Width < 125*float64(count) && box.Height >= 280 {
		return (count + 1) / 2, 2
	}
	return len(f.Facets), 1
}

// drawKey names the bound beside a sample of its line, since no facet is sure to have room.
func (f Facets) drawKey(s *Scene, end Point) {
	label := Label{Text: f.Bound.Text, Ink: Theory}
	start := end.Minus(Point{X: label.Width()})
	named := s.Text(label, start, Start)
	s.keyUnless(named || label.Text == "", label.Text, TheoryLine)
	if named {
		s.Line(TheoryLine, start.Minus(Point{X: 29}), start.Minus(Point{X: 6}))
	}
}

func (c Chart) drawFacetAxes(leftmost bool) {
	rows := c.Y.ticks(c.Plot.Height / 38)
	c.ruleRows(rows)
	if leftmost {
		c.labelRows(rows)
	}
	// The next facet's first tick reaches back into the gap.
	columns := slices.DeleteFunc(c.columns(), func(tick Tick) bool {
		return c.Place(tick.Value, c.Y.Low).X+Quiet(tick.Text).Width()/2 > c.Plot.Right()+facetGap-tickGap-4
	})
	c.labelColumns(columns)
	c.Line(Grid, c.Level(c.Y.Low)...)
	for _, tick := range columns {
		foot := c.Place(tick.Value, c.Y.Low)
		c.Line(Style{Ink: Muted, Width: 1}, foot, foot.Plus(Point{Y: 4}))
	}
}

// draw makes the lines fainter when there are many, so that it shows where they crowd.
func (f Facet) draw(c Chart) {
	style := Style{Ink: f.Ink, Width: 1, Alpha: 0.8}
	if len(f.Lines) > 20 {
		style.Alpha = 0.3
	}
	for _, line := range f.Lines {
		c.Curve(style, len(line), func(i int) (x, y float64) { return line[i].X, line[i].Y })
	}
}
