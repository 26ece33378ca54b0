package tme

import (
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// A sample is the usable rows of the data, centred and brought near unit size. It
// is scaled by powers of two, which is exact: entry (i, j) of the centred data is
// points[i][j] · 2^(rowExponent[i] + columnExponent[j]).
type sample struct {
	points                  matrix
	rowExponent             []int16 // which is short since rows can be millions
	columnExponent          []int
	center                  []float64
	used, missing, onCenter []int // rows of the data
	names                   columnNames
}

func newSample(data mat.Matrix, opts Options) (*sample, error) {
	n, p := data.Dims()
	if p == 0 {
		return nil, &SizeError{Rows: n}
	}
	if err := opts.checkCenter(p); err != nil {
		return nil, err
	}
	s := &sample{names: opts.Names}
	if err := s.readCompleteRows(data); err != nil {
		return nil, err
	}
	tooFew := p
	if opts.Shrink != 0 {
		tooFew = 1
	}
	if len(s.used) > tooFew {
		if err := s.subtractCenter(opts); err != nil {
			return nil, err
		}
		s.dropRowsOnCenter()
	}
	if len(s.used) <= tooFew {
		return nil, &SizeError{Rows: len(s.used), Columns: p, LeftOut: n - len(s.used)}
	}
	s.equilibrate()
	if opts.Shrink != 0 { // then dependent columns do no harm
		return s, nil
	}
	return s, s.checkColumns(opts.Centering != Origin && opts.Centering != Given)
}

func (s *sample) readCompleteRows(data mat.Matrix) error {
	n, p := data.Dims()
	s.points, s.used = newMatrix(n, p), make([]int, 0, n)
	if dense, ok := data.(*mat.Dense); ok && dense.RawMatrix().Stride == p {
		copy(s.points.data, dense.RawMatrix().Data) // Copy makes two calls for each row
	} else if n > 0 {
		s.points.dense().Copy(data)
	}
	for i := range n {
		row := s.points.row(i)
		if !vector.Finite(squaredLength(row)) { // most rows need no closer look
			if floats.HasNaN(row) {
				s.missing = append(s.missing, i)
				continue
			}
			if j := slices.IndexFunc(row, func(x float64) bool { return math.IsInf(x, 0) }); j >= 0 {
				return &ColumnError{[]int{j}, fmt.Sprintf("%s is infinite in row %d", s.names.of(j), i+1)}
			}
		}
		s.use(i, i)
	}
	s.keepUsed()
	return nil
}

// use moves point i up behind those that are kept so far.
func (s *sample) use(i, source int) {
	if i != len(s.used) {
		copy(s.points.row(len(s.used)), s.points.row(i))
	}
	s.used = append(s.used, source)
}

func (s *sample) keepUsed() {
	s.points.rows = len(s.used)
	s.points.data = s.points.data[:len(s.used)*s.points.cols]
}

func (s *sample) subtractCenter(opts Options) error {
	n, p := s.points.rows, s.points.cols
	s.center, s.columnExponent = make([]float64, p), make([]int, p)
	column := make([]float64, n)
	for j := range p {
		low, high := s.points.column(column, j)
		if low == high {
			return s.constantColumn(j)
		}
		center, slack := opts.centerOf(j, column)
		s.center[j] = center
		unit := 1.0
		if math.IsInf(high-center, 0) || math.IsInf(low-center, 0) {
			unit, s.columnExponent[j] = 0.5, 1
		}
		s.points.centerColumn(j, unit, center, slack)
	}
	return nil
}

// centerColumn sets column j to its offsets from a centre, times unit. An offset within slack becomes 0.
func (m matrix) centerColumn(j int, unit, center, slack float64) {
	for k := j; k < len(m.data); k += m.cols {
		x := m.data[k]*unit - center*unit
		if math.Abs(x) <= slack {
			x = 0
		}
		m.data[k] = x
	}
}

// dropRowsOnCenter leaves out the points that have no direction.
func (s *sample) dropRowsOnCenter() {
	complete := s.used
	s.used = s.used[:0]
	for i, source := range complete {
		if !slices.ContainsFunc(s.points.row(i), func(x float64) bool { return x != 0 }) {
			s.onCenter = append(s.onCenter, source)
			continue
		}
		s.use(i, source)
	}
	s.keepUsed()
}

// equilibrate scales each column by its median size, which outliers cannot move,
// and then each row by its largest entry. It works on the exponents, so nothing overflows.
func (s *sample) equilibrate() {
	n, p := s.points.rows, s.points.cols
	s.rowExponent = make([]int16, n)
	typical := make([]int, p)
	for range 2 { // the second pass sees columns whose sizes long and short rows no longer hide
		for j := range p {
			typical[j] = s.medianExponent(j)
		}
		for i := range n {
			largest := math.MinInt
			for j, x := range s.points.data[i*p:][:p] {
				if x != 0 {
					largest = max(largest, exponent(x)-typical[j])
				}
			}
			s.rowExponent[i] = int16(largest)
		}
	}
	for i := range n {
		row := s.points.row(i)
		for j, x := range row {
			row[j] = ldexp(x, -int(s.rowExponent[i])-typical[j])
		}
	}
	for j := range p {
		s.columnExponent[j] += typical[j]
	}
}

// medianExponent is that of column j's nonzero entries, once the rows are scaled.
func (s *sample) medianExponent(j int) int {
	const reach = 3200 // an exponent is within ±1,074, and a row's within twice that
	var counts [2 * reach]int
	total, at := 0, len(counts)
	for i, shift := range s.rowExponent {
		if x := s.points.data[i*s.points.cols+j]; x != 0 {
			k := exponent(x) - int(shift) + reach
			counts[k]++
			total, at = total+1, min(at, k)
		}
	}
	if total == 0 {
		return 0
	}
	for seen := counts[at]; seen <= total/2; seen += counts[at] {
		at++
	}
	return at - reach
}

// rounding bounds the error that entry (i, j) took on when it was stored as a
// float64. That is relative to its size before centring. A tie with the centre is exact.
func (s *sample) rounding(i, j int) float64 {
	x := s.points.data[i*s.points.cols+j]
	if x == 0 {
		return 0
	}
	return epsilon * (math.Abs(x) + ldexp(math.Abs(s.center[j]), -int(s.rowExponent[i])-s.columnExponent[j]))
}

// shape turns a Cholesky factor in the sample's units into a matrix of trace p in
// the data's units. The factor's own matrix is e^(2·logScale) times that.
func (s *sample) shape(factor matrix) (shape *mat.SymDense, logScale float64) {
	p := factor.cols
	largest := math.MinInt
	for j := range p {
		largest = max(largest, s.columnExponent[j]+exponent(floats.Norm(factor.row(j), 2)))
	}
	scaled := newMatrix(p, p)
	for k, x := range factor.data {
		scaled.data[k] = math.Ldexp(x, s.columnExponent[k/p]-largest)
	}
	shape = mat.NewSymDense(p, nil)
	shape.SymOuterK(1, scaled.dense())
	size := shape.Trace() / float64(p)
	shape.ScaleSym(1/size, shape)
	return shape, float64(largest)*math.Ln2 + math.Log(size)/2
}
