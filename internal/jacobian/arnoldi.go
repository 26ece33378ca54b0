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

// arnoldiTolerance is the most doubt in a radius that is known. It is strict, since two searches
// can agree to four digits on a value that is wrong in the second.
const arnoldiTolerance = 1e-4

// A ritz value is an eigenvalue of a matrix that lies within its residual of the Jacobian.
type ritz struct {
	value    complex128
	residual float64
}

// arnoldiSpectrum outlines a spectrum. A small residual does not put a Ritz value near an eigenvalue
// if the Jacobian is far from symmetric, so a search from another start must confirm it.
func (j *Jacobian) arnoldiSpectrum(ctx context.Context) (Spectrum, error) {
	found, growth, err := j.outline(ctx, 0)
	if err != nil {
		return Spectrum{}, err
	}
	values, settled := valuesOf(found), j.settled(found[0])
	s := spanning(values)
	doubt, allowed := float64(len(values))*found[0].residual, arnoldiTolerance*max(1, s.Radius)
	if doubt <= allowed {
		again, _, err := j.outline(ctx, 1)
		if err != nil {
			return Spectrum{}, err
		}
		s = j.compare(values, valuesOf(again))
	}
	if s.Doubt = max(s.Doubt, doubt); s.Doubt > allowed {
		s.Eigenvalues, s.Doubtful, s.Doubt, s.Complex = nil, values, math.Inf(1), false
		if !settled { // Ritz values fall short of eigenvalues that crowd a circle, and the powers' growth does not
			s.Radius = max(s.Radius, growth)
		}
	}
	s.Settled, s.Real = settled, !s.Complex && j.seemReal(found) && (s.RadiusKnown() || !settled)
	return s, nil
}

// outline returns Ritz values from a random start, the outermost first. Until that one settles, it
// tries again from ever higher powers of J times the start, in which the inner eigenvalues fade.
// It also returns the last power's growth in a product, or 0 if it needed none.
func (j *Jacobian) outline(ctx context.Context, seed uint64) (found []ritz, growth float64, err error) {
	start := randomUnit(j.n, seed)
	first, err := j.ritzValues(ctx, start)
	if err != nil {
		return nil, 0, err
	}
	found = first
	for power := arnoldiSteps; !j.settled(found[0]) && 2*power <= j.productBudget(); power *= 2 {
		if growth, err = j.raise(ctx, start, power); err != nil {
			return nil, 0, err
		}
		if growth == 0 { // a power of J wipes out a random vector, so J is nilpotent
			return []ritz{{}}, 0, nil
		}
		if found, err = j.ritzValues(ctx, start); err != nil {
			return nil, 0, err
		}
	}
	if growth > 0 { // only the first try saw the inner eigenvalues
		radius := cmplx.Abs(found[0].value)
		found = append(found, slices.DeleteFunc(first, func(r ritz) bool { return cmplx.Abs(r.value) >= radius-r.residual })...)
	}
	return found, growth, nil
}

func valuesOf(found []ritz) []complex128 {
	values := make([]complex128, len(found))
	for i, r := range found {
		values[i] = r.value
	}
	return values
}

func (j *Jacobian) seemReal(found []ritz) bool {
	return !slices.ContainsFunc(found, func(r ritz) bool { return !j.nearlyReal(r.value, r.residual) })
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
