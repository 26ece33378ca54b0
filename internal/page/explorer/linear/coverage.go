package linear

import (
	"fmt"
)

// Coverage is how far the two-step bound applies to a run.
type Coverage int

// The degrees of coverage.
const (
	EveryStep Coverage = iota
	InTheLimit
	NotCovered
)

// Coverage says whether the paper promises the bound for this run.
func (r *Run) Coverage() Coverage {
	switch {
	case r.Depth == 0 || r.Restarts() || r.CapSteps > 0:
		return NotCovered
	case r.Bend > 0:
		return InTheLimit
	}
	return EveryStep
}

// Remarks says which theorems do not cover the run and why, and what else changes their meaning.
func (r *Run) Remarks() []string {
	remarks := []string{}
	say := func(when bool, format string, args ...any) {
		if when {
			remarks = append(remarks, fmt.Sprintf(format, args...))
		}
	}
	s := r.Spectrum()
	say(r.Done() && !r.Converged(), "The run was cut short after %d steps, with the residual at %.1e of its start.", r.Last(), r.Relative(r.Last()))
	say(r.Depth == 0, "Theorem 1 does not apply: depth 0 is the plain iteration, and the bound needs two points to mix.")
	say(r.Restarts(), "Theorem 1 does not apply: the step after a restart has one point, and the two-step bound needs two at every step.")
	say(r.CapSteps > 0, "Theorem 1 does not apply: the cap held the weights back on %d of %d steps, and after such a step P can lie above the line. "+
		"Theorem 6 needs a cap that is large enough.", r.CapSteps, r.Last())
	say(r.Bend > 0, "Theorem 1 does not apply to a nonlinear map. Theorem 6 gives the same bound in the limit, as Q settles onto the circle.")
	say(r.Bend > 0 && r.Cap == 0, "Its proof also assumes a cap on the weights, which this run lacks, as the paper’s own experiments do.")
	say(r.Damping < 1, "With damping, the circle, ‖W‖, w₀ and the bound are those of γW + (1 − γ)I.")
	say(len(r.Start) == 2 && s.Min != s.Max && s.Min*s.Max == 0 && r.Depth > 0 && r.Bend == 0,
		"A zero eigenvalue is gone after one step, and AA solves the one that is left exactly. The bound is for any spectrum with these ends: add eigenvalues between them to see a longer run.")
	say(s.Min == -s.Max && s.Max > 0, "With λmin = −λmax, w₀ equals ‖W‖, so Theorem 1 promises no gain. By Proposition 3, AA(1) can stall and deeper windows cannot.")
	return remarks
}
