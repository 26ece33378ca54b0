package tme

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack"
	"gonum.org/v1/gonum/lapack/lapack64"
	"gonum.org/v1/gonum/mat"
)

// A matrix is dense and row-major, with no gap between rows.
type matrix struct {
	rows, cols int
	data       []float64
}

func newMatrix(rows, cols int) matrix { return matrix{rows, cols, make([]float64, rows*cols)} }

func (m matrix) dense() *mat.Dense { return mat.NewDense(m.rows, m.cols, m.data) }

func (m matrix) lower() blas64.Triangular {
	return blas64.Triangular{Uplo: blas.Lower, Diag: blas.NonUnit, N: m.cols, Stride: m.cols, Data: m.data}
}

// row returns row i, or the last row if i is past the end.
func (m matrix) row(i int) []float64 {
	start := min(i, m.rows-1) * m.cols
	return m.data[start : start+m.cols]
}

// column copies column j to dst, and returns its extremes.
func (m matrix) column(dst []float64, j int) (low, high float64) {
	low, high = m.data[j], m.data[j]
	for i := range dst {
		x := m.data[i*m.cols+j]
		if dst[i] = x; x < low {
			low = x
		} else if x > high {
			high = x
		}
	}
	return low, high
}

// condition estimates the condition number of a lower triangular matrix.
func condition(l matrix) float64 {
	inverse := lapack64.Trcon(lapack.MaxRowSum, l.lower(), make([]float64, 3*l.cols), make([]int, l.cols))
	if !(inverse > 0) {
		return math.Inf(1)
	}
	return 1 / inverse
}

// stretches returns the length of each column of the inverse of L's first k rows and columns.
func stretches(l matrix, k int) []float64 {
	inverse := matrix{l.rows, l.cols, slices.Clone(l.data)}.lower()
	inverse.N = k
	if !lapack64.Trtri(inverse) {
		return slices.Repeat([]float64{math.Inf(1)}, k)
	}
	lengths := make([]float64, k)
	for j := range lengths {
		lengths[j] = blas64.Nrm2(blas64.Vector{N: k - j, Inc: l.cols, Data: inverse.Data[j*l.cols+j:]})
	}
	return lengths
}

func squaredLength(x []float64) float64 {
	var sum float64
	for _, v := range x {
		sum += v * v
	}
	return sum
}

// distance is ‖a − b‖₂, for an estimator's points, whose squares cannot overflow.
func distance(a, b []float64) float64 {
	var sum float64
	for i, x := range a {
		sum += (x - b[i]) * (x - b[i])
	}
	return math.Sqrt(sum)
}
