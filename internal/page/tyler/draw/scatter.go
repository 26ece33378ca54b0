package draw

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/tyler"
)

// scatter draws the rows, with the ordinary covariance's ellipse and Tyler's.
func scatter(s *figure.Scene, content Content) Picture {
	plot, step := content.Plot, content.Step
	if len(plot.Steps) == 0 {
		return Picture{}
	}
	if step < 0 || step >= len(plot.Steps) {
		step = len(plot.Steps) - 1
	}
	frame := drawAxes(s, plot.Axes)
	s.Clip = frame
	outline := func(e tyler.Ellipse) []figure.Point {
		points := make([]figure.Point, 121)
		for i := range points {
			x, y := e.At(2*math.Pi*float64(i)/120, plot.Radius)
			points[i] = place(frame, x, y)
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
	s.Line(figure.Style{Ink: figure.Plain, Width: 1.75, Dash: 5}, ordinaryLine...)
	s.Line(figure.Style{Ink: figure.AA, Width: 2.25}, robustLine...)
	s.Beside(figure.Label{Text: "Tyler’s", Ink: figure.AA}, figure.Above, 5, clearOf(robustLine, ordinaryLine, frame)...)
	if !s.Beside(figure.Label{Text: "ordinary", Ink: figure.Plain}, figure.Below, 5, clearOf(ordinaryLine, robustLine, frame)...) {
		s.Text(figure.Label{Text: "ordinary: out of view", Ink: figure.Plain}, figure.Point{X: frame.X + 16, Y: frame.Bottom() - 22}, figure.Start)
	}
	return picture
}

func place(frame figure.Box, x, y float64) figure.Point {
	return figure.Point{X: frame.X + x*frame.Width, Y: frame.Bottom() - y*frame.Height}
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

// drawAxes draws the grid and its labels, and returns the box that is left for the data.
func drawAxes(s *figure.Scene, axes [2]tyler.Axis) figure.Box {
	const top, bottom = 22, 38
	across, up := axes[0], axes[1]
	upTicks := ticks(up.Low, up.High, (s.Height-top-bottom)/35)
	var upTexts []string
	for _, value := range upTicks {
		upTexts = append(upTexts, tickText(value))
	}
	left := min(9+widest(upTexts), s.Width/3)
	frame := figure.Box{X: left, Y: top, Width: s.Width - left - 2, Height: s.Height - top - bottom}
	s.Text(name("↑ "+up.Name, figure.Text, s.Width-20), figure.Point{Y: 7}, figure.Start)
	acrossName := name(across.Name, figure.Text, s.Width-40)
	acrossName.Text += " →"
	s.Text(acrossName, figure.Point{X: frame.Right(), Y: s.Height - 8}, figure.End)
	for _, value := range upTicks {
		y := place(frame, 0, (value-up.Low)/(up.High-up.Low)).Y
		s.Line(rule, figure.Point{X: frame.X, Y: y}, figure.Point{X: frame.Right(), Y: y})
		s.Text(muted(tickText(value)), figure.Point{X: frame.X - 6, Y: y}, figure.End)
	}
	for _, value := range ticks(across.Low, across.High, frame.Width/65) {
		x := place(frame, (value-across.Low)/(across.High-across.Low), 0).X
		s.Line(rule, figure.Point{X: x, Y: frame.Y}, figure.Point{X: x, Y: frame.Bottom()})
		s.Text(muted(tickText(value)), figure.Point{X: x, Y: frame.Bottom() + 12}, figure.Middle)
	}
	return frame
}

// drawMarks draws dots, crosses for outliers, and arrowheads at the edge for rows that are out of view.
func drawMarks(s *figure.Scene, marks []tyler.Mark) []figure.Point {
	size := max(1.5, min(3, 12/math.Pow(float64(len(marks)), 0.3)))
	inside := s.Clip.Inset(5)
	points := make([]figure.Point, len(marks))
	var dots, strokes []figure.Point
	for i, mark := range marks {
		p := place(s.Clip, mark.At[0], mark.At[1])
		points[i] = inside.Clamp(p)
		switch arm := size + 0.75; {
		case !s.Clip.Contains(p):
			outwards := p.Minus(points[i]).Angle()
			tip := points[i].Plus(figure.Polar(3, outwards))
			strokes = append(strokes, tip, tip.Minus(figure.Polar(7, outwards-0.6)), tip, tip.Minus(figure.Polar(7, outwards+0.6)))
		case mark.Outlier:
			falling, rising := figure.Point{X: arm, Y: arm}, figure.Point{X: arm, Y: -arm}
			strokes = append(strokes, p.Minus(falling), p.Plus(falling), p.Minus(rising), p.Plus(rising))
		default:
			dots = append(dots, p)
		}
	}
	s.Dots(figure.Muted, size, dots...)
	s.Segments(figure.Style{Ink: figure.Text, Width: 0.55 * size}, strokes...)
	return points
}
