package tyler

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// ordinaryInk is neutral, since each colour stands for an iteration or for the theory.
const ordinaryInk = figure.Text

// drawScatter draws the rows, with the ordinary covariance's ellipse and Tyler's.
func drawScatter(s *figure.Scene, content Content) Picture {
	plot, step := content.Plot, content.Step
	if len(plot.Steps) == 0 {
		return Picture{}
	}
	if step < 0 || step >= len(plot.Steps) {
		step = len(plot.Steps) - 1
	}
	across, up := plot.Axes[0], plot.Axes[1]
	c := figure.NewChart(s, s.Box,
		figure.Axis{Low: across.Low, High: across.High, Name: figure.Literal(across.Name+" →", figure.Text)},
		figure.Axis{Low: up.Low, High: up.High, Name: figure.Literal("↑ "+up.Name, figure.Text)})
	c.RuleColumns()
	frame := c.Plot
	s.Clip = frame
	outline := func(e Ellipse) []figure.Point {
		points := make([]figure.Point, 121)
		for i := range points {
			x, y := e.At(2*math.Pi*float64(i)/120, plot.Radius)
			points[i] = frame.At(x, y)
		}
		return points
	}
	if step < len(plot.Steps)-1 { // the way so far, and where it ends
		for _, earlier := range plot.Steps[:step] {
			s.Line(figure.Style{Ink: figure.AASoft, Width: 1, Alpha: 0.4}, outline(earlier.Ellipse)...)
		}
		s.Line(figure.Style{Ink: figure.AA, Width: 1, Dash: 2}, outline(plot.Steps[len(plot.Steps)-1].Ellipse)...)
	}
	robust := plot.Steps[step].Ellipse
	picture := Picture{
		Frame: frame, Points: drawMarks(s, plot.Marks),
		Tilts: Tilts{robust.Tilt(frame.Width, frame.Height), plot.Ordinary.Tilt(frame.Width, frame.Height)},
	}
	ordinaryLine, robustLine := outline(plot.Ordinary), outline(robust)
	if len(plot.Marks) > 200 { // a crowd would hide the lines
		s.Line(figure.Style{Ink: figure.Paper, Width: 4.5, Alpha: 0.8}, ordinaryLine...)
		s.Line(figure.Style{Ink: figure.Paper, Width: 4.5, Alpha: 0.8}, robustLine...)
	}
	s.Line(figure.Style{Ink: ordinaryInk, Width: 1.75, Dash: 5}, ordinaryLine...)
	s.Line(figure.Style{Ink: figure.AA, Width: 2.25}, robustLine...)
	robustSpots := clearOf(robustLine, ordinaryLine, frame)
	robustSpots = robustSpots[:min(len(robustSpots), 3)]
	s.Beside(figure.Label{Text: "Tyler’s", Ink: figure.AA}, figure.Above, 5, robustSpots...)
	ordinarySpots := clearOf(ordinaryLine, robustLine, frame)
	apart := slices.DeleteFunc(slices.Clone(ordinarySpots), func(p figure.Point) bool { // or the two names would read as one
		return slices.ContainsFunc(robustSpots, func(q figure.Point) bool { return p.Minus(q).Length() < 110 })
	})
	if len(apart) > 0 {
		ordinarySpots = apart
	}
	if !s.Beside(figure.Label{Text: "ordinary", Ink: ordinaryInk}, figure.Below, 5, ordinarySpots...) {
		key := "ordinary: out of view"
		if crosses(ordinaryLine, frame) {
			key = "ordinary: dashed"
		}
		s.Text(figure.Label{Text: key, Ink: ordinaryInk}, figure.Point{X: frame.X + 16, Y: frame.Bottom() - 22}, figure.Start)
	}
	return picture
}

// crosses reports whether any of a line shows in a frame.
func crosses(line []figure.Point, frame figure.Box) bool {
	for i := 1; i < len(line); i++ {
		if _, _, visible := frame.ClipSegment(line[i-1], line[i]); visible {
			return true
		}
	}
	return false
}

// clearOf returns a few points of a line that are in the frame, those farthest from another line first.
func clearOf(line, other []figure.Point, frame figure.Box) []figure.Point {
	gap := func(p figure.Point) float64 {
		least := math.Inf(1)
		for i := 0; i < len(other); i += 2 {
			least = min(least, p.Minus(other[i]).Length())
		}
		return least
	}
	gaps := map[figure.Point]float64{}
	var points []figure.Point
	for i := 0; i < len(line); i += 5 {
		if frame.Contains(line[i]) {
			points, gaps[line[i]] = append(points, line[i]), gap(line[i])
		}
	}
	slices.SortStableFunc(points, func(p, q figure.Point) int { return int(min(gaps[q], 1e4) - min(gaps[p], 1e4)) })
	return points[:min(len(points), 12)]
}

// drawMarks draws dots, crosses for outliers, and arrowheads at the edge for rows that are out of view.
func drawMarks(s *figure.Scene, marks []Mark) []figure.Point {
	size := max(1.5, min(3, 12/math.Pow(float64(len(marks)), 0.3)))
	inside := s.Clip.Inset(5)
	points := make([]figure.Point, len(marks))
	var dots, strokes []figure.Point
	for i, mark := range marks {
		p := s.Clip.At(mark.At[0], mark.At[1])
		points[i] = inside.Clamp(p)
		switch {
		case !s.Clip.Contains(p):
			outwards := p.Minus(points[i]).Angle()
			tip := points[i].Plus(figure.Polar(3, outwards))
			strokes = append(strokes, tip, tip.Minus(figure.Polar(7, outwards-0.6)), tip, tip.Minus(figure.Polar(7, outwards+0.6)))
		case mark.Outlier:
			strokes = append(strokes, figure.CrossAt(p, size+0.75)...)
		default:
			dots = append(dots, p)
		}
	}
	s.Dots(figure.Muted, size, dots...)
	s.Segments(figure.Style{Ink: figure.Text, Width: 0.55 * size}, strokes...)
	return points
}
