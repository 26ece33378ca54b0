package jacobian

import (
	"math"
	"math/cmplx"
)

// The most doubt that a known radius and a known eigenvalue may have, for a radius up to 1.
const (
	radiusTolerance     = 1e-2
	eigenvalueTolerance = 1e-3
)

// RadiusKnown reports whether the radius may be stated.
func (s Spectrum) RadiusKnown() bool { return s.Doubt <= radiusTolerance*max(1, s.Radius) }

// compare sorts computed eigenvalues into those that other computations confirm, and the rest.
//
// Rounding scatters an eigenvalue that is repeated m times into a ring, and two such rings are
// about m times nearer to each other than to the truth. So a difference counts once for each value.
func (j *Jacobian) compare(values []complex128, others ...[]complex128) Spectrum {
	s, count := spanning(values), float64(len(values))
	s.Eigenvalues = nil
	for _, other := range others {
		s.Doubt = max(s.Doubt, count*math.Abs(spanning(other).Radius-s.Radius))
	}
	for _, z := range values {
		doubt := 0.0
		for _, other := range others {
			nearest := math.Inf(1)
			for _, w := range other {
				nearest = min(nearest, cmplx.Abs(z-w))
			}
			doubt = max(doubt, count*nearest)
		}
		switch firm := doubt <= eigenvalueTolerance*max(1, cmplx.Abs(z)); {
		case firm && j.nearlyReal(z, doubt):
			s.Eigenvalues = append(s.Eigenvalues, complex(real(z), 0))
		case firm && !j.nearlyReal(z, 10*doubt):
			s.Eigenvalues, s.Complex = append(s.Eigenvalues, z), true
		default:
			s.Doubtful = append(s.Doubtful, z)
		}
	}
	s.Real = !s.Complex && len(s.Doubtful) == 0
	return s
}

// nearlyReal allows for a double eigenvalue, which an error of δ in the matrix splits by √δ.
func (j *Jacobian) nearlyReal(z complex128, doubt float64) bool {
	return math.Abs(imag(z)) <= doubt+math.Sqrt(j.leastNoise)*max(1, cmplx.Abs(z))
}
