package linear

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// HasPolynomial reports whether each residual is a polynomial in W times the first, with W's eigenvalues on the real axis.
func (r *Run) HasPolynomial() bool { return r.Bend == 0 && r.Skew == 0 }

// Polynomials returns p_k at some places, for each k up to the last. The residual f_k is p_k(W) f₀.
// It follows the run's own weights, since the coefficients of p_k can be huge.
func (r *Run) Polynomials(places []float64, last int) [][]float64 {
	values := [][]float64{slices.Repeat([]float64{1}, len(places))}
	for k := range last {
		next, weights := make([]float64, len(places)), r.Weights(k)
		for i, weight := range weights {
			vector.AddScaled(next, weight, values[k+1-len(weights)+i])
		}
		for i, place := range places {
			next[i] *= r.Damped(place)
		}
		values = append(values, next)
	}
	return values
}

// Left compares the shares of the residual that are left after k steps.
func (r *Run) Left(k int) claim.Claim {
	if r.Residuals[0] == 0 {
		return claim.Of(claim.AtFixedPoint)
	}
	plain := slices.Clone(r.F(0))
	for i, eigenvalue := range r.Eigenvalues {
		plain[i] = plain[i] / r.Residuals[0] * math.Pow(r.Damped(eigenvalue), float64(k))
	}
	if k == r.Last() && r.Converged() {
		return claim.At(claim.NothingLeft, k, float64(k), 0, vector.Norm(plain)).By(r.Name())
	}
	return claim.At(claim.Left, k, float64(k), r.Relative(k), vector.Norm(plain)).By(r.Name())
}

// Bending says how step k makes the next polynomial.
func (r *Run) Bending(k int) claim.Claim {
	if count := len(r.Weights(k)); count > 1 {
		return claim.At(claim.Bends, k, float64(count))
	}
	return r.Mixing(k)
}
