package iterate

import (
	"errors"
	"math"
	"time"

	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// ErrNotFinite is a stepper's error for an image that it cannot go on from.
var ErrNotFinite = errors.New("accel: the map returned a value that is not finite")

// A Goal says when a run stops. The first three fields are a [stopping.Tolerance].
type Goal struct {
	Absolute, Relative float64
	NormAlone          bool
	Evaluations        int  // the most to make, or 0 for no limit
	EndsRunaways       bool // at [stopping.Runaway], though a residual can come back from there
}

// A Trace is what a run leaves behind.
type Trace struct {
	// Residuals holds ‖q(x) − x‖ for each evaluation, from the start on. Not all need be finite.
	Residuals []float64
	Ending    Ending
	// Elapsed is the time that [Race.Finish] has spent in the map and the method.
	Elapsed time.Duration
}

// Evaluations counts the calls of the map.
func (t Trace) Evaluations() int { return len(t.Residuals) }

// Done reports whether the run has ended, for whatever reason.
func (t Trace) Done() bool { return t.Ending != Running }

// Relative is ‖f_k‖/‖f₀‖, or 0 if the run began at the fixed point.
func (t Trace) Relative(k int) float64 {
	if t.Residuals[0] == 0 {
		return 0
	}
	return t.Residuals[k] / t.Residuals[0]
}

// Shares is [Trace.Relative] for every evaluation, with −1 for one that was not finite, as JSON can hold it.
func (t Trace) Shares() []float64 {
	shares := make([]float64, len(t.Residuals))
	for k := range shares {
		if shares[k] = t.Relative(k); !vector.Finite(shares[k]) {
			shares[k] = -1
		}
	}
	return shares
}

// Converged reports whether the run has met its tolerance.
func (t Trace) Converged() bool { return t.Ending == Converged }

// Last is the k of the latest finite residual, or 0 if there is none.
func (t Trace) Last() int {
	k := len(t.Residuals) - 1
	for k > 0 && !vector.Finite(t.Residuals[k]) {
		k--
	}
	return max(k, 0)
}

// Rate is the mean factor by which a step has shrunk the residual.
func (t Trace) Rate() float64 { return math.Pow(t.Relative(t.Last()), 1/float64(max(1, t.Last()))) }

// A Run is one method on one map. It moves only when asked to, so it can be paused at any step.
type Run struct {
	Trace
	// X is the latest point evaluated, and F its residual. The next step overwrites them.
	X, F    []float64
	Stepper Stepper
	// Watch, if set, is called after each evaluation, off the run's clock.
	Watch func(*Run)

	driver *Driver
	qx     []float64
	rule   stopping.Rule
	goal   Goal
}

// NewRun prepares a run from x0, without evaluating anything. Its error is the method's refusal.
func NewRun(q *Driver, method Method, x0 []float64, goal Goal) (*Run, error) {
	stepper, err := method.Start(q, x0)
	if err != nil {
		return nil, err
	}
	n := len(x0)
	r := &Run{X: make([]float64, n), F: make([]float64, n), Stepper: stepper, driver: q, qx: make([]float64, n), goal: goal}
	r.Rewind(x0)
	return r, nil
}

// Rewind goes back to before the first evaluation, at a start of the same length. It overwrites the
// trace, and leaves the stepper for the caller to reset.
func (r *Run) Rewind(x0 []float64) {
	copy(r.X, x0)
	r.Trace = Trace{Residuals: r.Residuals[:0]}
	r.rule = stopping.Rule{Tolerance: stopping.Tolerance{Absolute: r.goal.Absolute, Relative: r.goal.Relative, NormAlone: r.goal.NormAlone}}
}

// Image is q(X).
func (r *Run) Image() []float64 { return r.qx }

// Advance takes a run that is not done to its next point, and evaluates the map there. A step and
// its evaluation are one piece of work, so the caller looks at its context between them.
func (r *Run) Advance() {
	if r.evaluateNext() {
		r.tell()
	}
}

func (r *Run) tell() {
	if r.Watch != nil {
		r.Watch(r)
	}
}

// evaluateNext reports false if the run ended without an evaluation.
func (r *Run) evaluateNext() bool {
	err := r.driver.Err()
	if err == nil && len(r.Residuals) > 0 {
		err = r.Stepper.Step(r.X, r.qx)
	}
	size := vector.Norm(r.X)
	if err == nil && !vector.Finite(size) {
		err = ErrNotFinite
	}
	if err == nil {
		err = r.driver.evaluate(r.qx, r.X)
	}
	if err != nil {
		r.Ending = r.endingOf(err)
		return false
	}

	residual := vector.Norm(vector.Sub(r.F, r.qx, r.X))
	r.Residuals = append(r.Residuals, residual)
	var converged, lost bool
	if vector.Finite(residual) {
		converged, lost = r.rule.Judge(r.X, r.F, size, residual)
	}
	switch {
	case converged:
		r.Ending = Converged
	case lost || r.goal.EndsRunaways && residual > stopping.Runaway*r.Residuals[0]:
		r.Ending = Diverged
	case len(r.Residuals) == r.goal.Evaluations:
		r.Ending = EvaluationLimit
	}
	return true
}

func (r *Run) endingOf(err error) Ending {
	switch {
	case r.driver.failure != nil:
		return MapFailed
	case errors.Is(err, ErrBudget):
		return BudgetSpent
	}
	return NotFinite
}
