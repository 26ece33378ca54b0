package accel

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// A Reason says why [Solver.Solve] stopped.
type Reason int

// The reasons to stop. The zero value is none of them.
const (
	Converged       Reason = iota + 1 // the residual met the tolerance
	EvaluationLimit                   // the map was called Options.MaxEvaluations times
	NotFinite                         // the map returned a NaN or an infinity
	Canceled                          // the context ended
	Diverged                          // the point ran so far that rounding hides its residual
)

func (r Reason) String() string {
	switch r {
	case Converged:
		return "converged"
	case EvaluationLimit:
		return "reached the evaluation limit"
	case NotFinite:
		return "met a value that is not finite"
	case Canceled:
		return "was canceled"
	case Diverged:
		return "diverged"
	}
	return fmt.Sprintf("Reason(%d)", int(r))
}

// A Result is where [Solver.Solve] stopped.
type Result struct {
	X           []float64 // the last point whose image was finite, or the start if there is none
	Residual    float64   // ‖q(X) − X‖, or +Inf if it is unknown
	Evaluations int       // calls of the map, the last included
	Reason      Reason
}

// A StopError reports that [Solver.Solve] stopped without converging. It wraps the context's
// error or [ErrNotFinite], where one of those was the cause.
type StopError struct {
	Result
	cause error
}

func (e *StopError) Error() string {
	return fmt.Sprintf("accel: the iteration %v after %d evaluations, with residual %.3g", e.Reason, e.Evaluations, e.Residual)
}

func (e *StopError) Unwrap() error { return e.cause }

// An Observation describes one evaluation. Its slices are valid only during the observer's call.
type Observation struct {
	K        int       // the step, from 0
	X        []float64 // x_k
	F        []float64 // f_k = q(x_k) − x_k
	Residual float64   // ‖f_k‖
	Weights  []float64 // as [Solver.Weights]: the α that makes x_(k+1). Empty if there is no such step
}

// Solve iterates from x0, which it does not change, to a fixed point of q. The map must write
// its value at x into dst, and leave x alone. Solve starts with an empty history.
//
// If the iteration stops for any reason but [Converged], the error is a [*StopError], and the
// result still holds the last point whose image was finite. After [Diverged] that point is no
// solution, however small its residual.
func (s *Solver) Solve(ctx context.Context, q func(dst, x []float64), x0 []float64) (Result, error) {
	n := s.window.n
	if len(x0) != n {
		return Result{}, fmt.Errorf("accel: x0 has %d entries, but the solver is for %d", len(x0), n)
	}
	s.Reset()
	result := Result{X: slices.Clone(x0), Residual: math.Inf(1)}
	x, qx, f := slices.Clone(x0), make([]float64, n), make([]float64, n)
	rule := stopping.Rule{Absolute: s.options.AbsTol, Relative: s.options.RelTol}
	var cause error

	for k := 0; result.Reason == 0; k++ {
		if cause = ctx.Err(); cause != nil {
			result.Reason = Canceled
			break
		}
		q(qx, x)
		result.Evaluations++
		residual := vector.Norm(vector.Sub(f, qx, x))
		good, verdict := isFinite(residual), stopping.Continue
		if good {
			copy(result.X, x)
			result.Residual = residual
			verdict = rule.Judge(residual, vector.Norm(x))
		}

		var weights []float64
		if verdict == stopping.Converged {
			result.Reason = Converged
		} else if verdict == stopping.Diverged {
			result.Reason = Diverged
		} else if cause = s.Step(x, qx); cause != nil {
			result.Reason = NotFinite
		} else if result.Evaluations == s.options.MaxEvaluations {
			result.Reason = EvaluationLimit
		} else {
			weights = s.weights
		}
		if good && s.options.Observer != nil {
			s.options.Observer(Observation{k, result.X, f, residual, weights})
		}
	}
	if result.Reason != Converged {
		return result, &StopError{result, cause}
	}
	return result, nil
}
