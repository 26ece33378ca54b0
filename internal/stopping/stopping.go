// Package stopping decides when an iteration has converged, and when it only seems to have.
package stopping

import "math"

const epsilon = 0x1p-52

// A Verdict is what one evaluation shows.
type Verdict int

// The verdicts.
const (
	Continue  Verdict = iota
	Converged         // the residual met the tolerance
	Diverged          // the point has run so far that rounding hides its residual
)

// A Rule judges the evaluations of one run, in order. It stops at
// ‖f‖ ≤ Absolute + Relative ‖f₀‖, or if both are 0 at 1e-12 ‖f₀‖ + 4ε‖x₀‖, which a start at the
// solution meets.
//
// Far enough out, x + f rounds to x whatever f is. So a residual no larger than 4ε‖x‖, a hidden
// one, is believed only where the run's earlier residuals would still have shown.
type Rule struct {
	Absolute, Relative float64

	started   bool
	tolerance float64

	latest, latestSize float64 // the latest residual that was not hidden, and ‖x‖ there
	lowest             float64 // the lowest that such a residual has fallen to from the one before
}

// Rounding is the largest residual that rounding can hide at a point of some size.
func Rounding(size float64) float64 { return 4 * epsilon * size }

// Judge takes an evaluation's finite residual ‖q(x) − x‖ and the size ‖x‖ of its point.
func (r *Rule) Judge(residual, size float64) Verdict {
	size = min(size, math.MaxFloat64) // the norm of finite entries can overflow
	rounding := Rounding(size)
	switch {
	case !r.started:
		r.started, r.tolerance = true, r.Absolute+r.Relative*residual
		if r.Absolute == 0 && r.Relative == 0 {
			r.tolerance = 1e-12*residual + rounding
		}
		// A hidden first residual may be as large as the rounding.
		r.latest, r.latestSize, r.lowest = max(residual, rounding), size, math.Inf(1)
	case residual > rounding:
		if residual < r.latest {
			r.lowest = min(r.lowest, residual)
		}
		r.latest, r.latestSize = residual, size
	case r.ranAway(size):
		return Diverged
	}
	if residual <= r.tolerance {
		return Converged
	}
	return Continue
}

// ranAway reports whether a point of this size is too coarse to show the run's residuals.
func (r *Rule) ranAway(size float64) bool {
	expected := r.latest
	if size > 2*r.latestSize {
		// One huge residual can throw the point far out, and says nothing of the map there.
		expected = min(expected, r.lowest)
	}
	return epsilon*size > expected
}

// Rose reports whether a safeguard's merit has risen by more than rounding, or is not finite.
func Rose(merit, before float64) bool {
	return !(math.Abs(merit) <= math.MaxFloat64) || merit > before+64*0x1p-52*math.Abs(before)
}
