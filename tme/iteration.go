package tme

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// An estimator is a fixed-point map, and the way from its fixed point to a result.
type estimator interface {
	// apply returns the image of x, good until the next call, and the merit of x.
	// If the shape is singular, they are nil and NaN.
	apply(x []float64) (image []float64, merit float64)
	// shape returns the shape and scale of the point last applied.
	shape() (*mat.SymDense, float64)
	// result checks the point last applied against the data.
	result(ctx context.Context) (*Result, error)
	// obstacle returns what keeps the run so far from converging, if it can tell.
	obstacle() error
}

// An Iteration is the map F that [Estimate] accelerates, for a loop of your own. It acts on
// log weights, or with the Joint centre on a centre and a Cholesky factor. Unlike a [Problem],
// it follows the run, and changes basis as the shape grows thin. So it serves one run, and
// must not be called concurrently. It does not check that an estimate exists: where none
// does, a run can still settle, on its own rounding.
type Iteration struct {
	estimator     estimator
	center, start []float64
	merit         float64 // of the point last applied
}

// NewIteration prepares data as [Estimate] does, with the same errors. Of the options,
// only the centre, the shrinkage and the names have an effect.
func NewIteration(data mat.Matrix, opts Options) (it *Iteration, err error) {
	_, err = withCenter(context.Background(), data, opts, func(opts Options) (err error) {
		it, err = newIteration(data, opts)
		return err
	})
	return it, err
}

func newIteration(data mat.Matrix, opts Options) (*Iteration, error) {
	if err := opts.check(); err != nil {
		return nil, err
	}
	s, err := newSample(data, opts)
	if err != nil {
		return nil, err
	}
	it := &Iteration{center: s.center, merit: math.NaN()}
	switch {
	case opts.Centering == Joint:
		it.estimator, it.start = newJointMap(data, s)
	case opts.Shrink != 0:
		it.estimator, it.start = newShrunkMap(s, opts.Shrink)
	default:
		it.estimator, it.start = newTylerMap(s)
	}
	return it, nil
}

func (o Options) check() error {
	switch {
	case o.Depth < Plain || o.MaxEvaluations < 0 || !(o.Tolerance >= 0):
		return fmt.Errorf("the depth (%d), tolerance (%g) and limit on evaluations (%d) must not be negative",
			o.Depth, o.Tolerance, o.MaxEvaluations)
	case o.Shrink != AutoShrink && !(0 <= o.Shrink && o.Shrink <= 1):
		return fmt.Errorf("the shrinkage must be between 0 and 1, not %g", o.Shrink)
	case o.Shrink != 0 && o.Centering == Joint:
		return errors.New("the joint centre cannot be combined with shrinkage; choose another centre, or no shrinkage")
	}
	return nil
}

// Start returns the point that [Estimate] starts from. Unless the centre is Joint, that is one
// log weight for each row used, which gives each whitened point unit length.
func (it *Iteration) Start() []float64 { return slices.Clone(it.start) }

// Center returns the point that the rows are centred on. The Joint centre only starts there.
func (it *Iteration) Center() []float64 { return slices.Clone(it.center) }

// Apply sets dst, which may be w, to F(w). It fills dst with NaN if the shape is singular,
// or the run has collapsed onto a subspace. It panics on arguments of the wrong length.
func (it *Iteration) Apply(dst, w []float64) {
	if len(dst) != len(it.start) || len(w) != len(it.start) {
		panic("tme: there must be one log weight for each point")
	}
	var image []float64
	if image, it.merit = it.estimator.apply(w); image != nil {
		copy(dst, image)
		return
	}
	for i := range dst {
		dst[i] = math.NaN()
	}
}

// Merit is (1/p) log det Σ(w) − mean(w), plus a constant, at the point last given to
// [Iteration.Apply]. It is least at the estimate, and a plain step never raises it beyond
// rounding. It is NaN where it cannot be trusted. With the Joint centre or shrinkage it is the
// residual's norm instead. Its arguments are there to fit [accel.Options.Merit].
func (it *Iteration) Merit(_, _ []float64) float64 { return it.merit }
