package methods

import (
	"slices"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// Chebyshev is Chebyshev's semi-iteration: after each step, its residual polynomial is the
// smallest there is over [λmin, λmax]. It is a [Told] method.
type Chebyshev struct{ spectrum *geometry.Spectrum }

// Name is "Chebyshev".
func (Chebyshev) Name() string { return "Chebyshev" }

// Tell returns the method tuned to a spectrum.
func (Chebyshev) Tell(s geometry.Spectrum) iterate.Method { return Chebyshev{&s} }

// Start serves any map, once told a spectrum below 1.
func (c Chebyshev) Start(_ *iterate.Driver, x0 []float64) (iterate.Stepper, error) {
	if err := checkTold(c.spectrum); err != nil {
		return nil, err
	}
	gap := 1 - c.spectrum.Center()
	ratio := c.spectrum.Radius() / gap
	return &chebyshevStepper{gap: gap, sigma: ratio * ratio, previous: slices.Clone(x0)}, nil
}

type chebyshevStepper struct {
	gap          float64 // from the spectrum's centre to 1
	sigma, omega float64
	steps        int
	previous     []float64
}

// Step goes to x_(k−1) + ω_k (x_k + f_k/gap − x_(k−1)).
func (s *chebyshevStepper) Step(x, qx []float64) error {
	switch s.steps {
	case 0:
		s.omega = 1
	case 1:
		s.omega = 1 / (1 - s.sigma/2)
	default:
		s.omega = 1 / (1 - s.sigma*s.omega/4)
	}
	s.steps++
	for i, before := range s.previous {
		s.previous[i] = x[i]
		x[i] = before + s.omega*((x[i]-before)+(qx[i]-x[i])/s.gap)
	}
	return nil
}
