package methods

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// Momentum is Polyak's heavy ball, with the best constants for [λmin, λmax]. It is a [Told] method.
type Momentum struct{ spectrum *geometry.Spectrum }

// Name is "momentum".
func (Momentum) Name() string { return "momentum" }

// Tell returns the method tuned to a spectrum.
func (Momentum) Tell(s geometry.Spectrum) iterate.Method { return Momentum{&s} }

// Start serves any map, once told a spectrum below 1.
func (m Momentum) Start(_ *iterate.Driver, x0 []float64) (iterate.Stepper, error) {
	if err := checkTold(m.spectrum); err != nil {
		return nil, err
	}
	a, b := math.Sqrt(1-m.spectrum.Min), math.Sqrt(1-m.spectrum.Max)
	rate := (a - b) / (a + b)
	return &momentumStepper{alpha: 4 / ((a + b) * (a + b)), beta: rate * rate, previous: slices.Clone(x0)}, nil
}

type momentumStepper struct {
	alpha, beta float64
	previous    []float64
}

// Step goes to x_k + α f_k + β (x_k − x_(k−1)).
func (s *momentumStepper) Step(x, qx []float64) error {
	for i, before := range s.previous {
		s.previous[i] = x[i]
		x[i] += s.alpha*(qx[i]-x[i]) + s.beta*(x[i]-before)
	}
	return nil
}
