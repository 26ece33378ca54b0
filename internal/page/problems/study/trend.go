package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
)

func ranAway(t iterate.Trace) bool {
	return t.Evaluations() > 0 && t.Relative(t.Last()) > stopping.Runaway
}

// climbing reports whether a run ends above its start and still on its way up. A run that merely
// wanders also ends above its start at times, but not above all of its first half.
func climbing(t iterate.Trace) bool {
	last := t.Last()
	return last > 8 && t.Residuals[last] > 1.5*slices.Max(t.Residuals[:last/2]) && !falling(t)
}

// falling reports whether both the best and the worst residual of a run's last quarter are under
// those of its second. A chaotic run sets records too, but does not stay down. A slight fall
// counts only if it is unbroken, though it may follow an unbroken rise.
func falling(t iterate.Trace) bool {
	r := slices.DeleteFunc(slices.Clone(t.Residuals), func(r float64) bool { return !vector.Finite(r) })
	if len(r) < 8 {
		return true // too short to be called a stall
	}
	early, late := r[len(r)/4:len(r)/2], r[3*len(r)/4:]
	rest := r[len(r)/4:]
	peak := slices.Index(rest, slices.Max(rest))
	if slices.IsSorted(rest[:peak]) && slices.IsSortedFunc(rest[peak:], func(a, b float64) int { return cmp.Compare(b, a) }) &&
		late[len(late)-1] < (1-1e-9)*slices.Max(late) {
		return true
	}
	return slices.Min(late) < 0.99*slices.Min(early) && slices.Max(late) < 0.99*slices.Max(early)
}

// rising reports whether the residual climbs without a break after a run's first quarter, and has not levelled off.
func rising(t iterate.Trace) bool {
	if t.Evaluations() == 0 {
		return false
	}
	r := t.Residuals[:t.Last()+1]
	return slices.IsSorted(r[len(r)/4:]) && r[len(r)-1] > (1+1e-9)*r[3*len(r)/4]
}

// finalRate is the mean factor by which a step shrank the residual over a run's last quarter.
func finalRate(t iterate.Trace) float64 {
	last := t.Last()
	from := 3 * last / 4
	return math.Pow(t.Residuals[last]/t.Residuals[from], 1/float64(max(1, last-from)))
}
