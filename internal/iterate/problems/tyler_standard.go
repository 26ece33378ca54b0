package problems

import (
	"math"
	"math/rand/v2"

	"github.com/andersonlab/andersonlab/geometry"
	"gonum.org/v1/gonum/mat"
)

// Standard is the same problem as the standard iteration on Σ. A point is all p² entries of Σ, so
// that a residual is the change in the Frobenius norm. It starts from (p/n)GGᵀ, with G standard normal.
func (t *Tyler) Standard() Instance { return standard{t} }

type standard struct{ tyler *Tyler }

func (s standard) Apply(dst, x []float64) {
	next := s.matrix(dst)
	if s.tyler.maps.G(next, s.matrix(x)) != nil {
		for i := range dst {
			dst[i] = math.NaN()
		}
	}
	mirror(next)
}

func (s standard) Start(random *rand.Rand) []float64 {
	n, p := s.tyler.points.Dims()
	shape := mat.NewSymDense(p, nil)
	shape.SymOuterK(float64(p)/float64(n), mat.NewDense(p, n, normals(random, p*n)))
	mirror(shape)
	return shape.RawSymmetric().Data
}

func (s standard) Distance(x []float64) float64 {
	return spectralDistance(s.matrix(x), s.tyler.solution)
}

func (s standard) Spectrum() geometry.Spectrum { return s.tyler.spectrum }

func (s standard) matrix(x []float64) *mat.SymDense {
	return mat.NewSymDense(s.tyler.solution.SymmetricDim(), x)
}

// mirror fills in the lower triangle, which gonum leaves alone.
func mirror(shape *mat.SymDense) {
	p, entries := shape.SymmetricDim(), shape.RawSymmetric().Data
	for i := range p {
		for j := range i {
			entries[i*p+j] = entries[j*p+i]
		}
	}
}
