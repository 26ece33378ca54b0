package draw

import (
	"fmt"
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// By depth. The page's table of the race repeats these as its key.
var laneStyles = [...]figure.Style{
	{Ink: figure.Plain, Width: 2},
	{Ink: figure.AA, Width: 2.25},
	{Ink: figure.AA, Width: 1.5, Dash: 3.5},
	{Ink: figure.AA, Width: 1},
}

// race draws each method's residuals on a logarithmic scale, with the slope that the theory promises.
func race(s *figure.Scene, content Content) Picture {
	if len(content.Lanes) == 0 {
		return Picture{}
	}
	slowest, slowestAA, decades := 4.0, 4.0, 10.0
	for _, lane := range content.Lanes {
		slowest = max(slowest, float64(lane.Evaluations))
		if lane.Depth > 0 {
			slowestAA = max(slowestAA, float64(lane.Evaluations))
		}
		for _, r := range lane.Residuals {
			decades = max(decades, min(math.Ceil(-math.Log10(r[1])), 13))
		}
	}
	last := 1.04 * min(slowest, 3*slowestAA) // or a crawling plain iteration would squash the rest
	frame := figure.Box{X: 40, Y: 10, Width: s.Width - 44, Height: s.Height - 48}
	at := func(evaluations, residual float64) figure.Point {
		return place(frame, evaluations/last, 1+max(math.Log10(residual), -decades)/decades)
	}
	for _, decade := range ticks(0, decades, min(frame.Height/35, decades)) {
		y := place(frame, 0, 1-decade/decades).Y
		s.Line(rule, figure.Point{X: frame.X, Y: y}, figure.Point{X: frame.Right(), Y: y})
		s.Text(muted("10^{"+tickText(0-decade)+"}"), figure.Point{X: frame.X - 5, Y: y}, figure.End)
	}
	for _, count := range ticks(0, last, min(frame.Width/50, last)) {
		s.Text(muted(tickText(count)), figure.Point{X: at(count, 1).X, Y: frame.Bottom() + 12}, figure.Middle)
	}
	s.Text(figure.Label{Text: "evaluations →"}, figure.Point{X: frame.Right(), Y: s.Height - 8}, figure.End)

	s.Clip = figure.Box{X: frame.X, Width: frame.Width, Height: frame.Bottom() + 5}
	perStep := math.Log10(max(content.Bound, 1e-16))
	steps := min(last-1, decades/max(-perStep, 1e-12))
	bound := []figure.Point{at(1, 1), at(1+steps, math.Pow(10, steps*perStep))}
	s.Line(figure.Style{Ink: figure.Theory, Width: 1.5, Dash: 6}, bound...)
	lines := make([][]figure.Point, len(content.Lanes))
	for i, lane := range content.Lanes {
		for _, r := range lane.Residuals {
			if r[0] <= last {
				lines[i] = append(lines[i], at(r[0], r[1]))
			}
		}
		s.Line(laneStyles[lane.Depth%len(laneStyles)], lines[i]...)
	}
	for i, lane := range content.Lanes {
		if len(lines[i]) == 0 {
			continue
		}
		label := figure.Label{Text: lane.Name, Ink: laneStyles[lane.Depth%len(laneStyles)].Ink}
		if float64(lane.Evaluations) > last {
			label.Text = fmt.Sprintf("%s, to %d →", lane.Name, lane.Evaluations)
		}
		end := lines[i][len(lines[i])-1]
		if lane.Depth == 0 {
			s.Beside(label, -math.Pi/4, 4, end, lines[i][len(lines[i])*9/10], lines[i][len(lines[i])*3/4])
		} else {
			labelEnd(s, label, end)
		}
	}
	s.Beside(figure.Label{Text: "bound", Ink: figure.Theory}, -math.Pi/4, 4,
		bound[0].Towards(bound[1], 0.7), bound[0].Towards(bound[1], 0.85), bound[0].Towards(bound[1], 0.55), bound[1])
	return Picture{}
}

// labelEnd names a line right at its end, or not at all: the AA lines run so close that a label
// anywhere else could be taken for a neighbour's.
func labelEnd(s *figure.Scene, label figure.Label, end figure.Point) {
	label.Optional = true
	_ = s.Text(label, end.Plus(figure.Point{X: 6, Y: 2}), figure.Start) ||
		s.Text(label, end.Plus(figure.Point{Y: 12}), figure.Middle) ||
		s.Text(label, end.Plus(figure.Point{X: -10, Y: -3}), figure.End)
}
