package tyler

import (
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// One for each of the racers. The page's table of the race repeats these as its key.
var laneStyles = [...]figure.Style{
	{Ink: figure.Plain, Width: 2},
	{Ink: figure.AA, Width: 2.25},
	{Ink: figure.AA, Width: 1.5, Dash: 3.5},
	{Ink: figure.AA, Width: 1},
}

// drawRace draws each method's residuals, with the slope of the paper's bound.
func drawRace(s *figure.Scene, content Content) Picture {
	if len(content.Lanes) == 0 {
		return Picture{}
	}
	chart := figure.Convergence{Floor: raceGoal.Absolute, Bound: content.Bound}
	slowest, slowestAA := 4, 4
	for i, lane := range content.Lanes {
		place := max(0, len(laneStyles)-len(content.Lanes)+i) // lanes are added at the front
		if slowest = max(slowest, len(lane.Relative)); place > 0 {
			slowestAA = max(slowestAA, len(lane.Relative))
		}
		if lane.Outcome == iterate.Converged {
			chart.Floor = max(1e-13, min(chart.Floor, lane.Relative[len(lane.Relative)-1]))
		}
		chart.Lanes = append(chart.Lanes, figure.Lane{Name: lane.Name, Style: laneStyles[place], Relative: lane.Relative})
	}
	chart.Reach = min(slowest, 3*slowestAA) // or a crawling plain iteration would squash the rest
	chart.Draw(s)
	return Picture{}
}
