package linear

import (
	"math"

	"github.com/andersonlab/andersonlab/geometry"
)

// A Circle is the geometry of γW + (1 − γ)I, the matrix that the theory is about. It keeps w₀,
// which with skew takes a search.
type Circle struct {
	geometry.Circle
	w0 float64
}

// Circle returns the problem's circle.
func (p Problem) Circle() Circle {
	s := p.Spectrum()
	c := Circle{geometry.Circle{Min: s.Min, Max: s.Max, Skew: p.Damping * p.Skew}, math.NaN()}
	if c.Bounded() {
		c.w0 = c.Circle.W0()
	}
	return c
}

// Bounded reports whether there is a w₀, and so a bound. Without them, the next three are NaN.
func (c Circle) Bounded() bool { return c.Norm() < 1 }

// W0 is w₀.
func (c Circle) W0() float64 { return c.w0 }

// TwoStepBound is w₀‖W‖.
func (c Circle) TwoStepBound() float64 { return c.w0 * c.Norm() }

// RateBound is √(w₀‖W‖).
func (c Circle) RateBound() float64 { return math.Sqrt(c.TwoStepBound()) }

// ChebyshevRate is that of the best method that is told the ends of a symmetric W's spectrum.
func (c Circle) ChebyshevRate() float64 {
	a, b := math.Sqrt(1-c.Min), math.Sqrt(1-c.Max)
	return (a - b) / (a + b)
}

// Values are a run's headline numbers, as messages and the command line name them.
type Values struct {
	Norm     float64  `json:"norm"`
	Radius   *float64 `json:"radius,omitempty"` // the spectral radius, if skew can make it differ from the norm
	W0       *float64 `json:"w0,omitempty"`     // nil, like the bound, if the norm is 1 or more
	Bound    *float64 `json:"bound,omitempty"`
	Observed float64  `json:"observed"`
}

// Values returns the headline numbers.
func (r *Run) Values() Values {
	values := Values{Norm: r.circle.Norm(), Observed: r.Rate()}
	if r.Skew != 0 {
		values.Radius = new(r.circle.SpectralRadius())
	}
	if r.circle.Bounded() {
		values.W0, values.Bound = new(r.circle.W0()), new(r.circle.RateBound())
	}
	return values
}
