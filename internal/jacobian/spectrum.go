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
	// Eigenvalues are those that are known. Doubtful are the other values computed, which change with
	// the rounding or with the start of the search, and may be far from any eigenvalue.
	Eigenvalues, Doubtful []complex128
	// Complete is set if there is a value for every eigenvalue. Otherwise they are Ritz values: the two
	// ends for a symmetric Jacobian, and an outline of the spectrum for any other.
	Complete bool
	// Settled is set if the extreme ones met their tolerance: both ends for a symmetric Jacobian,
	// and the outermost for any other. Otherwise the numbers below are estimates.
	Settled   bool
	Symmetric bool
	// Real is set if the imaginary parts are negligible, and Complex if a known one is not. If
	// neither is set, the computation cannot tell.
	Real, Complex bool
	// Radius is the largest modulus. Min and Max are the ends of the real parts. They include the doubtful values.
	Radius, Min, Max float64
	// Doubt is about how far rounding may have moved the radius. It is infinite if a large Jacobian
	// is not symmetric and its radius could not be confirmed. See [Spectrum.RadiusKnown].
	Doubt float64
}

// Spectrum finds the eigenvalues, or for a large Jacobian the extreme ones. It fails if the
// Jacobian is not finite or is lost in rounding, or the context ends.
func (j *Jacobian) Spectrum(ctx context.Context) (Spectrum, error) {
	if j.defective != nil {
		s := symmetricSpanning(j.defective.Eigenvalues()...)
		s.Symmetric, s.Complete, s.Settled = false, true, true
		return s, nil
	}
	find := j.largeSpectrum
	if j.n <= maxDense {
		find = j.denseSpectrum
	}
	s, err := find(ctx)
	if s.Symmetric && !s.RadiusKnown() { // with such errors, any matrix would pass as symmetric
		return Spectrum{}, errNoSlope
	}
	return s, err
}

func (j *Jacobian) largeSpectrum(ctx context.Context) (Spectrum, error) {
	symmetric, err := j.looksSymmetric(ctx)
	switch {
	case err != nil:
		return Spectrum{}, err
	case symmetric:
		return j.lanczosSpectrum(ctx)
	}
	twin, err := j.symmetricTwin(ctx)
	switch {
	case err != nil:
		return Spectrum{}, err
	case twin == nil:
		return j.arnoldiSpectrum(ctx)
	}
	s, err := twin.lanczosSpectrum(ctx)
	s.Symmetric = false
	return s, err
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
