package experiments

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"

	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// iterateStandard runs Tyler's iteration on Σ from (p/n)GGᵀ, with G standard normal,
// until a step changes Σ by no more than the tolerance in the Frobenius norm.
func (in *instance) iterateStandard(ctx context.Context, random *rand.Rand, record *recorder) error {
	problem, err := tme.NewProblem(in.points)
	if err != nil {
		return err
	}
	n, p := in.points.Dims()
	shape, next := mat.NewSymDense(p, nil), mat.NewSymDense(p, nil)
	shape.SymOuterK(float64(p)/float64(n), mat.NewDense(p, n, normals(random, p*n)))
	record.start()
	for range maxEvaluations {
		if err := errors.Join(ctx.Err(), problem.G(next, shape)); err != nil {
			return err
		}
		change := frobeniusDistance(next, shape)
		record.add(change, func() float64 { return spectralDistance(shape, in.solution) })
		if change <= tolerance {
			break
		}
		shape, next = next, shape
	}
	return nil
}

func frobeniusDistance(a, b *mat.SymDense) float64 {
	var sum float64
	p, x, y := a.SymmetricDim(), a.RawSymmetric().Data, b.RawSymmetric().Data
	for i := range p {
		diagonal := i*p + i
		sum += (x[diagonal] - y[diagonal]) * (x[diagonal] - y[diagonal])
		for k := diagonal + 1; k < (i+1)*p; k++ {
			sum += 2 * (x[k] - y[k]) * (x[k] - y[k])
		}
	}
	return math.Sqrt(sum)
}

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

// jacobianEigenvalues returns, in ascending order, all but the eigenvalue 1 of
// Jᵢⱼ = (p/n)(uᵢ·uⱼ)², for uᵢ the whitened points at unit length.
func (in *instance) jacobianEigenvalues() ([]float64, error) {
	n, p := in.points.Dims()
	var factor mat.Cholesky
	if !factor.Factorize(in.solution) {
		return nil, errors.New("the solution is not positive definite")
	}
	var solved, products mat.Dense
	if err := factor.SolveTo(&solved, in.points.T()); err != nil {
		return nil, err
	}
	products.Mul(in.points, &solved)
	jacobian := mat.NewSymDense(n, nil)
	for i := range n {
		for j := i; j < n; j++ {
			dot := products.At(i, j)
			jacobian.SetSym(i, j, float64(p)/float64(n)*dot*dot/(products.At(i, i)*products.At(j, j)))
		}
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(jacobian, false) {
		return nil, errors.New("the Jacobian's eigenvalues did not converge")
	}
	return eigen.RawValues()[:n-1], nil
}

func normals(random *rand.Rand, n int) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = random.NormFloat64()
	}
	return values
}
