package tme

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/mathext"
)

// A Result is Tyler's estimate. Rows are numbered from 0, as in the data.
type Result struct {
	Center []float64
	// Centering is the kind of centre that was used. For Auto that is Joint, or else Median, and
	// NoJoint then says why.
	Centering Centering
	NoJoint   error

	Shape *mat.SymDense // of trace p

	// Scale makes the shape a covariance: for normal data, Scale² · Shape estimates it.
	// It puts the median squared distance of the rows used at the median of χ² with p
	// degrees of freedom.
	Scale float64
	// Distances holds each row's Mahalanobis distance under that covariance, not
	// squared: NaN for a row in Missing, and 0 for one in OnCenter. See [Cutoff].
	Distances []float64

	Shrink float64 // the ρ used, or 0 without shrinkage

	N        int   // the number of rows used
	Missing  []int // rows left out because they hold a NaN
	OnCenter []int // rows left out because they have no direction from the centre
	// OffRelation lists the rows that break an exact linear relation which most rows obey, if that is why
	// Auto found no joint centre. The median would hide them, so their Distances are +Inf.
	OffRelation []int

	Evaluations int     // of F
	Residual    float64 // ‖F(w) − w‖₂ at the last

	jacobian jacobian
}

// Spectrum computes the least and greatest eigenvalues of the Jacobian of F at the estimate.
// They set the rates of the plain and accelerated iterations. The eigenvalue 1, which only
// rescales the shape, is set aside.
//
// They are found to 1e-8 where that is cheap. Where it would cost much more than the estimate
// did, they are found to about 1e-3.
//
// With the option Joint or shrinkage the Jacobian is not symmetric, and the error
// is [errors.ErrUnsupported].
func (r *Result) Spectrum(ctx context.Context) (geometry.Spectrum, error) {
	if r.jacobian.directions.rows == 0 {
		return geometry.Spectrum{}, fmt.Errorf("%w: the joint centre and shrinkage have no symmetric Jacobian", errors.ErrUnsupported)
	}
	return r.jacobian.spectrum(ctx, r.Evaluations)
}

// ApplyJacobian sets dst to Jv, for the J of [Result.Spectrum] with its eigenvalue 1 replaced
// by 0. It panics unless both have length N, and with the option Joint or shrinkage.
func (r *Result) ApplyJacobian(dst, v []float64) {
	if n := r.jacobian.directions.rows; n == 0 || len(dst) != n || len(v) != n {
		panic("tme: the Jacobian needs one value for each point, a fixed centre and no shrinkage")
	}
	r.jacobian.apply(dst, v, newGram(r.jacobian.directions.cols))
	removeMean(dst)
}

// Cutoff is the distance that a share quantile of normal data in p dimensions stays
// within, or NaN unless p ≥ 1 and 0 ≤ quantile ≤ 1. Rows beyond Cutoff(p, 0.975) are
// commonly called outliers. That flags too many unless there are far more rows than columns.
func Cutoff(p int, quantile float64) float64 {
	if p < 1 || !(quantile >= 0 && quantile <= 1) {
		return math.NaN()
	}
	return math.Sqrt(2 * mathext.GammaIncRegInv(float64(p)/2, quantile))
}

// verify makes a result of a Cholesky factor, if the sample's own points bear it
// out. It takes nothing else from the run, whose points have been through many
// roundings.
func (s *sample) verify(ctx context.Context, factor matrix) (*Result, error) {
	const (
		leastGap    = 1e-6 // between 1 and the Jacobian's spectrum; it closes as a shape collapses
		accuracy    = 1e-4 // the largest relative error to allow, in any direction
		sensitivity = 1e-2 // the most that the data's own rounding may change the answer
	)
	n, p := s.points.rows, s.points.cols
	directions, squares := newMatrix(n, p), make([]float64, n)
	solveRows(directions, s.points, factor)
	for i := range n {
		row := directions.row(i)
		squares[i] = squaredLength(row)
		vector.Scale(row, 1/math.Sqrt(squares[i]), row)
	}
	blur := s.blur(factor, squares)
	if !(blur < sensitivity) {
		return nil, &SubspaceError{}
	}
	result := &Result{Center: s.center, N: n, Missing: s.missing, OnCenter: s.onCenter, jacobian: jacobian{directions}}
	result.Shape, result.Scale, result.Distances = s.fit(factor, squares)

	// At the estimate the directions are isotropic, and a departure from that, or a
	// blur, moves the answer by about its size divided by the gap.
	isotropy := newGram(p)
	isotropy.sum(directions, slices.Repeat([]float64{float64(p) / float64(n)}, n))
	for j := range p {
		isotropy.row(j)[j]--
	}
	gap := max(leastGap, floats.Norm(isotropy.data, 2)/accuracy, blur/sensitivity)
	unique, err := result.jacobian.below(ctx, 1-gap)
	if err != nil {
		return nil, err
	}
	if !unique {
		return nil, &SubspaceError{}
	}
	if err := s.checkRange(result); err != nil {
		return nil, err
	}
	return result, nil
}

// blur is the mean angle by which the data's own rounding can turn a whitened
// point. It is large when the shape is only as thick as that rounding.
func (s *sample) blur(factor matrix, squares []float64) float64 {
	n, p := s.points.rows, s.points.cols
	stretch := stretches(factor, p)
	var sum float64
	for i := range n {
		var shift float64
		for j := range p {
			shift += s.rounding(i, j) * stretch[j]
		}
		angle := shift / math.Sqrt(squares[i])
		if angle > 1 {
			angle = 1
		}
		sum += angle
	}
	return sum / float64(n)
}

// fit returns the shape, scale and distances of a Cholesky factor, given the points'
// squared distances under it. It works in logarithms, since in the data's units those can overflow.
func (s *sample) fit(factor matrix, squares []float64) (shape *mat.SymDense, scale float64, distances []float64) {
	logs := make([]float64, len(squares))
	subtractLogs(logs, squares, 0)
	for i, e := range s.rowExponent {
		logs[i] = float64(e)*math.Ln2 - logs[i]/2
	}
	distances = make([]float64, len(s.used)+len(s.missing)+len(s.onCenter))
	low, high := middle(distances[:copy(distances, logs)])       // borrowed, since rows can be millions
	logMedian := high + math.Log((1+math.Exp(2*(low-high)))/2)/2 // the mean of the two middle squares
	logUnit := logMedian - math.Log(Cutoff(factor.cols, 0.5))

	clear(distances)
	scaledExps(logs, logs, 1, logUnit)
	for i, row := range s.used {
		distances[row] = logs[i]
	}
	for _, row := range s.missing {
		distances[row] = math.NaN()
	}
	shape, logScale := s.shape(factor)
	return shape, math.Exp(logScale + logUnit), distances
}

// checkRange refuses a shape whose smallest variance has underflowed, or whose scale has overflowed.
func (s *sample) checkRange(r *Result) error {
	shape := r.Shape
	variances := make([]float64, shape.SymmetricDim())
	for j := range variances {
		variances[j] = shape.At(j, j)
	}
	small, large := floats.MinIdx(variances), floats.MaxIdx(variances)
	if !(r.Scale < math.Inf(1)) {
		return &ColumnError{[]int{large}, s.names.of(large) + " is too large for the estimate's scale to be computed; take its logarithm, or change its units"}
	}
	if variances[small] >= 0x1p-1022 {
		return nil
	}
	return &ColumnError{[]int{small, large}, fmt.Sprintf(
		"%s is too small beside %s for one matrix to hold both; change their units", s.names.of(small), s.names.of(large))}
}
