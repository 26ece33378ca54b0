package jacobian

import (
	"context"
	"errors"
	"math"
)

// A Planar is the problem q(x) = [[Min, −Skew], [Skew, Max]] x, from a start.
type Planar struct {
	Min, Max, Skew float64
	Start          []float64
}

// Planar turns a 2 × 2 Jacobian until its symmetric part is diagonal. For an affine map, the result
// has the residuals of the real run from a start with the residual f0, up to a common factor.
func (j *Jacobian) Planar(ctx context.Context, f0 []float64) (Planar, error) {
	if j.n != 2 {
		return Planar{}, errors.New("the Jacobian is not 2 × 2")
	}
	left, right := make([]float64, 2), make([]float64, 2) // its columns
	if err := errors.Join(j.times(ctx, left, []float64{1, 0}), j.times(ctx, right, []float64{0, 1})); err != nil {
		return Planar{}, err
	}
	middle, gap, shared := (left[0]+right[1])/2, (left[0]-right[1])/2, (left[1]+right[0])/2
	radius := math.Hypot(gap, shared)
	p := Planar{Min: j.tidy(middle - radius), Max: j.tidy(middle + radius), Skew: j.tidy((left[1] - right[0]) / 2)}

	sin, cos := math.Sincos(math.Atan2(shared, gap) / 2) // the direction of Max
	size := math.Hypot(f0[0], f0[1])
	u, v := (sin*f0[0]-cos*f0[1])/size, (cos*f0[0]+sin*f0[1])/size
	x, y := (p.Max-1)*u+p.Skew*v, (p.Min-1)*v-p.Skew*u // along (W − I)⁻¹(u, v)
	largest := max(math.Abs(x), math.Abs(y))
	if !(largest > 0) {
		return Planar{}, errors.New("no start has that residual")
	}
	p.Start = []float64{shorten(x / largest), shorten(y / largest)}
	return p, nil
}

// tidy shortens an entry, and drops one that is only noise.
func (j *Jacobian) tidy(x float64) float64 {
	if math.Abs(x) <= j.noise {
		return 0
	}
	return shorten(x)
}

// Apply multiplies x by the matrix.
func (p Planar) Apply(dst, x []float64) {
	dst[0], dst[1] = p.Min*x[0]-p.Skew*x[1], p.Skew*x[0]+p.Max*x[1]
}
