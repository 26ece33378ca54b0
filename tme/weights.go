package tme

import (
	"math"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
)

// A weightMap evaluates the map on log weights,
//
//	F(w)ⱼ = −log xⱼᵀ Σ(w)⁻¹ xⱼ,   Σ(w) = (p/n) ∑ e^wᵢ xᵢxᵢᵀ.
//
// No linear map of the points changes F, so it keeps them in a basis where Σ is well conditioned.
type weightMap struct {
	points matrix // zᵢ, with xᵢ = basis · zᵢ
	basis  matrix // lower triangular

	// Of the last evaluation:
	top     float64   // max w
	factor  gram      // L, the Cholesky factor of Σ(w − top) in that basis
	squares []float64 // ‖L⁻¹zᵢ‖²
}

func newWeightMap(points matrix) *weightMap {
	n, p := points.rows, points.cols
	m := &weightMap{
		points: newMatrix(n, p), basis: triangularFactor(points), factor: newGram(p), squares: make([]float64, n),
	}
	solveRows(m.points, points, m.basis)
	return m
}

// factorize reports whether Σ(w) is positive definite in floating point.
func (m *weightMap) factorize(w []float64) bool {
	m.top = floats.Max(w)
	weights, share := m.squares, float64(m.points.cols)/float64(m.points.rows) // borrowed, since rows can be millions
	scaledExps(weights, w, share, m.top)
	m.factor.sum(m.points, weights)
	return cholesky(m.factor.matrix)
}

// evaluate sets dst to F(w), unless Σ(w) is singular.
func (m *weightMap) evaluate(dst, w []float64) bool {
	if !m.factorize(w) {
		return false
	}
	squaredDistances(m.squares, m.points, m.factor.matrix)
	subtractLogs(dst, m.squares, m.top)
	return true
}

// merit is (1/p) log det Σ(w) − mean(w), up to a constant, for the w last
// evaluated. It is least at the estimate, and a plain step never raises it.
func (m *weightMap) merit(w []float64) float64 {
	var logDet float64
	for j := range m.factor.rows {
		logDet += 2 * math.Log(m.factor.row(j)[j])
	}
	return logDet/float64(m.factor.rows) + m.top - floats.SumCompensated(w)/float64(len(w))
}

// fullFactor is the last evaluation's Cholesky factor in the basis of the original points.
func (m *weightMap) fullFactor() matrix {
	product := newMatrix(m.basis.rows, m.basis.cols)
	copy(product.data, m.factor.data)
	blas64.Trmm(blas.Left, blas.NoTrans, 1, m.basis.lower(), product.dense().RawMatrix())
	return product
}

// rewhiten moves to the basis in which the last evaluation's Σ is the identity.
func (m *weightMap) rewhiten() {
	m.basis = m.fullFactor()
	solveRows(m.points, m.points, m.factor.matrix)
	clear(m.factor.data)
	for j := range m.factor.rows {
		m.factor.row(j)[j] = 1
	}
}
