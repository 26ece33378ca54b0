package jacobian

import (
	"context"
	"math"

	"github.com/andersonlab/andersonlab/internal/vector"
)

// productBudget is how many products a large spectrum may take: 1,000 at 100,000 rows, and at most 6,000.
func (j *Jacobian) productBudget() int { return max(300, min(100_000_000/j.n, 6000)) }

// lanczosSpectrum finds the two ends of a symmetric Jacobian's spectrum. It keeps no basis: losing
// orthogonality only repeats Ritz values, and does not move the extreme ones.
func (j *Jacobian) lanczosSpectrum(ctx context.Context) (Spectrum, error) {
	previous, v, next := make([]float64, j.n), randomUnit(j.n, 0), make([]float64, j.n)
	var t tridiagonal
	var beta, size float64
	low, high := math.Inf(1), math.Inf(-1)
	for steps, checkAt := 1, 20; ; steps++ {
		if err := j.times(ctx, next, v); err != nil {
			return Spectrum{}, err
		}
		size = max(size, vector.Norm(next))
		vector.AddScaled(next, -beta, previous)
		alpha := vector.Dot(v, next)
		vector.AddScaled(next, -alpha, v)
		t = append(t, tridiagonalRow{beta, alpha})
		beta = normalize(next)
		previous, v, next = v, next, previous

		exhausted := beta <= j.noise*size
		if !exhausted && steps < checkAt {
			continue
		}
		// The ends only move outwards, and have settled when a quarter more steps leave them where they were.
		lowBefore, highBefore := low, high
		low, high = t.eigenvalue(0, 3*size), t.eigenvalue(steps-1, 3*size)
		settled := exhausted || max(lowBefore-low, high-highBefore) <= max(1e-10, j.noise)*size
		if checkAt += checkAt / 4; settled || steps >= j.productBudget() {
			s := symmetricSpanning(low, high)
			s.Settled, s.Doubt = settled, j.noise*max(1, s.Radius)
			return s, nil
		}
	}
}

// A tridiagonal matrix here is symmetric.
type tridiagonal []tridiagonalRow

type tridiagonalRow struct{ left, diagonal float64 }

// eigenvalue finds the one with i others below it, by bisection between ±bound.
func (t tridiagonal) eigenvalue(i int, bound float64) float64 {
	low, high := -bound, bound
	for range 56 {
		if middle := (low + high) / 2; t.countBelow(middle) > i {
			high = middle
		} else {
			low = middle
		}
	}
	return (low + high) / 2
}

// countBelow counts the eigenvalues under x, which are as many as the negative pivots of T − xI.
func (t tridiagonal) countBelow(x float64) (count int) {
	pivot := 1.0
	for _, row := range t {
		if pivot = row.diagonal - x - row.left*(row.left/pivot); pivot < 0 {
			count++
		}
	}
	return count
}
