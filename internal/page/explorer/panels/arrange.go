package panels

import (
	"math"
	"slices"
)

// An Arrangement is a grid of panels. The last panel takes any columns that are left over.
type Arrangement struct {
	Names   []string  `json:"names"`
	Columns int       `json:"columns"`
	Rows    []float64 `json:"rows"` // their shares of the height
}

// The smallest cells, captions included, in which panels can be read.
const (
	minWidth                      = 235
	minTallHeight, minChartHeight = 200, 112
)

func grid(names []string, columns int) Arrangement {
	a := Arrangement{Names: names, Columns: columns, Rows: []float64{}}
	for row := range slices.Chunk(names, columns) {
		share := float64(minChartHeight)
		if slices.ContainsFunc(row, func(name string) bool { kind, _ := Named(name); return kind.Tall }) {
			share = minTallHeight
		}
		a.Rows = append(a.Rows, share)
	}
	return a
}

func (a Arrangement) minHeight() (height float64) {
	for _, row := range a.Rows {
		height += row
	}
	return height
}

// Arrange fits panels into a box. Where they cannot all be read, it leaves out the last ones.
func Arrange(names []string, width, height float64) Arrangement {
	for count := len(names); count > 1; count-- {
		best, roomiest := Arrangement{}, 0.0
		for columns := 1; columns <= min(count, 4); columns++ {
			a := grid(names[:count], columns)
			headroom := height / a.minHeight()
			if len(a.Rows) == 1 { // leaving panels out would not make the rest any taller
				headroom = max(1, headroom)
			}
			room := min(width/float64(columns)/minWidth, headroom)
			if count%columns != 0 {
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
	return grid(names[:min(1, len(names))], 1)
}

// Natural returns the arrangement that suits a width when the height is free, and that height.
func Natural(names []string, width float64) (Arrangement, float64) {
	a := grid(names, max(1, min(len(names), 2, int(width/300))))
	return a, math.Round(a.minHeight() * max(1.45, min(width/float64(a.Columns)/260, 2)))
}
