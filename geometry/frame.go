package geometry

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/vector"
)

// A Frame is one step of a real run, turned and scaled into the lemma's plane.
type Frame struct {
	P    Point // the residual f_(k−1), on the line y = 1
	Q    Point // the residual f_k, on the circle in two dimensions and in its disc in more
	Foot Point // ŷ, the point of the line PQ nearest to O: the next y of AA(1)

	// Sin is sin ∠OPQ, measured in the full space. Beyond two dimensions the angle between the
	// drawn points is only indicative.
	Sin float64
}

// NewFrame maps step k ≥ 2 of a run into the lemma's plane. y is the combination of residuals
// Σ α_j f_j that made x_k, and lands on R. previous and current are f_(k−1) and f_k. It panics
// if their lengths differ.
//
// In two dimensions the map is a rotation and a scaling. In more, a horizontal coordinate is
// the length of the part orthogonal to y: P is put on the right, and Q on the side that the two
// parts' dot product gives.
//
// There is no frame if ‖y‖ ≤ 1e-5 ‖f_(k−1)‖, since y is then mostly rounding error. A deep
// window can cancel more than that test sees: trust a frame to 1e-4 while
// ‖y‖² > 1e-10 ‖f_(k−1)‖ Σ |α_j| ‖f_j‖.
func NewFrame(y, previous, current []float64) (frame Frame, ok bool) {
	if len(previous) != len(y) || len(current) != len(y) {
		panic("geometry: the vectors' lengths differ")
	}
	squared := vector.Dot(y, y)
	if !(squared > 1e-100 && squared < 1e100) {
		return rescaledFrame(y, previous, current)
	}
	p, q := Point{Y: vector.Dot(previous, y) / squared}, Point{Y: vector.Dot(current, y) / squared}
	// The parts orthogonal to y are formed entry by entry, since Pythagoras would cancel.
	pp, pq, qq := vector.RemainderDots(previous, p.Y, current, q.Y, y)
	pp, pq, qq = pp/squared, pq/squared, qq/squared
	if ok = pp+p.Y*p.Y < 1e10; !ok { // NaN fails too
		return Frame{}, false
	}

	if len(y) == 2 {
		across := func(v []float64) float64 { return (v[0]*y[1] - v[1]*y[0]) / squared }
		p.X, q.X = across(previous), across(current)
		return Frame{p, q, foot(p, q), math.Sin(Angle(p, q))}, true
	}
	p.X, q.X = math.Sqrt(pp), math.Copysign(math.Sqrt(qq), pq)
	return Frame{p, q, foot(p, q), spatialSine(p, q, pq)}, true
}

// rescaledFrame is NewFrame for vectors whose products might over- or underflow.
func rescaledFrame(y, previous, current []float64) (frame Frame, ok bool) {
	scale := 1 / vector.Norm(y)
	if !(scale > 0 && scale <= math.MaxFloat64) {
		return Frame{}, false
	}
	scaled := func(v []float64) []float64 {
		dst := make([]float64, len(v))
		vector.Scale(dst, scale, v)
		return dst
	}
	return NewFrame(scaled(y), scaled(previous), scaled(current))
}

// spatialSine is sin ∠OPQ once Q has been turned about the vertical axis, out of the drawing, until
// the horizontal parts have the dot product pq.
func spatialSine(p, q Point, pq float64) float64 {
	inPlane := 0.0
	if p.X > 0 {
		inPlane = pq / p.X
	}
	outOfPlane := max(0, q.X*q.X-inPlane*inPlane) // squared
	cross := p.X*q.Y - p.Y*inPlane
	op := p.X*p.X + p.Y*p.Y
	side := (inPlane-p.X)*(inPlane-p.X) + (q.Y-p.Y)*(q.Y-p.Y) + outOfPlane
	if op*side == 0 {
		return 0
	}
	return math.Sqrt((cross*cross + op*outOfPlane) / (op * side))
}
