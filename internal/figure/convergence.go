package figure

import (
	"math"
	"slices"
	"strconv"
)

// A Lane is one method's residuals in a race, relative to the first.
type Lane struct {
	Name     string
	Style    Style
	Relative []float64 // for each evaluation; a negative one was not finite
}

// A Convergence is the chart of a race: residuals against evaluations, on a log scale.
type Convergence struct {
	Lanes []Lane
	Floor float64 // the residual at which the runs stop
	Reach int     // the evaluations to show
	Bound float64 // the factor a step that the theory promises, or 0
}

// Draw fills a scene with the chart.
func (race Convergence) Draw(s *Scene) Chart {
	x, y := race.axes()
	var tags []tag
	floor := y.Low
	if len(race.Lanes) > 4 { // too many to name where they end, so their names hang below
		x.High = x.Value(1 + 60/s.Width)
		tags = race.hangNames(x, s.Width-58, int(s.Height/3/tagHeight))
		y = withRoomBelow(y, s.Height-50, tags)
	}
	c := NewChart(s, s.Box, x, y)

	var bound []Point
	if race.Bound > 0 && race.Bound < 1 {
		const pieces = 60
		reach := Axis{Low: 1, High: min(x.High, 1+math.Log(floor)/math.Log(race.Bound))}
		bound = c.Curve(TheoryLine, pieces+1, func(i int) (x, y float64) {
			x = reach.Value(float64(i) / pieces)
			return x, math.Pow(race.Bound, x-1)
		})
	}
	lines := make([][]Point, len(race.Lanes))
	for i, lane := range race.Lanes {
		lines[i] = c.Curve(lane.Style, min(len(lane.Relative), int(x.High)), func(k int) (float64, float64) {
			if lane.Relative[k] < 0 {
				return 0, math.NaN()
			}
			return float64(k + 1), max(lane.Relative[k], floor)
		})
	}
	for i, lane := range race.Lanes {
		label := Label{Text: lane.Name, Ink: lane.Style.Ink}
		count, named := len(lane.Relative), false
		lines[i] = untilAbove(lines[i], c.Plot.Y)
		if t := slices.IndexFunc(tags, func(t tag) bool { return t.lane == i }); t >= 0 {
			named = tags[t].draw(c, label, lines[i][len(lines[i])-1], floor)
		} else if count > int(x.High) {
			label.Text += ", to " + strconv.Itoa(count) + " →"
			named = c.NameLine(label, Above/2, lines[i], 0.9)
		} else if named = c.NameEnd(label, lines[i]); !named && (lane.Style.Ink == Plain || len(race.Lanes) <= 4) {
			named = c.NameLine(label, Above/2, lines[i], 0.8)
		}
		s.keyUnless(named || count == 0, lane.Name+", to "+strconv.Itoa(count), lane.Style) // its end tells it from a like line
	}
	if len(bound) > 0 { // low down, where it has parted from the plain iteration
		s.keyUnless(c.NameLine(Label{Text: "bound", Ink: Theory}, 1.5*Below, bound, 0.85), "bound", TheoryLine)
	}
	return c
}

// untilAbove ends a line where it passes above a level for good.
func untilAbove(line []Point, top float64) []Point {
	for i := len(line) - 1; i > 0 && line[i].Y < top; i-- {
		if before := line[i-1]; before.Y >= top {
			return append(line[:i:i], before.Towards(line[i], (before.Y-top)/(before.Y-line[i].Y)))
		}
	}
	return line
}

func (race Convergence) axes() (x, y Axis) {
	y = Axis{Low: race.Floor / 3, High: 1, Log: true}
	for _, lane := range race.Lanes {
		for _, r := range lane.Relative[:min(len(lane.Relative), race.Reach)] {
			y.High = max(y.High, min(r, 1e4))
		}
	}
	x = Axis{High: 1.04 * float64(max(race.Reach, 4)), Whole: true, Name: Label{Text: "evaluations →"}}
	return x, y
}
