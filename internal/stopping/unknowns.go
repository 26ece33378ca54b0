package stopping

import (
	"cmp"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/vector"
)

// unknowns holds each unknown to a yardstick of its own. The first residual's length is none if the
// start is far out, or if one unknown is much larger than another.
type unknowns struct {
	start    []float64
	farthest []float64 // the largest size of each entry of q(x) so far
	fastest  []float64 // the same of its residual
	misled   bool      // the norm has met the tolerance far too soon

	record                   record // of the worst unknown's miss
	loosest, loosestAtRecord float64
	turns                    int // changes of loosest's sign since the record
}

// A record is the lowest value so far.
type record struct {
	lowest float64
	idle   int // values since then
}

// isStuck takes a value, and reports whether 20 in a row have failed to set a record.
func (r *record) isStuck(value float64) bool {
	if r.idle++; r.lowest == 0 || value < r.lowest {
		r.lowest, r.idle = value, 0
	}
	return r.idle >= 20
}

func (u *unknowns) note(x, f []float64) {
	if u.farthest == nil {
		u.start, u.farthest, u.fastest = slices.Clone(x), make([]float64, len(x)), make([]float64, len(x))
	}
	vector.RaiseToSizes(u.farthest, u.fastest, x, f)
}

// settled reports whether every unknown's step is small beside both its own largest step and its
// size. An unknown that tends to 0 has no size, so it takes its largest image: but no more
// than 1, nor much more than its start, since the run may have been thrown far out.
func (u *unknowns) settled(x, f []float64, t Tolerance) bool {
	share := t.Relative
	if !u.misled {
		share = math.Pow(share, 0.75) // so that a run of ordinary unknowns stops where the norm says
	}
	var miss, widest, loosest float64 // loosest is the longest step of an unknown that has not settled
	for i, step := range f {
		widest = max(widest, u.farthest[i])
		yardstick := min(u.fastest[i], max(math.Abs(x[i]), min(1, u.farthest[i], cmp.Or(1000*math.Abs(u.start[i]), 1))))
		if length, allowed := math.Abs(Visible(step, x[i])), t.Absolute+share*yardstick; length > allowed {
			if miss = max(miss, length/allowed); length > math.Abs(loosest) {
				loosest = step
			}
		}
	}
	if miss == 0 {
		return true
	}
	u.misled = u.misled || miss > 100
	return u.isNegligible(miss*share, loosest) && math.Abs(loosest) <= math.Sqrt(t.Relative)*min(1, widest)
}

// isNegligible reports whether the unsettled unknowns are getting nowhere, and going nowhere either.
// Those that are only the rounding of the others step to and fro. Those in the far tail of a
// solution are reached one after another, by ever shorter steps. A small seed that grows does neither.
func (u *unknowns) isNegligible(miss, loosest float64) bool {
	stuck := u.record.isStuck(miss)
	if u.record.idle == 0 {
		u.turns, u.loosestAtRecord = 0, loosest
	} else if (loosest < 0) != (u.loosest < 0) {
		u.turns++
	}
	u.loosest = loosest
	return stuck && (u.turns >= 3 || math.Abs(loosest) < math.Abs(u.loosestAtRecord)/10)
}
