package tme

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// A shrunkMap is Chen, Wiesel and Hero's iteration, written on log weights:
//
//	F(w)ⱼ = −log xⱼᵀ Σ(w)⁻¹ xⱼ,   Σ(w) = (1 − ρ)(p/n) ∑ e^wᵢ xᵢxᵢᵀ + ρI, rescaled to trace p.
type shrunkMap struct {
	sample     *sample
	rho        float64
	spreads    []float64 // what each of the sample's columns is divided by, so that I is a fair target
	directions matrix    // xᵢ, of unit length

	factor         gram // of the last Σ(w)
	weights, image []float64
}

func newShrunkMap(s *sample, rho float64) (m *shrunkMap, start []float64) {
	n, p := s.points.rows, s.points.cols
	m = &shrunkMap{s, rho, make([]float64, p), newMatrix(n, p), newGram(p), make([]float64, n), make([]float64, n)}
	for j := range p {
		m.spreads[j] = s.medianSize(j)
	}
	for i := range n {
		row := floats.DivTo(m.directions.row(i), s.points.row(i), m.spreads)
		floats.Scale(1/floats.Norm(row, 2), row)
	}
	if rho == AutoShrink {
		m.rho = automaticShrinkage(m.directions)
	}
	return m, make([]float64, n) // the weights that Σ = I gives
}

// medianSize is the median absolute value of centred column j. If most values are
// on the centre, it is the median of the others.
func (s *sample) medianSize(j int) float64 {
	sizes := make([]float64, len(s.onCenter), len(s.onCenter)+s.points.rows)
	for i, e := range s.rowExponent {
		sizes = append(sizes, ldexp(math.Abs(s.points.row(i)[j]), int(e)))
	}
	if size := median(sizes); size > 0 {
		return size
	}
	if sizes = slices.DeleteFunc(sizes, func(x float64) bool { return x == 0 }); len(sizes) > 0 {
		return median(sizes)
	}
	return 1
}

// automaticShrinkage is their estimate of the ρ with the least squared error.
func automaticShrinkage(directions matrix) float64 {
	n, p := float64(directions.rows), float64(directions.cols)
	r := newGram(directions.cols)
	r.sum(directions, slices.Repeat([]float64{p / n}, directions.rows))
	t := 2 * squaredLength(r.data) // tr R², from R's lower triangle
	for j := range r.rows {
		t -= r.row(j)[j] * r.row(j)[j]
	}
	if rho := (p*p + (1-2/p)*t) / (p*p - n*p - 2*n + (n+1+2*(n-1)/p)*t); 0 < rho && rho < 1 {
		return rho
	}
	return 1
}

func (m *shrunkMap) apply(w []float64) (image []float64, merit float64) {
	n, p := float64(m.directions.rows), float64(m.directions.cols)
	scaledExps(m.weights, w, (1-m.rho)*p/n, 0)
	m.factor.sum(m.directions, m.weights)
	for j := range m.factor.rows {
		m.factor.row(j)[j] += m.rho
	}
	floats.Scale(p/m.factor.dense().Trace(), m.factor.data)
	if !cholesky(m.factor.matrix) {
		return nil, math.NaN()
	}
	squaredDistances(m.image, m.directions, m.factor.matrix)
	subtractLogs(m.image, m.image, 0)
	return m.image, distance(m.image, w)
}

// fit undoes the division of the columns.
func (m *shrunkMap) fit() (shape *mat.SymDense, scale float64, distances []float64) {
	factor, squares := newMatrix(m.factor.rows, m.factor.cols), make([]float64, m.directions.rows)
	for j, spread := range m.spreads {
		floats.ScaleTo(factor.row(j), spread, m.factor.row(j))
	}
	squaredDistances(squares, m.sample.points, factor)
	return m.sample.fit(factor, squares)
}

func (m *shrunkMap) shape() (*mat.SymDense, float64) {
	shape, scale, _ := m.fit()
	return shape, scale
}

func (m *shrunkMap) result(context.Context) (*Result, error) {
	s := m.sample
	result := &Result{Center: s.center, Shrink: m.rho, N: len(s.used), Missing: s.missing, OnCenter: s.onCenter}
	result.Shape, result.Scale, result.Distances = m.fit()
	if err := s.checkRange(result); err != nil {
		return nil, err
	}
	return result, nil
}

// obstacle finds none, since this estimate always exists.
func (*shrunkMap) obstacle() error { return nil }
