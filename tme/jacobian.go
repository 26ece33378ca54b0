package tme

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

const (
	maxLanczosSteps     = 1000
	eigenvalueTolerance = 1e-8
	negligibleWork      = 30_000_000 // multiplications: a few hundredths of a second
)

// A jacobian is that of F at the estimate: Jᵢⱼ = (p/n)(uᵢ·uⱼ)², for uᵢ the
// whitened points at unit length. It is positive semidefinite, with the eigenvalue
// 1 on the constant vector, which everything here sets aside.
type jacobian struct{ directions matrix }

// apply sets dst to Jv for the cost of one evaluation: (Jv)ᵢ = (p/n) uᵢᵀ (∑ vⱼuⱼuⱼᵀ) uᵢ.
func (j jacobian) apply(dst, v []float64, work gram) {
	work.sum(j.directions, v)
	quadraticForms(dst, j.directions, work.matrix)
	vector.Scale(dst, float64(j.directions.cols)/float64(j.directions.rows), dst)
}

// lanczos reduces J to a tridiagonal matrix, and passes visit each diagonal entry
// and the one below it, until visit is done. It keeps three vectors and no basis:
// lost orthogonality only repeats eigenvalues that have been found already.
func (j jacobian) lanczos(ctx context.Context, visit func(alpha, beta float64) (done bool)) error {
	n := j.directions.rows
	previous, v, next := make([]float64, n), make([]float64, n), make([]float64, n)
	random := rand.New(rand.NewPCG(1, 1))
	for i := range v {
		v[i] = random.NormFloat64()
	}
	beta := removeMean(v)
	work := newGram(j.directions.cols)
	for range maxLanczosSteps {
		if err := ctx.Err(); err != nil {
			return err
		}
		vector.Scale(v, 1/beta, v)
		j.apply(next, v, work)
		vector.AddScaled(next, -beta, previous)
		alpha := vector.Dot(next, v)
		vector.AddScaled(next, -alpha, v)
		if beta = removeMean(next); visit(alpha, beta) {
			return nil
		}
		previous, v, next = v, next, previous
	}
	return errors.New("the eigenvalues of the Jacobian did not converge")
}

// removeMean returns the length of what is left.
func removeMean(v []float64) float64 {
	floats.AddConst(-floats.Sum(v)/float64(len(v)), v)
	return vector.Norm(v)
}

// below reports whether every eigenvalue is less than limit, in far fewer steps
// than finding the largest would take.
//
// Lanczos vector k is a polynomial Pₖ(J) times the random start, and has length 1.
// Pₖ(limit) changes sign once an eigenvalue shows above the limit. Until then,
// 1/Pₖ(limit) bounds the start's component along any that is still hidden there.
func (j jacobian) below(ctx context.Context, limit float64) (bool, error) {
	const impossiblySmall = 1e-11
	value, carried := 1.0, 0.0
	err := j.lanczos(ctx, func(alpha, beta float64) bool {
		value, carried = ((limit-alpha)*value-carried)/beta, beta*value
		return !(value > 0 && value < 1/impossiblySmall)
	})
	return value > 0, err
}

// spectrum finds the extreme eigenvalues. Once it has cost about as much as an estimate of so many
// evaluations, it settles for less accuracy: in a dense spectrum the last digits come very slowly.
func (j jacobian) spectrum(ctx context.Context, evaluations int) (geometry.Spectrum, error) {
	n, p := j.directions.rows, j.directions.cols
	var (
		found         geometry.Spectrum
		alphas, betas []float64
		haveMax       bool
		haveMin       = n > p*(p+1)/2 // more rows than J's rank can be, so the least is 0
		patience      = max(4*evaluations, negligibleWork/(n*p*p))
		nextLook      int
	)
	err := j.lanczos(ctx, func(alpha, beta float64) bool {
		alphas, betas = append(alphas, alpha), append(betas, beta)
		k := len(alphas)
		if k < nextLook && beta > eigenvalueTolerance {
			return false
		}
		nextLook = k + 1 + k/8 // a look costs O(k³)
		values, errs := ritzValues(alphas, betas)
		settled := func(end, neighbour int) bool {
			return errs[end] <= eigenvalueTolerance ||
				k > min(patience, maxLanczosSteps/2) && roughlyFound(values[end], values[neighbour], errs[end], end == 0)
		}
		if !haveMin && settled(0, 1) {
			found.Min, haveMin = max(values[0], 0), true
		}
		if !haveMax && settled(k-1, k-2) {
			found.Max, haveMax = max(values[k-1], 0), true
		}
		return haveMin && haveMax
	})
	found.Min = min(found.Min, found.Max)
	return found, err
}

// roughlyFound reports whether an extreme Ritz value is good enough to give a rate.
func roughlyFound(value, neighbour, residual float64, least bool) bool {
	if least && value < 0.01 {
		return min(value, residual) <= 1e-3 // the eigenvalue lies between 0 and the value
	}
	// An eigenvalue's error is about the square of its vector's residual, over the gap to the next.
	return min(residual, residual*residual/math.Abs(value-neighbour)) <= 2e-4*(1-value)
}

// ritzValues returns the eigenvalues of the tridiagonal matrix, in ascending order,
// and how far each can be from one of J's.
func ritzValues(alphas, betas []float64) (values, errs []float64) {
	k := len(alphas)
	tridiagonal := mat.NewSymDense(k, nil)
	for i, alpha := range alphas {
		tridiagonal.SetSym(i, i, alpha)
		if i > 0 {
			tridiagonal.SetSym(i-1, i, betas[i-1])
		}
	}
	errs = make([]float64, k)
	var eigen mat.EigenSym
	if !eigen.Factorize(tridiagonal, true) {
		floats.AddConst(math.Inf(1), errs)
		return alphas, errs
	}
	for i := range errs {
		errs[i] = math.Abs(betas[k-1] * eigen.RawQ().At(k-1, i))
	}
	return eigen.Values(nil), errs
}
