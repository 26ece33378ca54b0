// Package problems has a file for each fixed-point problem, which names its source, its starts and
// its solution.
package problems

import (
	"context"
	"math/rand/v2"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// All lists the problems.
var All = []Problem{
	W1,
	W2,
	Model1,
	Model1Large,
	Model2,
}

// A Problem is a family of maps, one for each seed.
type Problem struct {
	Key, Source string
	Linear      bool
	// New draws the problem's data, and solves it if the solution has no formula.
	New func(ctx context.Context, seed uint64) (Instance, error)
}

// An Instance is one map, with what is known of its solution. It serves one run at a time.
type Instance interface {
	iterate.Map
	// Start draws a point to start from.
	Start(random *rand.Rand) []float64
	// Distance is how far a point is from the solution, or NaN outside the map's domain.
	Distance(x []float64) float64
	// Spectrum spans the eigenvalues of the Jacobian at the solution that govern convergence.
	Spectrum() geometry.Spectrum
}

const paper = "Garner, Lerman and Zhang, section 4"

func normals(random *rand.Rand, n int) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = random.NormFloat64()
	}
	return values
}
