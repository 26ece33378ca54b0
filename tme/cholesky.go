package tme

import (
	"math"
	"runtime"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"
)

// cholesky replaces the lower triangle of m by its Cholesky factor, if it has one.
func cholesky(m matrix) bool {
	if runtime.GOARCH == "wasm" { // there gonum's takes as long as the rest of a step, when n is near p
		return choleskyByPanels(m)
	}
	_, ok := lapack64.Potrf(blas64.Symmetric{Uplo: blas.Lower, N: m.cols, Stride: m.cols, Data: m.data})
	return ok
}

// choleskyByPanels finds four rows at a time, by solving with the rows above them.
func choleskyByPanels(m matrix) bool {
	p := m.cols
	above, x := make([]band, 0, p/2), make(panel, padded(p))
	for first := 0; first < p; first += 4 {
		for 2*len(above) < first {
			above = append(above, bandAt(m, 2*len(above)))
		}
		x.pack(m, first)
		x.solve(above)
		x[:first].unpack(matrix{min(first+4, p), p, m.data}, first)
		for i := first; i < min(first+4, p); i++ {
			row := m.row(i)
			for j := first; j < i; j++ {
				row[j] = (row[j] - floats.Dot(row[:j], m.row(j)[:j])) / m.row(j)[j]
			}
			pivot := row[i] - squaredLength(row[:i])
			if !(pivot > 0) {
				return false
			}
			row[i] = math.Sqrt(pivot)
		}
	}
	return true
}
