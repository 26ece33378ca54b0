package linear

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A Plane is that of W's two extreme eigenvectors, by their positions in a vector.
type Plane struct {
	Slow, Fast int // the plain iteration shrinks the slow one least; Fast is −1 in one dimension
	SlowIsMax  bool
}

// Plane returns the plane that the panels show.
func (p Problem) Plane() Plane {
	low, high := floats.MinIdx(p.Eigenvalues), floats.MaxIdx(p.Eigenvalues)
	if low == high { // a scalar W
		low, high = len(p.Eigenvalues)-2, len(p.Eigenvalues)-1
	}
	if s := p.Spectrum(); low >= 0 && s.Min < s.Max && -s.Min > s.Max {
		return Plane{Slow: low, Fast: high}
	}
	return Plane{Slow: high, Fast: low, SlowIsMax: true}
}

// Project returns x's two coordinates in the plane.
func (p Plane) Project(x []float64) (slow, fast float64) {
	if p.Fast < 0 {
		return x[p.Slow], 0
	}
	return x[p.Slow], x[p.Fast]
}

// Move returns a copy of x with new coordinates in the plane.
func (p Plane) Move(x []float64, slow, fast float64) []float64 {
	moved := slices.Clone(x)
	moved[p.Slow] = slow
	if p.Fast >= 0 {
		moved[p.Fast] = fast
	}
	return moved
}

// Polar returns the start's length in the plane, or 1 if it has none, and its angle in degrees
// from the slow direction.
func (p Problem) Polar() (radius, degrees float64) {
	slow, fast := p.Plane().Project(p.Start)
	if radius = math.Hypot(slow, fast); radius == 0 {
		return 1, 0
	}
	return radius, math.Atan2(fast, slow) * 180 / math.Pi
}

// Turned returns the start that lies in the plane, with the same length there, at this angle.
func (p Problem) Turned(degrees float64) []float64 {
	radius, _ := p.Polar()
	slow, fast := direction(degrees)
	return p.Plane().Move(make([]float64, len(p.Start)), radius*slow, radius*fast)
}

// direction is exact at right angles, where a start is an eigenvector.
func direction(degrees float64) (slow, fast float64) {
	fast, slow = math.Sincos(degrees * math.Pi / 180)
	if math.Mod(degrees, 90) == 0 {
		return math.Round(slow), math.Round(fast)
	}
	return slow, fast
}

// inPlane is the problem restricted to the plane, with the slow coordinate first. A start in the
// plane never leaves it.
func (p Problem) inPlane() Problem {
	plane := p.Plane()
	p.Eigenvalues = []float64{p.Eigenvalues[plane.Slow], p.Eigenvalues[max(0, plane.Fast)]}
	p.Start = make([]float64, 2)
	return p
}
