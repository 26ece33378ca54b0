package accel

import (
	"errors"
	"fmt"
	"math"

	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
)

// ErrNotFinite reports that a point or its image holds a NaN or an infinity.
var ErrNotFinite = errors.New("accel: the map returned a value that is not finite")

// A Solver accelerates one iteration at a time. It is not safe for concurrent use.
type Solver struct {
	options  Options
	window   *window
	capped   *capped // nil without a cap
	incoming *point
	weights  []float64

	// The safeguard's memory: the last accepted point's merit, and its plain step.
	merit    float64
	fallback []float64
}

// New returns a solver for maps of n variables. An invalid option is an [*OptionError].
func New(n int, options Options) (*Solver, error) {
	if n < 1 {
		return nil, &OptionError{"n", n, "at least 1"}
	}
	if err := options.check(); err != nil {
		return nil, err
	}
	reserve := 16
	if options.Depth <= 100 {
		reserve = options.Depth + 1
	}
	s := &Solver{
		options:  options.withDefaults(),
		window:   newWindow(n, reserve),
		incoming: newPoint(n),
		weights:  make([]float64, 0, reserve),
	}
	if options.Cap > 0 {
		s.capped = newCapped(n, reserve, options.Cap)
	}
	if options.Safeguard {
		s.fallback = make([]float64, n)
	}
	return s, nil
}

// Reset forgets the history, so that the next step is a plain one.
func (s *Solver) Reset() {
	s.window.clear()
	s.weights = s.weights[:0]
}

// Weights returns the α of the latest step: one for each of the last points given to
// [Solver.Step], oldest first. It is empty if the safeguard rejected the last point. The next
// step overwrites it.
func (s *Solver) Weights() []float64 { return s.weights }

// Step takes a point x and its image qx = q(x), and overwrites x with the next point at which
// to evaluate q. If it returns an error, such as [ErrNotFinite], it has changed nothing.
func (s *Solver) Step(x, qx []float64) error {
	if n := s.window.n; len(x) != n || len(qx) != n {
		return fmt.Errorf("accel: x and qx have %d and %d entries, but the solver is for %d", len(x), len(qx), n)
	}
	p := s.incoming
	p.residualNorm = vector.Norm(vector.Sub(p.residual, qx, x))
	if s.options.Safeguard && s.rejects(x, qx, p.residualNorm) {
		copy(x, s.fallback)
		s.Reset()
		return nil
	}
	if !isFinite(p.residualNorm) {
		return ErrNotFinite
	}
	p.imageNorm = vector.Norm(qx)
	if s.options.Damping == 1 {
		copy(p.image, qx)
	} else {
		copy(p.image, x)
		vector.AddScaled(p.image, s.options.Damping, p.residual)
	}
	copy(s.fallback, p.image)

	if len(s.window.points) > s.options.Depth {
		if s.options.Restart {
			s.window.clear()
		} else {
			s.window.dropOldest()
		}
	}
	s.incoming = s.window.push(p)
	s.chooseWeights()
	s.window.combine(x, s.weights)
	return nil
}

func (s *Solver) chooseWeights() {
	s.weights = s.window.bestWeights(s.weights)
	if s.capped == nil {
		return
	}
	// Under a cap even a dependent point can help, by sharing the load with another.
	usesEveryPoint := len(s.window.chain) == len(s.window.points)
	if !usesEveryPoint || floats.Norm(s.weights, math.Inf(1)) > s.options.Cap {
		s.capped.solve(s.weights, s.window.points)
	}
}

// rejects is the safeguard. It trusts plain steps, since it has nothing better to offer.
func (s *Solver) rejects(x, qx []float64, residual float64) bool {
	accelerated := len(s.weights) > 1
	if !isFinite(residual) {
		return accelerated
	}
	merit := residual
	if s.options.Merit != nil {
		merit = s.options.Merit(x, qx)
	}
	if accelerated && stopping.Rose(merit, s.merit) {
		return true
	}
	s.merit = merit
	return false
}
