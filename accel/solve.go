package accel

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// Solve finds the fixed point that the iteration x ← q(x) reaches from x0, in fewer evaluations. It
// is guarded, chooses its own depth, and makes up to 10,000 evaluations. For other choices, use [New].
//
// The map must write its value at x into dst, and leave x alone. Outside its domain it should write
// NaN, and the solver goes back. An error from it ends the solve, and comes back in a [*StopError].
func Solve(ctx context.Context, q func(dst, x []float64) error, x0 []float64) (Result, error) {
	s, err := New(len(x0), Options{Depth: AutoDepth, MaxEvaluations: 10_000})
	if err != nil {
		return Result{}, err
	}
	return s.solve(ctx, iterate.DriveFunc(q), x0)
}

// Solve iterates from x0, which it does not change, to a fixed point of q. The map must write
// its value at x into dst, and leave x alone. Solve starts with an empty history.
//
// If the iteration stops for any reason but [Converged], the error is a [*StopError], and the
// result holds the last point that was accepted. After [Diverged] that point is no solution,
// however small its residual.
func (s *Solver) Solve(ctx context.Context, q func(dst, x []float64), x0 []float64) (Result, error) {
	if len(x0) != s.n {
		return Result{}, fmt.Errorf("accel: x0 has %d entries, but the solver is for %d", len(x0), s.n)
	}
	return s.solve(ctx, iterate.DriveFunc(func(dst, x []float64) error { q(dst, x); return nil }), x0)
}

func (s *Solver) solve(ctx context.Context, q *iterate.Driver, x0 []float64) (Result, error) {
	s.Reset()
	goal := iterate.Goal{Absolute: s.options.AbsTol, Relative: s.options.RelTol, Evaluations: cmp.Or(s.options.MaxEvaluations, 1000)}
	q.Budget = goal.Evaluations
	ahead := &lookahead{solver: s, next: make([]float64, s.n), result: Result{X: slices.Clone(x0), Residual: math.Inf(1)}}
	run, err := iterate.NewRun(q, ahead, x0, goal)
	if err != nil {
		return Result{}, err
	}
	run.Residuals, run.Watch = make([]float64, 0, min(goal.Evaluations, 1000)), ahead.watch
	for !run.Done() && ctx.Err() == nil {
		run.Advance()
	}

	result := ahead.result
	if guard, ok := s.method.(*anderson.Guard); ok && run.Converged() {
		result.Repels = guard.Repels(ctx, q, run.X, run.Image())
	}
	result.Evaluations, result.Reason = q.Spent, cmp.Or(Reason(run.Ending), Canceled)
	if result.Reason == Converged {
		return result, nil
	}
	if ahead.err != nil { // even at the last evaluation allowed
		result.Reason = NotFinite
	}
	causes := map[Reason]error{NotFinite: ErrNotFinite, Canceled: ctx.Err(), MapFailed: q.Err()}
	return result, &StopError{result, causes[result.Reason]}
}

// A lookahead steps as soon as a point is evaluated, since only the step shows whether the point
// is accepted, and with what weights.
type lookahead struct {
	solver *Solver
	next   []float64
	err    error
	result Result
}

func (l *lookahead) Name() string                                              { return "AA" }
func (l *lookahead) Start(*iterate.Driver, []float64) (iterate.Stepper, error) { return l, nil }

func (l *lookahead) Step(x, _ []float64) error {
	copy(x, l.next)
	return l.err
}

func (l *lookahead) watch(run *iterate.Run) {
	k := run.Evaluations() - 1
	residual, accepted := run.Residuals[k], true
	var weights []float64
	if !run.Converged() && run.Ending != iterate.Diverged {
		copy(l.next, run.X)
		l.err = l.solver.method.Step(l.next, run.Image())
		if accepted = len(l.solver.Weights()) > 0; !run.Done() {
			weights = l.solver.Weights()
		}
	}
	if !vector.Finite(residual) {
		return
	}
	if accepted {
		copy(l.result.X, run.X)
		l.result.Residual = residual
	}
	if observe := l.solver.options.Observer; observe != nil {
		observe(Observation{k, run.X, run.F, residual, weights})
	}
}
