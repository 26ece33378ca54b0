package tme

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

var errNoJointCenter = errors.New("no joint centre was found: the iteration ended where its equations do not hold, " +
	"as happens when the centre lands on a row; choose another centre")

// A jointMap is Hettmansperger and Randles's iteration. For uᵢ the unit vectors of L⁻¹(xᵢ − μ),
// its fixed point has mean(u) = 0 and mean(uuᵀ) = I/p.
//
// It acts on μ followed by the rows of the triangle L, in a basis where the points are about white.
// Any such L is a shape, so acceleration cannot leave the map's domain.
type jointMap struct {
	data   mat.Matrix
	sample *sample   // about the median
	origin []float64 // where μ = 0, in the sample's units
	basis  matrix    // lower triangular
	points matrix    // xᵢ in that basis, times scales[i]
	scales []float64 // below 1 for a long row, whose square could overflow

	// Of the last evaluation:
	center  []float64
	factor  matrix
	offsets matrix    // points, less the centre
	squares []float64 // ‖L⁻¹ offset‖²

	next           gram
	weights, image []float64
}

func newJointMap(data mat.Matrix, s *sample) (m *jointMap, start []float64) {
	n, p := s.points.rows+len(s.onCenter), s.points.cols // rows on the median count, and come last
	m = &jointMap{
		data: data, sample: s, origin: make([]float64, p), basis: triangularFactor(s.points), points: newMatrix(n, p), scales: slices.Repeat([]float64{1}, n),
		center: make([]float64, p), factor: newMatrix(p, p), offsets: newMatrix(n, p), squares: make([]float64, n),
		next: newGram(p), weights: make([]float64, n),
	}
	floats.Scale(1/math.Sqrt(float64(n)), m.basis.data)
	for i, e := range s.rowExponent {
		m.scales[i] = shrinkage(-e)
		vector.Scale(m.points.row(i), shrinkage(e), s.points.row(i))
	}
	solveRows(m.points, m.points, m.basis)
	start = make([]float64, p)
	for j := range p {
		start = append(append(start, make([]float64, j)...), 1)
	}
	return m, start
}

func (m *jointMap) apply(x []float64) (image []float64, merit float64) {
	p := m.points.cols
	rest := x[copy(m.center, x):]
	for j := range p {
		rest = rest[copy(m.factor.row(j)[:j+1], rest):]
	}
	m.subtractCenter()
	squaredDistances(m.squares, m.offsets, m.factor)

	// The centre takes Weiszfeld's step, and the shape Tyler's.
	pull, total := m.weigh()
	m.next.sum(m.offsets, m.weights)
	floats.Scale(float64(p)/m.next.dense().Trace(), m.next.data)
	if !cholesky(m.next.matrix) {
		return nil, math.NaN()
	}
	m.image = append(m.image[:0], m.center...)
	floats.AddScaled(m.image, 1/total, pull)
	for j := range p {
		m.image = append(m.image, m.next.row(j)[:j+1]...)
	}
	return m.image, floats.Distance(m.image, x, 2)
}

// subtractCenter sets the offsets. Here and in weigh, a call for each row would cost more than its arithmetic.
func (m *jointMap) subtractCenter() {
	points, offsets, center := m.points.data, m.offsets.data, m.center
	for i, scale := range m.scales {
		for j, c := range center {
			offsets[i*len(center)+j] = points[i*len(center)+j] - scale*c
		}
	}
}

// weigh sets the weights, and returns the sums of the offsets and of their scales, each over its distance.
func (m *jointMap) weigh() (pull []float64, total float64) {
	pull = make([]float64, m.offsets.cols)
	clear(m.weights)
	for i, square := range m.squares {
		if square == 0 { // a row on the centre has no direction
			continue
		}
		closeness := 1 / math.Sqrt(square)
		for j, x := range m.offsets.data[i*len(pull):][:len(pull)] {
			pull[j] += closeness * x
		}
		total += closeness * m.scales[i]
		m.weights[i] = 1 / square
	}
	return pull, total
}

// fullFactor is the last L in the sample's units.
func (m *jointMap) fullFactor() matrix {
	product := matrix{m.factor.rows, m.factor.cols, slices.Clone(m.factor.data)}
	blas64.Trmm(blas.Left, blas.NoTrans, 1, m.basis.lower(), product.dense().RawMatrix())
	return product
}

// centerInData is the last μ in the data's units.
func (m *jointMap) centerInData() []float64 {
	center := make([]float64, len(m.center))
	for j := range center {
		center[j] = m.sample.center[j] + math.Ldexp(m.origin[j]+floats.Dot(m.basis.row(j), m.center), m.sample.columnExponent[j])
	}
	return center
}

// rewhiten moves to the origin and basis in which the last μ is 0 and the last L is the identity.
func (m *jointMap) rewhiten() {
	for j := range m.origin {
		m.origin[j] += floats.Dot(m.basis.row(j), m.center)
	}
	m.basis = m.fullFactor()
	solveRows(m.points, m.offsets, m.factor)
	clear(m.center)
}

// lengths are the points' last distances from the centre.
func (m *jointMap) lengths() []float64 {
	lengths := make([]float64, len(m.squares))
	for i, square := range m.squares {
		lengths[i] = math.Sqrt(square) / m.scales[i]
	}
	return lengths
}

// source is the row of the data that point i came from.
func (m *jointMap) source(i int) int {
	if used := m.sample.used; i < len(used) {
		return used[i]
	}
	return m.sample.onCenter[i-len(m.sample.used)]
}

func (m *jointMap) shape() (*mat.SymDense, float64) {
	squares := make([]float64, m.sample.points.rows)
	for i, e := range m.sample.rowExponent {
		squares[i] = ldexp(m.squares[i], -2*min(int(e), 0)) // the sample scales short rows too
	}
	shape, scale, _ := m.sample.fit(m.fullFactor(), squares)
	return shape, scale
}

// result reads the data afresh about the centre found, and checks both equations there.
func (m *jointMap) result(ctx context.Context) (*Result, error) {
	const imbalance = 1e-6 // the longest that mean(u) may be
	s, err := newSample(m.data, Options{Centering: Given, Center: m.centerInData(), Names: m.sample.names})
	if err != nil {
		return nil, err
	}
	factor := m.fullFactor()
	for k, x := range factor.data {
		j := k / factor.cols
		factor.data[k] = math.Ldexp(x, m.sample.columnExponent[j]-s.columnExponent[j])
	}
	if !(meanDirection(s.points, factor) <= imbalance) {
		return nil, errNoJointCenter
	}
	result, err := s.verify(ctx, factor)
	if err != nil {
		return nil, err
	}
	result.jacobian = jacobian{} // it is that of the map about a fixed centre, not of this one
	return result, nil
}

// meanDirection is the length of the mean of the unit vectors of L⁻¹xᵢ.
func meanDirection(points, l matrix) float64 {
	whitened, sum := newMatrix(points.rows, points.cols), make([]float64, points.cols)
	solveRows(whitened, points, l)
	for i := range points.rows {
		floats.AddScaled(sum, 1/floats.Norm(whitened.row(i), 2), whitened.row(i))
	}
	return floats.Norm(sum, 2) / float64(points.rows)
}

// obstacle names none: a crowded subspace need not pass through any one centre.
func (*jointMap) obstacle() error { return nil }
