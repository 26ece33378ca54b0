package tme

import (
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/stopping"
	"gonum.org/v1/gonum/mat"
)

const (
	trusted   = 1e5  // condition of a factor beyond which F and the merit are mostly rounding
	skewed    = 30   // condition of a factor that calls for a new basis
	collapsed = 1e16 // condition of the basis at which the points' own rounding fills it

	// The safeguard forgives a rise in proportion to the merit's size, but the merit's rounding, about
	// 1e-13, does not vanish with it. So the merit starts this far below zero, and falls from there.
	firstMerit = -8
)

// An Iteration is the map F on log weights that [Estimate] accelerates, for a loop of
// your own. Unlike a [Problem], it follows the run, and changes basis as the shape grows
// thin. So it serves one run, and must not be called concurrently. It does not check
// that an estimate exists: where none does, a run can still settle, on its own rounding.
type Iteration struct {
	sample *sample
	f      *weightMap
	start  []float64

	image     []float64 // F at the point last applied
	merit     float64   // of that point
	offset    float64   // turns the map's merit, which depends on its basis, into the run's
	plainStep []float64 // F at the last point that made progress; nil before the first
	toBeat    float64   // that point's merit
	collapsed bool      // no basis can hold the shape any longer
}

// NewIteration prepares data as [Estimate] does, with the same errors. Of the options,
// only the centre and the names have an effect.
func NewIteration(data mat.Matrix, opts Options) (*Iteration, error) {
	if opts.Depth < Plain || opts.MaxEvaluations < 0 || !(opts.Tolerance >= 0) {
		return nil, fmt.Errorf("the depth (%d), tolerance (%g) and limit on evaluations (%d) must not be negative",
			opts.Depth, opts.Tolerance, opts.MaxEvaluations)
	}
	s, err := newSample(data, opts)
	if err != nil {
		return nil, err
	}
	n := s.points.rows
	it := &Iteration{sample: s, f: newWeightMap(s.points), start: make([]float64, n), image: make([]float64, n), merit: math.NaN()}
	for i := range it.start {
		it.start[i] = -math.Log(squaredLength(it.f.points.row(i)))
	}
	return it, nil
}

// Start returns the log weights that [Estimate] starts from, one for each row used.
// They give each whitened point unit length.
func (it *Iteration) Start() []float64 { return slices.Clone(it.start) }

// Apply sets dst, which may be w, to F(w). It fills dst with NaN if the shape is singular,
// or the run has collapsed onto a subspace. It panics on arguments of the wrong length.
func (it *Iteration) Apply(dst, w []float64) {
	if len(dst) != len(it.start) || len(w) != len(it.start) {
		panic("tme: there must be one log weight for each point")
	}
	if it.evaluate(w) {
		copy(dst, it.image)
		return
	}
	it.merit = math.NaN()
	for i := range dst {
		dst[i] = math.NaN()
	}
}

// Merit is (1/p) log det Σ(w) − mean(w), plus a constant, at the point last given to
// [Iteration.Apply]. It is least at the estimate, and a plain step never raises it beyond
// rounding. It is NaN where it cannot be trusted. Its arguments are there to fit
// [accel.Options.Merit].
func (it *Iteration) Merit(_, _ []float64) float64 { return it.merit }

// evaluate sets the image and the merit, unless the shape is singular.
func (it *Iteration) evaluate(w []float64) bool {
	if it.collapsed || !it.f.evaluate(it.image, w) {
		return false
	}
	skew := condition(it.f.factor.matrix)
	if math.IsInf(skew, 1) {
		return false
	}
	first, merit := it.plainStep == nil, it.f.merit(w)
	if first {
		it.offset = firstMerit - merit
	}
	it.merit = merit + it.offset

	// A plain step is progress whatever rounding says. Any other point may be a wild
	// guess, whose basis would ruin the points.
	if !first && !slices.Equal(w, it.plainStep) {
		if skew >= trusted {
			it.merit = math.NaN()
		}
		if stopping.Rose(it.merit, it.toBeat) {
			return true
		}
	}
	it.plainStep, it.toBeat = append(it.plainStep[:0], it.image...), it.merit
	if skew > skewed {
		it.f.rewhiten()
		it.offset = it.merit - it.f.merit(w)
		it.collapsed = condition(it.f.basis) >= collapsed
	}
	return !it.collapsed
}
