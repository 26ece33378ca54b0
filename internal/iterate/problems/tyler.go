package problems

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/mat"
)

// solutionTolerance makes a solution more exact than the runs to 1e-12 that are measured against it.
const solutionTolerance = 2e-13

// Tyler is the bare map on log weights whose fixed point gives Tyler's estimate about the origin.
type Tyler struct {
	maps     *tme.Problem
	points   *mat.Dense
	solution *mat.SymDense
	spectrum geometry.Spectrum
}

// tylerOn is [Problem.New] for n points in p dimensions from a data model.
func tylerOn(model func(n, p int, seed uint64) *mat.Dense, n, p int) func(context.Context, uint64) (Instance, error) {
	return func(ctx context.Context, seed uint64) (Instance, error) {
		points := model(n, p, seed)
		estimate, err := tme.Estimate(ctx, points, tme.Options{Centering: tme.Origin, Tolerance: solutionTolerance})
		if err != nil {
			return nil, err
		}
		spectrum, err := estimate.Spectrum(ctx)
		if err != nil {
			return nil, err
		}
		maps, err := tme.NewProblem(points)
		if err != nil {
			return nil, err
		}
		return &Tyler{maps, points, estimate.Shape, spectrum}, nil
	}
}

// Apply evaluates [tme.Problem.F].
func (t *Tyler) Apply(dst, w []float64) { t.maps.F(dst, w) }

// Start draws standard normal log weights.
func (t *Tyler) Start(random *rand.Rand) []float64 {
	n, _ := t.points.Dims()
	return normals(random, n)
}

// Distance is in the spectral norm, between shapes of trace p.
func (t *Tyler) Distance(w []float64) float64 {
	shape, err := t.maps.Shape(w)
	if err != nil {
		return math.NaN()
	}
	return spectralDistance(shape, t.solution)
}

// Spectrum leaves out the eigenvalue 1, which only rescales the shape.
func (t *Tyler) Spectrum() geometry.Spectrum { return t.spectrum }

// Eigenvalues returns, in ascending order, all but the eigenvalue 1 of
// Jᵢⱼ = (p/n)(uᵢ·uⱼ)², for uᵢ the whitened points at unit length.
func (t *Tyler) Eigenvalues() ([]float64, error) {
	n, p := t.points.Dims()
	var factor mat.Cholesky
	if !factor.Factorize(t.solution) {
		return nil, errors.New("the solution is not positive definite")
	}
	var solved, products mat.Dense
	if err := factor.SolveTo(&solved, t.points.T()); err != nil {
		return nil, err
	}
	products.Mul(t.points, &solved)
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
