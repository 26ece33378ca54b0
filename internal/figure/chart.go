package figure

import "math"

// A Chart is a part of a scene with two axes. Its own methods take values, and the scene's take pixels.
type Chart struct {
	*Scene
	Plot Box
	X, Y Axis
}

// NewChart lays out two axes in a box, and draws their names, their ticks and the horizontal rules.
func NewChart(s *Scene, box Box, x, y Axis) Chart {
	top, bottom := 11.0, 24.0
	if y.Name.Text != "" {
		top += 15
	}
	if x.Name.Text != "" {
		bottom += 15
	}
	height := max(box.Height-top-bottom, 10)
	rows := y.ticks(height / 34)
	if y.Name.Text != "" && y.Ticks == nil && !y.Log && len(rows) > 1 {
		// A round top gets a tick, or the name would float far above the last one.
		last := rows[len(rows)-1].Value
		if quarters := 4 * y.High / (rows[1].Value - rows[0].Value); quarters == math.Round(quarters) && height*(1-y.Share(last)) > 20 {
			rows = append(rows, Tick{y.High, tickText(y.High)})
		}
	}
	left := min(max(44, 9+widest(rows)), box.Width/3) // level from chart to chart, and still during a drag
	c := Chart{s, Box{box.X + left, box.Y + top, max(box.Width-left-14, 10), height}, x, y}

	s.Text(y.Name.Fitted(box.Width-4), Point{box.X, box.Y + 9}, Start)
	s.Text(x.Name.Fitted(box.Width-4), Point{c.Plot.Right(), c.Plot.Bottom() + 30}, End)
	c.ruleRows(rows)
	c.labelRows(rows)
	c.labelColumns(c.columns())
	return c
}

// columns are the horizontal ticks, few enough for their texts to stand clear of each other.
func (c Chart) columns() []Tick {
	ticks := c.X.ticks(c.Plot.Width / 50)
	if room := widest(ticks) + 16; room > 50 {
		ticks = c.X.ticks(c.Plot.Width / room)
	}
	if c.X.Ticks != nil {
		return c.apart(ticks, 8)
	}
	for len(c.apart(ticks, tickGap)) < len(ticks) { // round values stay evenly spaced
		ticks = everyOther(ticks)
	}
	return ticks
}

// tickGap is the least space between two round values, so that they do not read as one number.
const tickGap = 12

// apart leaves out each tick whose text would come within a gap of the one before.
func (c Chart) apart(ticks []Tick, gap float64) (kept []Tick) {
	edge := math.Inf(-1)
	for _, tick := range ticks {
		at, half := c.Plot.Width*c.X.Share(tick.Value), Quiet(tick.Text).Width()/2
		if at-half >= edge+gap {
			kept, edge = append(kept, tick), at+half
		}
	}
	return kept
}

func everyOther(ticks []Tick) (kept []Tick) {
	for i := 0; i < len(ticks); i += 2 {
		kept = append(kept, ticks[i])
	}
	return kept
}

func (c Chart) labelColumns(ticks []Tick) {
	for _, tick := range ticks {
		c.Text(Quiet(tick.Text), c.Place(tick.Value, c.Y.Low).Plus(Point{Y: 14}), Middle)
	}
}

func (c Chart) labelRows(ticks []Tick) {
	for _, tick := range ticks {
		c.Text(Quiet(tick.Text), c.Place(c.X.Low, tick.Value).Minus(Point{X: 7}), End)
	}
}

func (c Chart) ruleRows(ticks []Tick) {
	for _, tick := range ticks {
		c.Line(Grid, c.Level(tick.Value)...)
	}
}

func widest(ticks []Tick) (width float64) {
	for _, tick := range ticks {
		width = max(width, Quiet(tick.Text).Width())
	}
	return width
}

// RuleColumns adds a vertical rule at each horizontal tick.
func (c Chart) RuleColumns() {
	for _, tick := range c.columns() {
		c.Line(Grid, c.Upright(tick.Value)...)
	}
}

