package methods

import (
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// Plain is the plain iteration, x ← x + γ (q(x) − x).
type Plain struct {
	Damping float64 // γ; 0 means 1
}

// Name is "plain".
func (Plain) Name() string { return "plain" }

// Start serves any map.
func (p Plain) Start(*iterate.Driver, []float64) (iterate.Stepper, error) { return p, nil }

// Step takes the plain step.
func (p Plain) Step(x, qx []float64) error {
	if p.Damping == 0 || p.Damping == 1 {
		copy(x, qx)
		return nil
	}
	for i := range x {
		x[i] += p.Damping * (qx[i] - x[i])
	}
	return nil
}
