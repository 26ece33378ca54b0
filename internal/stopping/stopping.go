// Package stopping decides when an iteration has converged, and when it only seems to have.
package stopping

// A Verdict is what one evaluation shows.
type Verdict int

// The verdicts.
const (
	Continue  Verdict = iota
	Converged         // the residual met the tolerance
	Diverged          // the point has run so far that rounding hides its residual
)

// A Rule judges the evaluations of one run, in order. It stops at
// ‖f‖ ≤ Absolute + Relative ‖f₀‖, or by the default tolerance if both are 0.
type Rule struct {
	Absolute, Relative float64

	started   bool
	tolerance float64
}

// Judge takes an evaluation's finite residual ‖q(x) − x‖ and the size ‖x‖ of its point.
func (r *Rule) Judge(residual, size float64) Verdict {
	if !r.started {
		r.started, r.tolerance = true, r.Absolute+r.Relative*residual
		if r.Absolute == 0 && r.Relative == 0 {
			r.tolerance = 1e-12*residual + 4*0x1p-52*size
		}
	}
	if residual <= r.tolerance {
		return Converged
	}
	return Continue
}
