package explorer

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// An oracle works out what is true of a run from its problem, its iterates and its weights alone.
type oracle struct {
	linear.Problem
	x, f, alpha, plain [][]float64
	last               int
	bend               float64
	low, high, norm    float64 // of the damped W
	skew, radius       float64 // likewise
	w0                 float64
}

func newOracle(run *linear.Run) *oracle {
	o := &oracle{Problem: run.Problem, last: run.Last()}
	o.bend = o.Bend * o.bendScale()
	for k := range o.last + 1 {
		o.x, o.f, o.alpha = append(o.x, run.X(k)), append(o.f, o.residual(run.X(k))), append(o.alpha, run.Weights(k))
	}
	o.plain = [][]float64{o.Start}
	for x := o.Start; !o.solves(x) && !o.runsAway(x) && len(o.plain) <= o.StepLimit; o.plain = append(o.plain, x) {
		x = plus(x, o.Damping, o.residual(x))
	}
	o.low, o.high = 1+o.Damping*(slices.Min(o.Eigenvalues)-1), 1+o.Damping*(slices.Max(o.Eigenvalues)-1)
	o.norm = max(-o.low, o.high)
	c, r := (o.low+o.high)/2, (o.high-o.low)/2
	for t := 1e-5; t < 100; t *= 1.01 { // the widest angle, with P at t from R and PQ a tangent
		o.w0 = max(o.w0, math.Sin(math.Asin(r/math.Hypot(t, 1-c))+math.Atan2(math.Abs(c)*t, t*t+1-c)))
	}
	if o.skew, o.radius = o.Damping*o.Skew, o.norm; o.skew != 0 {
		o.slideCircle()
	}
	return o
}

func (o *oracle) slideCircle() {
	w := mat.NewDense(2, 2, []float64{o.low, -o.skew, o.skew, o.high})
	half := complex(mat.Trace(w)/2, 0)
	root := cmplx.Sqrt(half*half - complex(mat.Det(w), 0))
	o.norm, o.radius, o.w0 = largestSingularValue(w), max(cmplx.Abs(half+root), cmplx.Abs(half-root)), 0
	center := complex(-o.skew, real(half))
	for turn := -1.57; turn < 1.57; turn += 1e-4 {
		p := complex(math.Tan(turn), 1)
		o.w0 = max(o.w0, math.Sin(math.Abs(cmplx.Phase((p-center)/p))+math.Asin((o.high-o.low)/2/cmplx.Abs(p-center))))
	}
}

func largestSingularValue(w mat.Matrix) float64 {
	var svd mat.SVD
	svd.Factorize(w, mat.SVDNone)
	return svd.Values(nil)[0]
}

// bendScale is 1 − ‖W‖ before damping, if that is positive.
func (o *oracle) bendScale() float64 {
	if o.Skew == 0 {
		return 1 - floats.Norm(o.Eigenvalues, math.Inf(1))
	}
	return max(0, 1-largestSingularValue(mat.NewDense(2, 2, []float64{o.Eigenvalues[0], -o.Skew, o.Skew, o.Eigenvalues[1]})))
}

func (o *oracle) runsAway(x []float64) bool {
	return o.Skew != 0 && length(o.residual(x)) > 1e12*length(o.residual(o.Start))
}

func length(v []float64) float64 { return floats.Norm(v, 2) }

func plus(u []float64, t float64, v []float64) []float64 {
	return floats.AddScaledTo(make([]float64, len(u)), u, t, v)
}

func over(v []float64, size float64) []float64 {
	scaled := slices.Clone(v)
	for i := range scaled {
		scaled[i] /= size
	}
	return scaled
}

func (o *oracle) residual(x []float64) []float64 {
	f, bend, size := make([]float64, len(x)), o.bend, math.Hypot(1, length(x))
	for i, entry := range x {
		f[i] = o.Eigenvalues[i]*entry + bend*(entry/size)*(entry/size) - entry
	}
	if o.Skew != 0 {
		f[0], f[1] = f[0]-o.Skew*x[1], f[1]+o.Skew*x[0]
	}
	return f
}

func (o *oracle) solves(x []float64) bool {
	return length(o.residual(x)) <= o.Tolerance*length(o.residual(o.Start))
}

// count is a path's number of steps, and a half more if it has not arrived.
func (o *oracle) count(path [][]float64) float64 {
	if o.solves(path[len(path)-1]) {
		return float64(len(path) - 1)
	}
	return float64(len(path)) - 0.5
}

func (o *oracle) rate() float64 {
	if o.last == 0 {
		return 0
	}
	return math.Pow(length(o.f[o.last])/length(o.f[0]), 1/float64(o.last))
}

// mix combines points or residuals with the weights of step k.
func (o *oracle) mix(vectors [][]float64, k int) []float64 {
	sum := make([]float64, len(o.Start))
	for i, weight := range o.alpha[k] {
		floats.AddScaled(sum, weight, vectors[k+1-len(o.alpha[k])+i])
	}
	return sum
}

// foot is the shortest mix of f_(k−1) and f_k, in units of the first one's length. Its own is sin ∠OPQ.
func (o *oracle) foot(k int) []float64 {
	p, q := over(o.f[k-1], length(o.f[k-1])), over(o.f[k], length(o.f[k-1]))
	way := plus(q, -1, p)
	if length(way) == 0 {
		return way
	}
	return plus(p, -floats.Dot(p, way)/floats.Dot(way, way), way)
}

func (o *oracle) takesFoot(k int) bool {
	return k >= 1 && len(o.alpha[k]) == 2 && floats.Distance(over(o.mix(o.f, k), length(o.f[k-1])), o.foot(k), 2) < 1e-6
}

// stage is how far step k's P is above the line, and how far its Q is outside the circle.
func (o *oracle) stage(k int) (aboveLine, pastCircle float64) {
	size := length(o.mix(o.f, k-1))
	y, p, q := over(o.mix(o.f, k-1), size), over(o.f[k-1], size), over(o.f[k], size)
	if o.skew != 0 { // take off the quarter turn of y
		q = plus(q, -o.skew, []float64{-y[1], y[0]})
	}
	return floats.Dot(p, y) - 1, length(plus(q, -(o.low+o.high)/2, y)) - (o.high-o.low)/2
}

// vanishes reports whether the mix that made x_k is next to nothing beside its terms, or beside any number.
func (o *oracle) vanishes(k int) bool {
	terms := 0.0
	for i, weight := range o.alpha[k-1] {
		terms += math.Abs(weight) * length(o.f[k-len(o.alpha[k-1])+i])
	}
	return length(o.mix(o.f, k-1)) <= max(1.1e-5*max(terms, length(o.f[k-1])), 1e-307)
}

// heldBack reports whether step k has a weight at the cap, where the shortest mix needs a larger one.
// Three or more residuals can make their shortest mix in many ways, so there the weight alone decides.
func (o *oracle) heldBack(k int) bool { return o.heldBackBy(k, -1e-9) }

// heldBackBy asks that the shortest mix's weight pass the cap by some share. Rounding decides a tie.
func (o *oracle) heldBackBy(k int, share float64) bool {
	if len(o.alpha[k]) < 2 || o.Cap == 0 || floats.Norm(o.alpha[k], math.Inf(1)) < o.Cap*(1-1e-9) {
		return false
	}
	older, newer := over(o.f[k-1], length(o.f[k-1])), over(o.f[k], length(o.f[k-1]))
	way := plus(newer, -1, older)
	free := -floats.Dot(older, way) / floats.Dot(way, way)
	return len(o.alpha[k]) > 2 || max(free, 1-free) > o.Cap*(1+share)
}
