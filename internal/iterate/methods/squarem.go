package methods

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// SQUAREM is Varadhan and Roland's squared extrapolation. A cycle takes two plain steps from x,
// leaps to x + 2tu + t²v along their first and second differences, and takes a plain step from there.
// A cycle that leaves the map's domain, or makes things much worse, ends at q(q(x)) instead.
//
// The rules are those of R's package at method = 1 and step.min0 = 0, its best setting on the gallery.
// Its default keeps t at 1 or more, and then gains nothing against a negative eigenvalue.
type SQUAREM struct{}

// Name is "SQUAREM".
func (SQUAREM) Name() string { return "SQUAREM" }

// Start serves any map.
func (SQUAREM) Start(q *iterate.Driver, x0 []float64) (iterate.Stepper, error) {
	n := len(x0)
	s := &squaremStepper{limit: 1, u: make([]float64, n), v: make([]float64, n), fallback: make([]float64, n)}
	s.descent, _ = q.Map.(iterate.Descent)
	return s, nil
}

const (
	// limitGrowth is the factor by which the limit on t moves, when a cycle has reached it.
	limitGrowth = 4
	// leeway is how far a cycle may raise the merit. Refusing every rise would waste good leaps.
	leeway = 1
)

// A squaremPoint is one of the three that a cycle evaluates.
type squaremPoint int

const (
	cycleStart squaremPoint = iota
	afterPlainStep
	afterLeap
)

type squaremStepper struct {
	descent  iterate.Descent // nil if the map has no merit
	at       squaremPoint
	u, v     []float64
	t, limit float64
	onTrial  bool      // a leap has been made, and may yet be taken back
	ceiling  float64   // on the merit after the leap, or on its residual if there is no merit
	fallback []float64 // q(q(x))
}

func (s *squaremStepper) Step(x, qx []float64) error {
	defined, merit := vector.Finite(vector.Norm(qx)), 0.0
	if defined && s.descent != nil {
		merit = s.descent.Merit(x, qx)
	}
	switch {
	case s.onTrial && (!defined || s.spoiled(x, qx, merit)):
		s.retreat(x)
	case !defined:
		return iterate.ErrNotFinite
	case s.at == cycleStart:
		s.beginCycle(x, qx, merit)
	case s.at == afterPlainStep:
		s.leap(x, qx, merit)
	default:
		copy(x, qx)
		s.at = cycleStart
	}
	return nil
}

func (s *squaremStepper) spoiled(x, qx []float64, merit float64) bool {
	if s.descent == nil {
		return s.at == afterLeap && vector.Norm(vector.Sub(s.v, qx, x)) > s.ceiling
	}
	// The leap itself may raise the merit: it is judged where the plain step after it lands.
	return !vector.Finite(merit) || s.at == cycleStart && merit > s.ceiling
}

func (s *squaremStepper) beginCycle(x, qx []float64, merit float64) {
	if s.t == s.limit {
		s.limit *= limitGrowth
	}
	vector.Sub(s.u, qx, x)
	copy(x, qx)
	s.at, s.onTrial, s.ceiling = afterPlainStep, false, merit+leeway
}

// leap is given the cycle's second point, which is its start plus u.
func (s *squaremStepper) leap(x, qx []float64, merit float64) {
	copy(s.fallback, qx)
	vector.Sub(s.v, qx, x)
	if s.descent == nil { // the residual may also rise by the size of a typical entry
		s.ceiling = vector.Norm(s.v) + leeway + vector.Norm(qx)/math.Sqrt(float64(len(x)))
	}
	vector.Sub(s.v, s.v, s.u)
	if s.t = min(shortest(s.u, s.v), s.limit); !(s.t > 0) { // t = 0 would only lead back to this point
		s.beginCycle(x, qx, merit)
		return
	}
	copy(x, qx) // where t = 1 lands
	vector.AddScaled(x, 2*(s.t-1), s.u)
	vector.AddScaled(x, s.t*s.t-1, s.v)
	s.at, s.onTrial = afterLeap, s.t != 1
	if math.Abs(s.t-1) <= 0.01 { // so short a leap needs no step to steady it
		s.at = cycleStart
	}
}

// shortest is the t that makes u + tv shortest, −u·v/v·v, without products that could overflow.
func shortest(u, v []float64) (t float64) {
	length := vector.Norm(v)
	for i := range u {
		t -= (u[i] / length) * (v[i] / length)
	}
	return t
}

func (s *squaremStepper) retreat(x []float64) {
	if s.t == s.limit {
		s.limit = max(1, s.limit/limitGrowth)
	}
	copy(x, s.fallback)
	s.at, s.t, s.onTrial = cycleStart, 1, false
}