// Place is the pixel for a pair of values.
func (c Chart) Place(x, y float64) Point { return c.Plot.At(c.X.Share(x), c.Y.Share(y)) }

// Locate is the pair of values nearest to a pixel.
func (c Chart) Locate(at Point) (x, y float64) {
	at = c.Plot.Clamp(at)
	return c.X.Value((at.X - c.Plot.X) / c.Plot.Width), c.Y.Value((c.Plot.Bottom() - at.Y) / c.Plot.Height)
}

// Level is the horizontal line at a value.
func (c Chart) Level(y float64) []Point { return []Point{c.Place(c.X.Low, y), c.Place(c.X.High, y)} }

// Upright is the vertical line at a value.
func (c Chart) Upright(x float64) []Point { return []Point{c.Place(x, c.Y.Low), c.Place(x, c.Y.High)} }

// Curve draws a line through count pairs of values, as far as it lies in the plot, and returns its
// pixels. It steps over a value that is not a number.
func (c Chart) Curve(style Style, count int, values func(i int) (x, y float64)) []Point {
	line, across, up := make([]Point, 0, count), c.X.ruler(), c.Y.ruler()
	for i := range count {
		x, y := values(i)
		if at := c.Plot.At(across.share(x), up.share(y)); !math.IsNaN(at.X + at.Y) {
			line = append(line, at)
		}
	}
	outer := c.Clip
	c.Clip = c.Plot.Inset(-2)
	c.Line(style, line...)
	c.Clip = outer
	return line
}

// Bars draws upright bars from 0 to some pairs of values, as wide as a spacing of 1 allows.
func (c Chart) Bars(ink Ink, leastWidth float64, tips ...Point) {
	width := max(leastWidth, min(0.5*c.Plot.Width/(c.X.High-c.X.Low), 5))
	pairs := make([]Point, 0, 2*len(tips))
	for _, tip := range tips {
		foot, top := c.Place(tip.X, 0), c.Place(tip.X, tip.Y)
		top.Y += max(-width/2, min(foot.Y-top.Y, width/2)) // so that the round cap ends at the value
		pairs = append(pairs, foot, top)
	}
	c.Segments(Style{Ink: ink, Width: width}, pairs...)
}

// NameLine puts a label beside a line of pixels, inside the plot, near a preferred share of its length.
func (c Chart) NameLine(label Label, direction float64, line []Point, preferred float64) bool {
	outer := c.Clip
	c.Clip = Box{c.Plot.X, c.Plot.Y - 11, c.Plot.Width + 14, c.Plot.Height + 11}
	placed := c.Beside(label, direction, 5, Spots(c.Plot.Inset(-1), line, preferred)...)
	c.Clip = outer
	return placed
}

// NameEnd names a line right at its end, or not at all. It is for lines that run so close that a
// label anywhere else could be taken for a neighbour's.
func (c Chart) NameEnd(label Label, line []Point) bool {
	if len(line) == 0 {
		return false
	}
	label.Optional = true
	end := c.Plot.Clamp(line[len(line)-1])
	return c.Text(label, end.Plus(Point{6, -6}), Start) || c.Text(label, end.Plus(Point{6, 4}), Start) ||
		c.Text(label, end.Plus(Point{0, 11}), Middle) || c.Text(label, end.Plus(Point{-10, -6}), End)
}

// Spots picks a few points of a line that are in a box, as places for its label, from the given
// share of its length outwards.
func Spots(box Box, line []Point, preferred float64) []Point {
	var found []Point
	for _, offset := range [...]float64{0, -0.12, 0.12, -0.25, 0.25, -0.4, 0.4} {
		if at := (preferred + offset) * float64(len(line)-1); at >= 0 && at <= float64(len(line)-1) {
			whole, part := math.Modf(at)
			if p := line[int(whole)].Towards(line[int(math.Ceil(at))], part); box.Contains(p) {
				found = append(found, p)
			}
		}
	}
	return found
}
