package methods

import (
	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// Auto is AA with the guard and an automatic depth: what accel.Solve runs.
type Auto struct{}

// Name is "guarded AA".
func (Auto) Name() string { return "guarded AA" }

// Start serves any map. It asks for no merit, since a reader's own map has none.
func (Auto) Start(_ *iterate.Driver, x0 []float64) (iterate.Stepper, error) {
	return anderson.NewGuard(len(x0), anderson.Variant{Depth: anderson.AutoDepth}), nil
}
