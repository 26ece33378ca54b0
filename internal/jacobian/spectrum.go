package jacobian

import (
	"context"
	"math"
	"math/cmplx"
)

// maxDense is the most variables for which every eigenvalue is found.
const maxDense = 150

// A Spectrum is what is known of a Jacobian's eigenvalues.
type Spectrum struct {
	Eigenvalues []complex128
	// Complete is set if those are all the eigenvalues. Otherwise they are Ritz values: the two
	// ends for a symmetric Jacobian, and an outline of the spectrum for any other.
	Complete bool
	// Settled is set if the extreme ones met their tolerance: both ends for a symmetric Jacobian,
	// and the outermost for any other. Otherwise the numbers below are estimates.
	Settled   bool
	Symmetric bool
	// Real is set if the imaginary parts are negligible. Rounding scatters the eigenvalues of a
	// defective matrix, such as Gauss–Seidel's zeros, so that one may not count as real.
	Real bool
	// Radius is the largest modulus. Min and Max are the ends of the real parts.
	Radius, Min, Max float64
}

// Spectrum finds the eigenvalues, or for a large Jacobian the extreme ones. It fails if the
// Jacobian is not finite, or the context ends.
func (j *Jacobian) Spectrum(ctx context.Context) (Spectrum, error) {
	if j.defective != nil {
		s := symmetricSpanning(j.defective.Eigenvalues()...)
		s.Symmetric, s.Complete, s.Settled = false, true, true
		return s, nil
	}
	if j.n <= maxDense {
		return j.denseSpectrum(ctx)
	}
	symmetric, err := j.looksSymmetric(ctx)
	switch {
	case err != nil:
		return Spectrum{}, err
	case symmetric:
		return j.lanczosSpectrum(ctx)
	}
	return j.arnoldiSpectrum(ctx)
}

// spanning returns the spectrum that has these eigenvalues, with its extremes.
func spanning(eigenvalues []complex128) Spectrum {
	s := Spectrum{Eigenvalues: eigenvalues, Min: math.Inf(1), Max: math.Inf(-1)}
	for _, z := range eigenvalues {
		s.Radius, s.Min, s.Max = max(s.Radius, cmplx.Abs(z)), min(s.Min, real(z)), max(s.Max, real(z))
	}
	return s
}

func symmetricSpanning(eigenvalues ...float64) Spectrum {
	points := make([]complex128, len(eigenvalues))
	for i, x := range eigenvalues {
		points[i] = complex(x, 0)
	}
	s := spanning(points)
	s.Symmetric, s.Real = true, true
	return s
}

// nearlyReal allows for a double eigenvalue, which an error of δ in the matrix splits by √δ.
func (j *Jacobian) nearlyReal(z complex128, doubt float64) bool {
	return math.Abs(imag(z)) <= doubt+math.Sqrt(j.noise)*max(1, cmplx.Abs(z))
}
