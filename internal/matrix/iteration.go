package matrix

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// Splits are the ways to make an iteration of a matrix.
var Splits = []string{"none", "jacobi", "gauss-seidel", "richardson"}

// Iteration is x ← Wx + b for the split "none", which ignores the weight. The other splits solve
// Ax = b, and scale their correction by the weight: 1 is the textbook method, and other values
// make weighted Jacobi and SOR. A zero on a diagonal that the split divides by is an *Error.
func (m *Matrix) Iteration(split string, b []float64, weight float64) (iterate.Affine, error) {
	switch {
	case !slices.Contains(Splits, split):
		return nil, fmt.Errorf("the split %s is not one of %s", quote(split), strings.Join(Splits, ", "))
	case len(b) != m.size:
		return nil, fmt.Errorf("the right-hand side has %s, and the matrix needs %d", english.Counted(len(b), "number"), m.size)
	case split == "none":
		return m.affine(m.multiplyAndAdd, b), nil
	case weight == 0 || math.IsNaN(weight) || math.IsInf(weight, 0):
		return nil, errors.New("the weight must be a finite number other than 0")
	}
	r := relaxation{matrix: m, gains: slices.Repeat([]float64{weight}, m.size)}
	if split == "richardson" {
		return m.affine(r.allAtOnce, b), nil
	}
	for i := range r.gains {
		if r.gains[i] /= m.diagonal(i); math.IsInf(r.gains[i], 0) {
			return nil, errorAt(m.diagonalLines[i], "the diagonal entry of row %d is zero or missing, and %s divides by it", i+1, split)
		}
	}
	if split == "jacobi" {
		return m.affine(r.allAtOnce, b), nil
	}
	return m.affine(r.rowByRow, b), nil
}

// A sweep is one step from x, with the right-hand side b.
type sweep func(dst, x, b []float64)

// An affine map's linear part is its sweep with nothing on the right-hand side.
type affine struct {
	sweep   sweep
	b, zero []float64
}

func (m *Matrix) affine(s sweep, b []float64) affine {
	return affine{sweep: s, b: slices.Clone(b), zero: make([]float64, m.size)}
}

func (a affine) Apply(dst, x []float64)  { a.sweep(dst, x, a.b) }
func (a affine) Linear(dst, v []float64) { a.sweep(dst, v, a.zero) }

func (m *Matrix) multiplyAndAdd(dst, x, b []float64) {
	for i := range b {
		dst[i] = m.rowTimes(i, x) + b[i]
	}
}

// A relaxation corrects each unknown by its row's residual, times that row's gain.
type relaxation struct {
	matrix *Matrix
	gains  []float64
}

func (r relaxation) allAtOnce(dst, x, b []float64) {
	for i, gain := range r.gains {
		dst[i] = x[i] + gain*(b[i]-r.matrix.rowTimes(i, x))
	}
}

// rowByRow lets each row see the corrections of the rows above it.
func (r relaxation) rowByRow(dst, x, b []float64) {
	copy(dst, x)
	r.allAtOnce(dst, dst, b)
}
