package gallery

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// answerBand is wide and pale, so that it still shows when the estimate lies on it.
var answerBand = figure.Style{Ink: figure.Muted, Width: 6, Alpha: 0.25}

// dataFill is for the bars of the data that a problem is given.
var dataFill = figure.Style{Ink: figure.Muted, Alpha: 0.25}

func estimateLine(ink figure.Ink) figure.Style { return figure.Style{Ink: ink, Width: 1.8} }

// narrow reports whether a scene has room only for the shortest labels.
func narrow(s *figure.Scene) bool { return s.Width < 260 }

// ranAway describes a point that is [wild].
const ranAway = "The iteration has run away, and there is nothing to show."

// wild reports whether x has an entry that is absurdly large, or not a number.
func wild(x []float64) bool {
	return slices.ContainsFunc(x, func(entry float64) bool { return !(math.Abs(entry) < 1e100) })
}

// within limits a value to a range. What is not a number becomes low.
func within(value, low, high float64) float64 {
	if math.IsNaN(value) {
		return low
	}
	return max(low, min(value, high))
}

func percent(share float64) string { return figure.Short(100*share) + "%" }

// between is the box with two opposite corners.
func between(p, q figure.Point) figure.Box {
	return figure.Box{X: min(p.X, q.X), Y: min(p.Y, q.Y), Width: math.Abs(p.X - q.X), Height: math.Abs(p.Y - q.Y)}
}
