package tme

import (
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"
)

// dependent is the share of a column's length below which what other columns leave unexplained is taken for zero.
const dependent = 1e-11

// checkColumns looks for a column that earlier ones determine.
//
// With affine set it allows a constant term. The median of a + b is not the sum of
// the medians, so centring would otherwise hide a column of totals.
func (s *sample) checkColumns(affine bool) error {
	n, p := s.points.rows, s.points.cols
	design, offset := s.points, 0
	if affine {
		design, offset = s.withConstant(), 1
	}
	l := triangularFactor(design)
	lengths, noise := make([]float64, offset+p), make([]float64, offset+p)
	for j := range lengths {
		lengths[j] = floats.Norm(l.row(j), 2)
	}
	for i := range n {
		scale := 1.0
		if affine {
			scale = shrinkage(s.rowExponent[i])
		}
		for j := range p {
			rounding := scale * s.rounding(i, j)
			noise[offset+j] += rounding * rounding
		}
	}
	for j := offset; j < offset+p; j++ {
		// Regress column j on those before it.
		coefficients := slices.Clone(l.row(j)[:j])
		earlier := l.lower()
		earlier.N = j
		blas64.Trsv(blas.Trans, earlier, blas64.Vector{N: j, Inc: 1, Data: coefficients})
		limit := dependent*lengths[j] + math.Sqrt(noise[j])
		for k, c := range coefficients {
			limit += math.Abs(c) * math.Sqrt(noise[k])
		}
		if math.Abs(l.row(j)[j]) > limit {
			continue
		}
		var others []int
		for k, stretch := range stretches(l, j) {
			if k >= offset && math.Abs(coefficients[k])/stretch > limit { // the fit needs column k
				others = append(others, k-offset)
			}
		}
		return s.redundantColumn(j-offset, others)
	}
	return s.checkTies()
}

// withConstant returns the centred rows after a column of ones, with only the long rows scaled down.
func (s *sample) withConstant() matrix {
	design := newMatrix(s.points.rows, s.points.cols+1)
	for i, e := range s.rowExponent {
		row := design.row(i)
		row[0] = shrinkage(-e)
		vector.Scale(row[1:], shrinkage(e), s.points.row(i))
	}
	return design
}

// shrinkage is 2^e, up to 1.
func shrinkage(e int16) float64 { return ldexp(1, min(int(e), 0)) }

func (s *sample) constantColumn(j int) error {
	return &ColumnError{[]int{j}, s.names.of(j) + " is constant, so it has no spread to estimate; leave it out"}
}

func (s *sample) redundantColumn(j int, others []int) error {
	if len(others) == 0 {
		return s.constantColumn(j)
	}
	return &ColumnError{
		append([]int{j}, others...),
		fmt.Sprintf("%s is a linear combination of %s; leave one of them out", s.names.of(j), s.names.of(others...)),
	}
}

// checkTies finds the commonest crowded subspace in real data: a column that is
// nearly always at its centre, such as a rare flag.
func (s *sample) checkTies() error {
	n, p := s.points.rows, s.points.cols
	for j := range p {
		var ties []int
		for i, source := range s.used {
			if s.points.data[i*p+j] == 0 {
				ties = append(ties, source)
			}
		}
		if p > 1 && crowded(len(ties), p-1, n, p) {
			return &SubspaceError{p - 1, ties, fmt.Sprintf("%s equals its centre, %g, in %d of the %d rows used",
				s.names.of(j), s.center[j], len(ties), n)}
		}
	}
	return nil
}

// triangularFactor returns a lower triangular L with LLᵀ = XᵀX. Cholesky is the
// faster way, but squares the condition number, so QR takes over when that matters.
func triangularFactor(points matrix) matrix {
	n, p := points.rows, points.cols
	g := newGram(p)
	g.sum(points, slices.Repeat([]float64{1}, n))
	if cholesky(g.matrix) && condition(g.matrix) < 1e6 {
		return g.matrix
	}
	qr := blas64.General{Rows: n, Cols: p, Stride: p, Data: slices.Clone(points.data)}
	tau, work := make([]float64, p), make([]float64, 64*p)
	lapack64.Geqrf(qr, tau, work, len(work))
	for i := range p {
		for j := range i + 1 {
			g.data[i*p+j] = qr.Data[j*p+i]
		}
	}
	return g.matrix
}
