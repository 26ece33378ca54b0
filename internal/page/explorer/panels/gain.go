package panels

import (
	"math"
	"sync"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/figure"
)

// Gain is how many plain steps one step of AA is worth by the bound: log √(w₀‖W‖) / log ‖W‖.
// It is 1 where the bound promises nothing.
func Gain(s geometry.Spectrum) float64 {
	if s.RateBound() == 0 {
		return 1
	}
	return math.Log(s.RateBound()) / math.Log(s.Norm())
}

// gainLevels are the edges between the map's colours.
var gainLevels = [figure.RampSteps - 1]float64{1.02, 1.05, 1.1, 1.2, 1.4, 2}

// gainBands holds, for each level, the region where the gain is below it, as a ladder of spectra
// whose rungs cross the line λmin = −λmax. It has two halves, one to each side of that line.
//
// Among spectra of one norm, the gain rises steadily as the circle shrinks away from that line,
// so bisection finds each rung's end.
var gainBands = sync.OnceValue(func() (bands [len(gainLevels)][2][]geometry.Spectrum) {
	const rungs = 36
	for level, gain := range gainLevels {
		for half := range 2 {
			for i := range rungs + 1 {
				norm := max(1e-4, min((1-math.Cos(math.Pi*float64(i)/rungs))/2, 1-1e-5))
				at := func(t float64) geometry.Spectrum {
					if half == 0 {
						return geometry.Spectrum{Min: norm * (2*t - 1), Max: norm}
					}
					return geometry.Spectrum{Min: -norm, Max: norm * (1 - 2*t)}
				}
				inside, outside := 0.0, 1.0
				for range 14 {
					if middle := (inside + outside) / 2; Gain(at(middle)) < gain {
						inside = middle
					} else {
						outside = middle
					}
				}
				bands[level][half] = append(bands[level][half], at(0), at(outside))
			}
		}
	}
	return bands
})
