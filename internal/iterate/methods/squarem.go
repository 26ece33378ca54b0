package methods

import (
	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// SQUAREM is Varadhan and Roland's squared extrapolation. A cycle takes two plain steps from x,
// leaps to x + 2tu + t²v along their first and second differences, and takes a plain step from there.
//
// A cycle that leaves the map's domain, or raises its merit, ends at q(q(x)) instead.
type SQUAREM struct{}

// Name is "SQUAREM".
func (SQUAREM) Name() string { return "SQUAREM" }

// Start serves any map.
func (SQUAREM) Start(q iterate.Map, x0 []float64) (iterate.Stepper, error) {
	n := len(x0)
	s := &squaremStepper{limit: 1, u: make([]float64, n), v: make([]float64, n), fallback: make([]float64, n)}
	s.guarded, _ = q.(iterate.Guarded)
	return s, nil
}

// limitGrowth is the factor by which the limit on t moves, when a cycle has reached it.
const limitGrowth = 4

// A squaremPoint is one of the three that a cycle evaluates.
type squaremPoint int

const (
	cycleStart squaremPoint = iota
	afterPlainStep
	afterLeap
)

type squaremStepper struct {
	guarded  iterate.Guarded // nil if the map has no merit
	at       squaremPoint
	u, v     []float64
	t, limit float64   // t is 0 until a cycle leaps, and again once that leap has been judged
	merit    float64   // at the cycle's start
	fallback []float64 // q(q(x))
}

func (s *squaremStepper) Step(x, qx []float64) error {
	defined, merit := vector.Finite(vector.Norm(qx)), 0.0
	if defined && s.guarded != nil && s.at != afterPlainStep {
		merit = s.guarded.Merit(x, qx)
	}
	// The leap itself may raise the merit: it is judged where the plain step after it lands.
	spoiled := !defined || !vector.Finite(merit) || s.at == cycleStart && stopping.Rose(merit, s.merit)
	switch {
	case spoiled && s.t > 1: // t = 1 makes plain steps, and there is nothing safer
		s.retreat(x)
	case !defined:
		return accel.ErrNotFinite
	case s.at == cycleStart:
		s.beginCycle(x, qx, merit)
	case s.at == afterPlainStep:
		s.leap(x, qx)
	default:
		copy(x, qx)
		s.at = cycleStart
	}
	return nil
}

func (s *squaremStepper) beginCycle(x, qx []float64, merit float64) {
	if s.t == s.limit {
		s.limit *= limitGrowth
	}
	vector.Sub(s.u, qx, x)
	copy(x, qx)
	s.at, s.t, s.merit = afterPlainStep, 0, merit
}

// leap is given the cycle's second point, which is its start plus u.
func (s *squaremStepper) leap(x, qx []float64) {
	copy(s.fallback, qx)
	vector.Sub(s.v, vector.Sub(s.v, qx, x), s.u)
	s.at, s.t = afterLeap, 1
	if ratio := vector.Norm(s.u) / vector.Norm(s.v); ratio > 1 {
		s.t = min(ratio, s.limit)
	}
	vector.AddScaled(x, 2*s.t-1, s.u)
	vector.AddScaled(x, s.t*s.t, s.v)
}

func (s *squaremStepper) retreat(x []float64) {
	if s.t == s.limit {
		s.limit /= limitGrowth
	}
	copy(x, s.fallback)
	s.at, s.t = cycleStart, 0
}
