package iterate

import (
	"math"
	"slices"
	"time"

	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// An Outcome says how a run stands.
type Outcome string

// The outcomes.
const (
	Running   Outcome = "running"
	Converged Outcome = "converged"
	Capped    Outcome = "capped"   // it used all its evaluations
	Diverged  Outcome = "diverged" // the point ran so far that rounding hides its residual
	Outgrown  Outcome = "outgrown" // its residual passed the goal's ceiling
	Failed    Outcome = "failed"   // the map gave a value that is not finite
)

// A Goal says when a run stops: at ‖f‖ ≤ Absolute + Relative ‖f₀‖, after so many evaluations,
// or at ‖f‖ > Ceiling ‖f₀‖. The last two are no limit if they are 0.
type Goal struct {
	Absolute, Relative float64
	Evaluations        int
	Ceiling            float64
}

// A Trace is what a run leaves behind.
type Trace struct {
	// Residuals holds ‖q(x) − x‖ for each evaluation, from the start on. Not all need be finite.
	Residuals []float64
	Outcome   Outcome
	// Elapsed is the time that [Race.Finish] has spent in the map and the method.
	Elapsed time.Duration
}

// Evaluations counts the calls of the map.
func (t Trace) Evaluations() int { return len(t.Residuals) }

// Done reports whether the run has ended, for whatever reason.
func (t Trace) Done() bool { return t.Outcome != Running }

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
func (t Trace) Converged() bool { return t.Outcome == Converged }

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

	q    Map
	qx   []float64
	rule stopping.Rule
	goal Goal
}

// NewRun prepares a run from x0, without evaluating anything. Its error is the method's refusal.
func NewRun(q Map, method Method, x0 []float64, goal Goal) (*Run, error) {
	stepper, err := method.Start(q, x0)
	if err != nil {
		return nil, err
	}
	return &Run{
		Trace: Trace{Outcome: Running}, X: slices.Clone(x0), F: make([]float64, len(x0)), Stepper: stepper,
		q: q, qx: make([]float64, len(x0)), rule: stopping.Rule{Absolute: goal.Absolute, Relative: goal.Relative}, goal: goal,
	}, nil
}

// Advance takes a run that is not done to its next point, and evaluates the map there.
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

// evaluateNext reports false if the method found no next point.
func (r *Run) evaluateNext() bool {
	stuck := len(r.Residuals) > 0 && r.Stepper.Step(r.X, r.qx) != nil
	size := vector.Norm(r.X)
	if stuck || !vector.Finite(size) {
		r.Outcome = Failed
		return false
	}
	r.q.Apply(r.qx, r.X)
	residual := vector.Norm(vector.Sub(r.F, r.qx, r.X))
	r.Residuals = append(r.Residuals, residual)

	verdict := stopping.Continue
	if vector.Finite(residual) {
		verdict = r.rule.Judge(residual, size)
	}
	switch {
	case verdict == stopping.Converged:
		r.Outcome = Converged
	case verdict == stopping.Diverged:
		r.Outcome = Diverged
	case r.goal.Ceiling > 0 && residual > r.goal.Ceiling*r.Residuals[0]:
		r.Outcome = Outgrown
	case len(r.Residuals) == r.goal.Evaluations:
		r.Outcome = Capped
	}
	return true
}
