package anderson

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/vector"
)

// units gives each unknown a unit of its own, once the large ones have converged and small ones
// have not. The rounding of the large ones would otherwise decide the weights.
type units struct {
	of       []float64 // powers of 2, so that dividing by them loses nothing. Empty until they are needed
	x, image []float64
}

// choose sets new units if the window's newest point calls for them, and reports whether it did.
func (u *units) choose(p *point) bool {
	const converged, unconverged = 1e-13, 1e-9 // residuals, as shares of their unknowns
	if len(u.of) > 0 || p.residualNorm > converged*p.imageNorm {
		return false
	}
	lags := false
	for i, f := range p.residual {
		step, size := math.Abs(f), math.Abs(p.image[i])
		if step > math.Abs(p.image[i]-f) { // it has only just appeared, so its size is not known
			return false
		}
		lags = lags || step > unconverged*size && size < 1e-6*p.imageNorm
	}
	if !lags {
		return false
	}
	if n := len(p.image); u.x == nil {
		u.of, u.x, u.image = make([]float64, 0, n), make([]float64, n), make([]float64, n)
	}
	for i, f := range p.residual {
		size := max(math.Abs(p.image[i]), math.Abs(f))
		if size < 1e-100*p.imageNorm {
			size = p.imageNorm
		}
		u.of = append(u.of, math.Ldexp(1, math.Ilogb(size)))
	}
	return true
}

// measure returns a point and its image in these units.
func (u *units) measure(x, qx []float64) (_, _ []float64) {
	if len(u.of) == 0 {
		return x, qx
	}
	for i, unit := range u.of {
		u.x[i], u.image[i] = x[i]/unit, qx[i]/unit
	}
	return u.x, u.image
}

// restore sets x to a point that [units.measure] returned.
func (u *units) restore(x []float64) {
	if len(u.of) > 0 {
		vector.Mul(x, u.x, u.of)
	}
}
