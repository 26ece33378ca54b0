package panels

import (
	"math"
	"slices"
)

// An Arrangement is a grid of panels. The last cell takes any columns that are left over.
type Arrangement struct {
	Cells   int       `json:"cells"` // if there are more panels, the rest share the last cell, behind tabs
	Columns int       `json:"columns"`
	Rows    []float64 `json:"rows"` // their shares of the height
}

// The smallest cells, captions included, in which panels can be read, and what a row of tabs adds to that.
const (
	minWidth                      = 235
	minTallHeight, minChartHeight = 200, 112
	tabsHeight                    = 16
)

func grid(names []string, cells, columns int) Arrangement {
	a := Arrangement{Cells: cells, Columns: columns, Rows: []float64{}}
	for first := 0; first < cells; first += columns {
		row, share := names[first:], float64(minChartHeight)
		if first+columns < cells {
			row = row[:columns]
		}
		if slices.ContainsFunc(row, func(name string) bool { kind, _ := Named(name); return kind.Tall }) {
			share = minTallHeight
		}
		a.Rows = append(a.Rows, share)
	}
	if cells < len(names) {
		a.Rows[len(a.Rows)-1] += tabsHeight
	}
	return a
}

func (a Arrangement) minHeight() (height float64) {
	for _, row := range a.Rows {
		height += row
	}
	return height
}

// Arrange fits panels into a box, in as many cells as can be read there, up to a limit.
func Arrange(names []string, limit int, width, height float64) Arrangement {
	for cells := min(len(names), limit); cells > 1; cells-- {
		best, roomiest := Arrangement{}, 0.0
		for columns := 1; columns <= min(cells, 4); columns++ {
			a := grid(names, cells, columns)
			headroom := height / a.minHeight()
			if len(a.Rows) == 1 { // fewer cells would not be any taller
				headroom = max(1, headroom)
			}
			room := min(width/float64(columns)/minWidth, headroom)
			if cells%columns != 0 {
				room = min(room, max(1, 0.8*room)) // an even grid looks better, if it fits too
			}
			if room > roomiest {
				best, roomiest = a, room
			}
		}
		if roomiest >= 1 {
			return best
		}
	}
	return grid(names, min(1, len(names)), 1)
}

// NaturalHeight is the height at which some panels all show well, at a width.
func NaturalHeight(names []string, width float64) float64 {
	a := grid(names, len(names), max(1, min(len(names), 2, int(width/300))))
	return math.Round(a.minHeight() * max(1.45, min(width/float64(a.Columns)/260, 2)))
}
