package problems

import (
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/diagonal"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// Linear is q(x) = Wx for the diagonal W with these eigenvalues. Its starts are standard normal, and
// its solution is 0. It stands for any symmetric W, since a rotation changes neither the methods nor the starts.
func Linear(eigenvalues ...float64) Instance { return linear{diagonal.Map{Eigenvalues: eigenvalues}} }

type linear struct{ diagonal.Map }

func (q linear) Linear(dst, v []float64) { q.Apply(dst, v) }

func (q linear) Start(random *rand.Rand) []float64 { return normals(random, len(q.Eigenvalues)) }

func (linear) Distance(x []float64) float64 { return vector.Norm(x) }

func (q linear) Spectrum() geometry.Spectrum {
	return geometry.Spectrum{Min: slices.Min(q.Eigenvalues), Max: slices.Max(q.Eigenvalues)}
}
