package jacobian

import (
	"cmp"
	"context"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// arnoldiSteps keeps the small eigenproblem, which cannot be interrupted, short.
const arnoldiSteps = 64

// A ritz value is an eigenvalue of a matrix that lies within its residual of the Jacobian.
type ritz struct {
	value    complex128
	residual float64
}

// arnoldiSpectrum outlines a spectrum from a random start. Until the outermost value settles, it
// tries again from ever higher powers of J times that start, in which the inner eigenvalues fade.
func (j *Jacobian) arnoldiSpectrum(ctx context.Context) (Spectrum, error) {
	start := randomUnit(j.n, 0)
	outline, err := j.ritzValues(ctx, start)
	if err != nil {
		return Spectrum{}, err
	}
	outer, growth := outline, 0.0
	for power := arnoldiSteps; !j.settled(outer[0]) && 2*power <= j.productBudget(); power *= 2 {
		if growth, err = j.raise(ctx, start, power); err != nil {
			return Spectrum{}, err
		}
		if growth == 0 { // a power of J wipes out a random vector, so J is nilpotent
			return Spectrum{Eigenvalues: []complex128{0}, Settled: true, Real: true}, nil
		}
		if outer, err = j.ritzValues(ctx, start); err != nil {
			return Spectrum{}, err
		}
	}
	found := outer
	if growth > 0 { // only the first try saw the inner eigenvalues
		found = append(found, slices.DeleteFunc(outline, func(r ritz) bool { return cmplx.Abs(r.value) >= cmplx.Abs(outer[0].value)-r.residual })...)
	}
	values := make([]complex128, len(found))
	for i, r := range found {
		values[i] = r.value
	}
	s := spanning(values)
	s.Real = !slices.ContainsFunc(found, func(r ritz) bool { return !j.nearlyReal(r.value, r.residual) })
	if s.Settled = j.settled(outer[0]); !s.Settled {
		// Ritz values fall short of eigenvalues that crowd a circle, and the powers' growth does not.
		s.Radius = max(s.Radius, growth)
	}
	return s, nil
}

func (j *Jacobian) settled(r ritz) bool {
	return r.residual <= max(1e-9, 10*j.noise)*cmplx.Abs(r.value)
}

// ritzValues returns those of the Krylov space of start, the outermost first.
func (j *Jacobian) ritzValues(ctx context.Context, start []float64) ([]ritz, error) {
	h, outside, err := j.project(ctx, start, arnoldiSteps)
	if err != nil {
		return nil, err
	}
	var eigen mat.Eigen
	if !eigen.Factorize(h, mat.EigenRight) {
		return nil, errNoEigenpair
	}
	var vectors mat.CDense
	eigen.VectorsTo(&vectors)
	values := eigen.Values(nil)
	found := make([]ritz, len(values))
	for i, z := range values {
		found[i] = ritz{z, outside * cmplx.Abs(vectors.At(len(values)-1, i))}
	}
	slices.SortStableFunc(found, func(a, b ritz) int { return cmp.Compare(cmplx.Abs(b.value), cmplx.Abs(a.value)) })
	return found, nil
}

// raise turns the unit vector v to the direction of J^power v, and returns its mean growth in a product.
func (j *Jacobian) raise(ctx context.Context, v []float64, power int) (float64, error) {
	next, logGrowth := make([]float64, j.n), 0.0
	for range power {
		if err := j.times(ctx, next, v); err != nil {
			return 0, err
		}
		length := normalize(next)
		if length == 0 {
			return 0, nil
		}
		logGrowth += math.Log(length)
		copy(v, next)
	}
	return math.Exp(logGrowth / float64(power)), nil
}
