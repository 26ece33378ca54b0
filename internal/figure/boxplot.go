package figure

import "math"

// leastForBox is how many values it takes to draw a box rather than points.
const leastForBox = 5

// A BoxRow is one sample of a [BoxPlot].
type BoxRow struct {
	Name   string
	Ink    Ink
	Values []float64
	Median string // as its label
	// Reference is someone else's least, median and greatest value, or zero.
	Reference [3]float64
}

// A BoxPlot compares samples of a positive quantity, a row for each.
type BoxPlot struct {
	Quantity  string
	Rows      []BoxRow
	Reference string // what the rows' references are called
}

// Draw fills a scene with the plot.
func (b BoxPlot) Draw(s *Scene) {
	x, bottom := b.axis(), 22.0
	if s.Height >= 150 {
		bottom += lineHeight
	}
	height := max(s.Height-bottom-2, 10)
	pitch := height / float64(len(b.Rows))
	roomy := pitch >= 36 // for a label over each median; otherwise it joins the row's name

	names, left := make([]Label, len(b.Rows)), 0.0
	for i, row := range b.Rows {
		if names[i] = Literal(row.Name, row.Ink); !roomy && len(row.Values) > 0 {
			names[i].Text += ": " + row.Median
		}
		left = max(left, names[i].Width()+12)
	}
	c := Chart{s, Box{left, 2, max(s.Width-left-16, 10), height}, x, Axis{High: 1}}
	c.RuleColumns()
	c.labelColumns(c.columns())
	s.Text(x.Name, c.Plot.At(0.5, 0).Plus(Point{Y: 30}), Middle)

	half := min(pitch/6, 7) // of a box's thickness
	level := func(i int) float64 { return c.Plot.Y + (float64(i)+0.55)*pitch }
	for i, row := range b.Rows {
		s.Text(names[i], Point{left - 11, level(i)}, End)
		row.drawValues(c, level(i), half, roomy)
	}
	drawn, named := false, false
	for i, row := range b.Rows {
		if row.Reference != [3]float64{} {
			end := row.drawReference(c, level(i)+1.5*half+3)
			drawn, named = true, named || s.Text(Label{Text: b.Reference, Ink: Muted, Optional: true}, end.Plus(Point{X: 9}), Start)
		}
	}
	s.keyUnless(named || !drawn, b.Reference, referenceLine)
}

// axis holds every row, and is logarithmic if a linear one would crush the lowest.
func (b BoxPlot) axis() Axis {
	lowestMedian, least, greatest := math.Inf(1), math.Inf(1), 0.0
	hold := func(low, median, high float64) {
		if high > 0 {
			least, lowestMedian, greatest = min(least, low), min(lowestMedian, median), max(greatest, high)
		}
	}
	for _, row := range b.Rows {
		spread := SpreadOf(row.Values)
		hold(spread.Min, spread.Median, spread.Max)
		hold(row.Reference[0], row.Reference[1], row.Reference[2])
	}
	if least > 0 && greatest > 30*lowestMedian {
		return Axis{Low: least / 2.5, High: 1.3 * greatest, Log: true, Name: Quiet(b.Quantity + " (log scale)")}
	}
	return Axis{High: max(1.04*greatest, 0.001), Name: Quiet(b.Quantity)}
}

// onLevel is the pixel for a horizontal value, at a height in pixels.
func (c Chart) onLevel(value, level float64) Point { return Point{c.Place(value, c.Y.Low).X, level} }

func (row BoxRow) drawValues(c Chart, level, half float64, labelled bool) {
	if len(row.Values) == 0 {
		return
	}
	spread, thin := SpreadOf(row.Values), Style{Ink: row.Ink, Width: 1.2}
	if len(row.Values) < leastForBox {
		for _, value := range row.Values {
			c.Ellipse(thin, c.onLevel(value, level), 3.5, 3.5)
		}
	} else {
		lower, upper := c.onLevel(spread.Lower, level), c.onLevel(spread.Upper, level)
		c.Rectangle(Style{Ink: row.Ink, Alpha: 0.35}, Box{lower.X, level - half, upper.X - lower.X, 2 * half})
		c.Line(thin, c.onLevel(spread.Min, level), c.onLevel(spread.Max, level))
	}
	top := c.onLevel(spread.Median, level-half-1)
	c.Line(Style{Ink: row.Ink, Width: 2}, top, Point{top.X, level + half + 1})
	if label := Literal(row.Median, row.Ink); labelled {
		c.Text(label, Point{min(top.X, c.Right()-label.Width()/2-1), top.Y - 9}, Middle)
	}
}

var referenceLine = Style{Ink: Muted, Width: 1}

// drawReference returns the right end of its line.
func (row BoxRow) drawReference(c Chart, level float64) Point {
	end := c.onLevel(row.Reference[2], level)
	c.Line(referenceLine, c.onLevel(row.Reference[0], level), end)
	c.Dots(Muted, 2.5, c.onLevel(row.Reference[1], level))
	return end
}
