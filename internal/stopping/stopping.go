// Package stopping decides when an iteration has converged, and when it only seems to have.
package stopping

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/vector"
)

const epsilon = 0x1p-52

// Runaway is how many times its first size a residual must reach for its run to count as diverging.
const Runaway = 1e12

// A Tolerance is met at ‖f‖ ≤ Absolute + Relative ‖f₀‖. If both are 0, Relative is 1e-12.
type Tolerance struct {
	Absolute, Relative float64
	// NormAlone is the paper's test, for its own problems. Otherwise each unknown must settle as well.
	NormAlone bool
}

// A Rule judges the evaluations of one run, in order.
//
// Far enough out, x + f rounds to x whatever f is. So a residual no larger than 4ε‖x‖, a hidden
// one, is believed only where the run's earlier residuals would still have shown.
type Rule struct {
	Tolerance
	unknowns unknowns

	started bool
	first   float64
	shown   sightings // of residuals that were not hidden
	clear   sightings // of those that stood well clear of rounding
	record  record    // of the residuals since the last of those
}

// longSum is how many times the usual rounding a map with long sums may leave in its residual.
const longSum = 64

type sightings struct {
	latest, size float64 // the latest residual, and ‖x‖ there
	lowest       float64 // the lowest that a residual has fallen to from the one before
}

func (s *sightings) note(residual, size float64) {
	if residual < s.latest {
		s.lowest = min(s.lowest, residual)
	}
	s.latest, s.size = residual, size
}

// expected is how small a residual may be at a point of some size, for all that was seen. One huge
// residual can throw the point far out, and says nothing of the map there.
func (s *sightings) expected(size float64) float64 {
	if size > 2*s.size {
		return min(s.latest, s.lowest)
	}
	return s.latest
}

// Rounding is the largest residual that rounding can hide at a point of some size.
func Rounding(size float64) float64 { return 4 * epsilon * size }

// Visible is an entry of a residual, or 0 if it may be only the rounding of its unknown.
func Visible(f, x float64) float64 {
	if math.Abs(f) <= Rounding(math.Abs(x)) && vector.Finite(f) {
		return 0
	}
	return f
}

// Judge takes an evaluation: its point x and finite residual f, and their lengths. lost means that
// the point has run so far that rounding hides its residual.
func (r *Rule) Judge(x, f []float64, size, residual float64) (converged, lost bool) {
	if size > math.MaxFloat64 { // the norm of finite entries can overflow
		size = math.MaxFloat64
	}
	rounding := Rounding(size)
	switch {
	case !r.started:
		r.started, r.first = true, residual
		if r.Absolute == 0 && r.Relative == 0 {
			r.Relative = 1e-12
		}
		// A hidden first residual may be as large as the rounding.
		r.shown = sightings{max(residual, rounding), size, math.Inf(1)}
		r.clear = r.shown
	case residual > rounding:
		r.shown.note(residual, size)
	case epsilon*size > r.shown.expected(size):
		return false, true
	}
	tolerance := r.Absolute + r.Relative*r.first
	if r.NormAlone || r.Relative == 0 {
		return residual <= tolerance, false
	}

	r.unknowns.note(x, f)
	met := residual <= max(tolerance, rounding)
	switch {
	case residual > longSum*rounding:
		r.clear.note(residual, size)
		r.record = record{}
	case size > 1.5*r.clear.size && residual > r.clear.expected(size)/4: // the point has grown, and the residual has not fallen
		return false, true
	case r.record.isStuck(residual): // the tolerance asks for less than rounding leaves
		met = true
	}
	return met && r.unknowns.settled(x, f, r.Tolerance), false
}

// Rose reports whether a safeguard's merit has risen by more than rounding, or is not finite.
func Rose(merit, before float64) bool {
	return !vector.Finite(merit) || merit > before+64*epsilon*math.Abs(before)
}
