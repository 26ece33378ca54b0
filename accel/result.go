package accel

import (
	"fmt"

	"github.com/andersonlab/andersonlab/internal/iterate"
)

// A Reason says why a solve stopped.
type Reason int

func (r Reason) String() string { return iterate.Ending(r).String() }

// The reasons to stop. The zero value is none of them.
const (
	Converged       = Reason(iterate.Converged)       // the residual met the tolerance
	EvaluationLimit = Reason(iterate.EvaluationLimit) // the map was called Options.MaxEvaluations times
	NotFinite       = Reason(iterate.NotFinite)       // the map returned a NaN or an infinity
	Canceled        = Reason(iterate.Canceled)        // the context ended
	Diverged        = Reason(iterate.Diverged)        // the point ran so far that rounding hides its residual
	MapFailed       = Reason(iterate.MapFailed)       // the map returned an error
)

// A Result is where a solve stopped.
type Result struct {
	X           []float64 // the answer, or else the last point that was accepted, or else the start
	Residual    float64   // ‖q(X) − X‖, or +Inf if it is unknown
	Evaluations int       // calls of the map, the last included
	Reason      Reason
	// Repels is set if X is a fixed point that the plain iteration moves away from. The guard reads
	// that from the run's last points, and confirms it with up to eight more evaluations close to X,
	// which an error of the map merely ends. So false is no proof
	// that X attracts, and it is always false without the guard.
	Repels bool
}

// A StopError reports that a solve stopped without converging. It wraps the map's error, the
// context's or [ErrNotFinite], where one of those was the cause.
type StopError struct {
	Result
	cause error
}

func (e *StopError) Error() string {
	text := fmt.Sprintf("accel: the iteration %v after %d evaluations, with residual %.3g", e.Reason, e.Evaluations, e.Residual)
	if e.Reason == MapFailed {
		return fmt.Sprintf("%s: %v", text, e.cause)
	}
	return text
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
