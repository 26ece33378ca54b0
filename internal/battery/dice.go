package battery

import (
	"math/rand/v2"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/distuv"
)

// Dice draws a problem's data and starts.
type Dice struct{ *rand.Rand }

func (d Dice) between(low, high float64) float64 { return low + (high-low)*d.Float64() }

func (d Dice) uniform(n int, low, high float64) []float64 {
	return table(n, func(int) float64 { return d.between(low, high) })
}

func (d Dice) normal(n int, spread float64) []float64 {
	return table(n, func(int) float64 { return spread * d.NormFloat64() })
}

// shares draws from a Dirichlet law: n numbers that sum to 1, and are the more even the higher evenness is.
func (d Dice) shares(n int, evenness float64) []float64 {
	gamma := distuv.Gamma{Alpha: evenness, Beta: 1, Src: d.Rand}
	return sumToOne(table(n, func(int) float64 { return gamma.Rand() }))
}

func sumToOne(v []float64) []float64 {
	floats.Scale(1/floats.Sum(v), v)
	return v
}

func table[T any](n int, entry func(i int) T) []T {
	entries := make([]T, n)
	for i := range entries {
		entries[i] = entry(i)
	}
	return entries
}

// A matrix is its rows.
type matrix [][]float64

func newMatrix(rows, columns int, entry func(i, j int) float64) matrix {
	return table(rows, func(i int) []float64 { return table(columns, func(j int) float64 { return entry(i, j) }) })
}

func (m matrix) times(x []float64) []float64 {
	return table(len(m), func(i int) float64 { return vector.Dot(m[i], x) })
}

func (m matrix) transposed() matrix {
	return newMatrix(len(m[0]), len(m), func(i, j int) float64 { return m[j][i] })
}

// norm is the largest singular value.
func (m matrix) norm() float64 {
	dense := mat.NewDense(len(m), len(m[0]), nil)
	for i, row := range m {
		dense.SetRow(i, row)
	}
	var svd mat.SVD
	svd.Factorize(dense, mat.SVDNone)
	return svd.Values(nil)[0]
}

// entrywise is the map whose entry i is f(i, x).
func entrywise(f func(i int, x []float64) float64) Map {
	return func(dst, x []float64) {
		for i := range dst {
			dst[i] = f(i, x)
		}
	}
}
