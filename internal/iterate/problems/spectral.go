package problems

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// spectralDistance is ‖a − b‖₂ by a short Lanczos run, since all the eigenvalues
// would cost more than the step being measured. It is good to 2%, and r_est takes its kth root.
func spectralDistance(a, b *mat.SymDense) float64 {
	p := a.SymmetricDim()
	difference := a.RawSymmetric()
	difference.Data = floats.SubTo(make([]float64, p*p), difference.Data, b.RawSymmetric().Data)
	vector := func(data []float64) blas64.Vector { return blas64.Vector{N: p, Inc: 1, Data: data} }

	steps := min(20, p)
	tridiagonal := mat.NewSymDense(steps, nil)
	v, other := normals(rand.New(rand.NewPCG(1, 1)), p), make([]float64, p)
	for k, beta := 0, floats.Norm(v, 2); k < steps && beta > 0; k++ {
		if k > 0 {
			tridiagonal.SetSym(k-1, k, beta)
		}
		floats.Scale(1/beta, v)
		blas64.Symv(1, difference, vector(v), -beta, vector(other))
		alpha := floats.Dot(other, v)
		tridiagonal.SetSym(k, k, alpha)
		floats.AddScaled(other, -alpha, v)
		v, other, beta = other, v, floats.Norm(other, 2)
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(tridiagonal, false) {
		return math.NaN()
	}
	return floats.Norm(eigen.RawValues(), math.Inf(1))
}
