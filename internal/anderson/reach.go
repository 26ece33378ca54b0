package anderson

import (
	"math"
)

// A reach is a trust region: how far a leap may go. A long leap on a curved map can land near
// another fixed point, where nothing in the residual shows the mistake.
type reach struct {
	radius float64

	// Of the latest leap: its length, the residual before it, and the one predicted after it.
	length, before, predicted float64
	target                    []float64 // where it would have led, if it was shortened
	shortened                 bool
}

const (
	freeSteps    = 4   // any leap may be as long as this many plain steps
	steadyTarget = 0.1 // the share of a leap's length by which its target may move on a straight map
)

func (r *reach) reset() { *r = reach{target: r.target} }

// share is how much to take of a leap from a point's image.
func (r *reach) share(from *point, leap []float64, length float64) float64 {
	allowed, compare := max(r.radius, freeSteps*from.residualNorm), r.shortened
	if r.shortened = length > allowed; !r.shortened {
		return 1
	}
	moved := 0.0
	for i, before := range r.target {
		r.target[i] = from.image[i] + leap[i]
		shift := (r.target[i] - before) / r.length
		moved += shift * shift
	}
	// Two leaps that aim at one point show that the map is straight enough to go all the way.
	if compare && moved < steadyTarget*steadyTarget {
		return 1
	}
	return allowed / length
}

func (r *reach) took(length, before, predicted float64) {
	r.length, r.before, r.predicted = length, before, predicted
}

// landed lets the next leap go twice as far if this one did at least half as well as predicted, and else no further.
func (r *reach) landed(residual float64) {
	if residual <= r.predicted+math.Abs(r.before-r.predicted)/2 {
		r.radius = max(r.radius, 2*r.length)
	} else {
		r.radius = r.length
	}
}

func (r *reach) missed() { r.radius, r.shortened = r.length/4, false }
