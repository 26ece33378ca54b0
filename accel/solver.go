package accel

import (
	"fmt"

	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// ErrNotFinite reports that a point or its image holds a NaN or an infinity.
var ErrNotFinite = iterate.ErrNotFinite

// A Solver accelerates one iteration at a time. It is not safe for concurrent use.
type Solver struct {
	n       int
	options Options
	method  interface {
		iterate.Mixer
		Reset()
	}
}

// New returns a solver for maps of n variables. An invalid option is an [*OptionError].
func New(n int, options Options) (*Solver, error) {
	if n < 1 {
		return nil, &OptionError{"n", n, "at least 1"}
	}
	if err := options.check(); err != nil {
		return nil, err
	}
	variant := anderson.Variant{
		Depth: options.Depth, Restart: options.Restart, Damping: options.Damping, Cap: options.Cap,
		Safeguard: options.Safeguard, Merit: options.Merit,
	}
	if options.Unguarded || options.Depth == 0 {
		return &Solver{n, options, anderson.NewPaper(n, variant)}, nil
	}
	return &Solver{n, options, anderson.NewGuard(n, variant)}, nil
}

// Reset forgets the history, so that the next step is a plain one from a new start.
func (s *Solver) Reset() { s.method.Reset() }

// Weights returns the α of the latest step: one for each of the last points that
// [Solver.Step] accepted, oldest first. It is empty if the last point was rejected. The next step
// overwrites it.
func (s *Solver) Weights() []float64 { return s.method.Weights() }

// Step takes a point x and its image qx = q(x), and overwrites x with the next point at which
// to evaluate q. If it returns an error, such as [ErrNotFinite], it has changed nothing.
//
// Give it every image, even one that is not finite: the guard can go back from there.
func (s *Solver) Step(x, qx []float64) error {
	if len(x) != s.n || len(qx) != s.n {
		return fmt.Errorf("accel: x and qx have %d and %d entries, but the solver is for %d", len(x), len(qx), s.n)
	}
	return s.method.Step(x, qx)
}
