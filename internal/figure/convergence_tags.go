package figure

import (
	"cmp"
	"slices"
)

const tagHeight = 15

// A tag is the name of a lane that reached the floor. It hangs below, to the right of a thread.
type tag struct {
	lane, row int
	across    float64 // pixels from the plot's left edge
}

// hangNames gives each name a row under all the threads that it passes, so that none crosses it.
func (race Convergence) hangNames(x Axis, width float64, rows int) (tags []tag) {
	var ends []tag
	for i, lane := range race.Lanes {
		if count := len(lane.Relative); count > 0 && lane.Relative[count-1] >= 0 && lane.Relative[count-1] <= race.Floor {
			ends = append(ends, tag{lane: i, across: width * x.Share(float64(count))})
		}
	}
	slices.SortStableFunc(ends, func(a, b tag) int { return cmp.Compare(b.across, a.across) })
	for _, t := range ends {
		reach := t.across + Label{Text: race.Lanes[t.lane].Name}.Width() + 8
		for _, passed := range tags {
			if passed.across < reach {
				t.row = max(t.row, passed.row+1)
			}
		}
		if t.row < rows {
			tags = append(tags, t)
		}
	}
	return tags
}

// withRoomBelow lengthens an axis of some height downwards for the tags, without more ticks.
func withRoomBelow(y Axis, height float64, tags []tag) Axis {
	room := 0.0
	for _, t := range tags {
		room = max(room, float64(t.row+1)*tagHeight+4)
	}
	y.Ticks = y.ticks((height - room) / 30)
	y.Low = y.Value(-room / (height - room))
	return y
}

func (t tag) draw(c Chart, name Label, end Point, floor float64) bool {
	foot := Point{end.X, c.Place(c.X.Low, floor).Y + float64(t.row)*tagHeight + 12}
	named := c.Text(name, foot.Plus(Point{X: 3}), Start)
	if named {
		c.Line(Style{Ink: name.Ink, Width: 0.6, Alpha: 0.6}, end, foot.Plus(Point{Y: 4}))
	}
	return named
}
