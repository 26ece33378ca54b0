package tme

import (
	"errors"
	"fmt"
	"math"

	"github.com/andersonlab/andersonlab/internal/english"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

var errSingular = errors.New("the shape matrix is not positive definite")

// A Problem offers the two fixed-point maps whose solution is Tyler's estimate,
// bare: no safeguard, and no check that a solution exists. Its methods panic on
// arguments of the wrong size, and must not be called concurrently.
type Problem struct {
	sample     *sample
	f          *weightMap
	directions matrix    // the points at unit length, in the data's units
	shifted    []float64 // log weights for the sample's rescaled rows
}

// NewProblem returns the problem for centred points, one to a row. None may be zero
// or hold a NaN. Its other errors are those of [Estimate].
func NewProblem(points mat.Matrix) (*Problem, error) {
	s, err := newSample(points, Options{Centering: Origin})
	if err != nil {
		return nil, err
	}
	n, p := points.Dims()
	if len(s.used) < n {
		return nil, fmt.Errorf("the points include %s with a missing value or at the origin", english.Counted(n-len(s.used), "row"))
	}
	directions := newMatrix(n, p)
	for i := range n {
		row := mat.Row(directions.row(i), i, points)
		floats.Scale(1/floats.Norm(row, 2), row)
	}
	return &Problem{s, newWeightMap(s.points), directions, make([]float64, n)}, nil
}

// F sets dst to the next log weights after w:
//
//	F(w)ⱼ = −log xⱼᵀ Σ(w)⁻¹ xⱼ,   Σ(w) = (p/n) ∑ e^wᵢ xᵢxᵢᵀ.
//
// This is the map to accelerate, since its Jacobian is symmetric at a fixed point.
// F(w + c) = F(w) + c for a constant c. If Σ(w) is singular, dst is filled with NaN.
func (pr *Problem) F(dst, w []float64) {
	pr.shift(pr.shifted, w, 1)
	if !pr.f.evaluate(pr.shifted, pr.shifted) {
		floats.AddConst(math.NaN(), pr.shifted)
	}
	pr.shift(dst, pr.shifted, -1)
}

// shift moves log weights to (+1) or from (−1) the sample's rescaled rows.
func (pr *Problem) shift(dst, w []float64, sign float64) {
	if len(dst) != len(pr.shifted) || len(w) != len(pr.shifted) {
		panic("tme: there must be one log weight for each point")
	}
	exponents := pr.sample.rowExponent
	for i, e := range exponents {
		dst[i] = w[i] + sign*2*math.Ln2*float64(e-exponents[0])
	}
}

// Shape returns Σ(w), rescaled to trace p.
func (pr *Problem) Shape(w []float64) (*mat.SymDense, error) {
	pr.shift(pr.shifted, w, 1)
	if !pr.f.factorize(pr.shifted) {
		return nil, errSingular
	}
	shape, _ := pr.sample.shape(pr.f.fullFactor())
	return shape, nil
}

// G sets dst, which may be shape, to the next matrix of the standard iteration:
// ∑ xᵢxᵢᵀ / (xᵢᵀ shape⁻¹ xᵢ), rescaled to trace p.
func (pr *Problem) G(dst *mat.SymDense, shape mat.Symmetric) error {
	p := pr.directions.cols
	if dst.SymmetricDim() != p || shape.SymmetricDim() != p {
		panic(mat.ErrShape)
	}
	work, weights := pr.f.factor, pr.f.squares
	for i := range p {
		for j := range i + 1 {
			work.data[i*p+j] = shape.At(i, j)
		}
	}
	if !cholesky(work.matrix) {
		return errSingular
	}
	squaredDistances(weights, pr.directions, work.matrix)
	for i, square := range weights {
		weights[i] = 1 / square
	}
	work.sum(pr.directions, weights)
	toTraceP := float64(p) / work.dense().Trace()
	for i := range p {
		for j := range i + 1 {
			dst.SetSym(j, i, toTraceP*work.data[i*p+j])
		}
	}
	return nil
}
