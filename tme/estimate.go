package tme

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/accel"
	"gonum.org/v1/gonum/mat"
)

// Plain is the [Options.Depth] of the iteration without acceleration.
const Plain = -1

// AutoShrink is the [Options.Shrink] that chooses ρ from the data.
const AutoShrink = -1

const (
	defaultDepth          = 5
	defaultTolerance      = 1e-10
	defaultMaxEvaluations = 5000
)

// Options adjust [Estimate]. The zero value is ready to use.
type Options struct {
	// Centering chooses the centre. The default is Auto.
	Centering Centering
	// Center is the centre when Centering is Given, and otherwise nil.
	Center []float64
	// Shrink is a weight ρ in (0, 1], or AutoShrink, that pulls the shape towards a diagonal one
	// (Chen, Wiesel and Hero, 2011). There is then an estimate even with fewer rows than columns,
	// but it is not affine equivariant. Zero means none. It cannot be combined with Joint.
	Shrink float64
	// Names are what errors call the columns. By default they are numbered from 1.
	Names []string

	// Depth is the m of AA(m), or Plain, whose shapes are those of the standard
	// iteration on Σ. Zero means 5.
	Depth int
	// Tolerance is the residual ‖F(w) − w‖₂ to stop at. Zero means 1e-10. The run goes
	// on past a looser one if that is too soon to show that the estimate exists.
	Tolerance float64
	// MaxEvaluations limits the evaluations of F. Zero means 5000.
	MaxEvaluations int
	// Observer, if not nil, is called at the start and after each step that the safeguard accepts.
	Observer func(Step)
}

// A Step is the state of a running estimate.
type Step struct {
	Evaluations int     // of F so far, those that the safeguard turned down included
	Residual    float64 // ‖F(w) − w‖₂
	run         *run
}

// Shape computes what [Result.Shape] and [Result.Scale] would be at this step. It
// may be called only until the observer returns.
func (s Step) Shape() (shape *mat.SymDense, scale float64) {
	return s.run.estimator.shape()
}

// Estimate computes Tyler's estimate for data, which has one row for each
// observation. Rows that hold a NaN, or lie on the centre, are left out.
//
// When the data have no estimate, the error is a [*SizeError], a [*ColumnError] or a
// [*SubspaceError]. A run that is cut short returns a [*ConvergenceError] or the context's error.
// The Joint centre also fails if its two equations do not hold where the run ends.
func Estimate(ctx context.Context, data mat.Matrix, opts Options) (result *Result, err error) {
	noJoint, err := withCenter(ctx, data, opts, func(opts Options) (err error) {
		result, err = estimate(ctx, data, opts)
		return err
	})
	if err != nil {
		return nil, err
	}
	switch result.Centering, result.NoJoint = opts.Centering, noJoint; {
	case noJoint != nil:
		result.Centering = Median
		result.markOffRelation()
	case opts.Centering == Auto:
		result.Centering = Joint
	}
	return result, nil
}

func estimate(ctx context.Context, data mat.Matrix, opts Options) (*Result, error) {
	it, err := newIteration(data, opts)
	if err != nil {
		return nil, err
	}
	r, err := newRun(it, max(cmp.Or(opts.Depth, defaultDepth), 0))
	if err != nil {
		return nil, err
	}
	result, err := r.converge(ctx, opts)
	if err != nil && ctx.Err() == nil {
		// Whatever went wrong, a crowded subspace is the better explanation.
		return nil, cmp.Or(r.estimator.obstacle(), err)
	}
	return result, err
}

// A run is safeguarded Anderson acceleration of F. The merit has one minimum, so it is all the
// guard that is needed. Where there is no estimate, long leaps show the collapse sooner.
type run struct {
	*Iteration
	solver      *accel.Solver
	next        []float64 // the point to evaluate
	evaluations int
	residual    float64 // at the last accepted point
}

// newRun uses up an iteration.
func newRun(it *Iteration, depth int) (*run, error) {
	options := accel.Options{Depth: depth, Unguarded: true, Safeguard: true, Merit: it.Merit}
	solver, err := accel.New(len(it.start), options)
	if err != nil {
		return nil, err
	}
	return &run{Iteration: it, solver: solver, next: it.start}, nil
}

func (r *run) converge(ctx context.Context, opts Options) (*Result, error) {
	tolerance := cmp.Or(opts.Tolerance, defaultTolerance)
	for nextSearch := 50; r.evaluations < cmp.Or(opts.MaxEvaluations, defaultMaxEvaluations); {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		accepted, err := r.advance()
		if err != nil {
			return nil, err
		}
		if !accepted {
			continue
		}
		if opts.Observer != nil {
			opts.Observer(Step{r.evaluations, r.residual, r})
		}
		if r.residual <= tolerance {
			isLast := r.residual <= defaultTolerance
			if isLast {
				r.solver = nil // the checks can use its memory
			}
			result, err := r.estimator.result(ctx)
			if err == nil {
				result.Evaluations, result.Residual = r.evaluations, r.residual
			}
			if err == nil || isLast {
				return result, err
			}
			tolerance = defaultTolerance
		}
		if r.evaluations >= nextSearch { // a collapse can be too slow to wait for
			nextSearch *= 2
			if err := r.estimator.obstacle(); err != nil {
				return nil, err
			}
		}
	}
	return nil, &ConvergenceError{r.evaluations, r.residual}
}

// advance evaluates one point, and reports whether the safeguard accepted it. It fails if the shape has collapsed.
func (r *run) advance() (accepted bool, err error) {
	var image []float64
	if image, r.merit = r.estimator.apply(r.next); image == nil {
		image = slices.Repeat([]float64{math.NaN()}, len(r.next))
	}
	r.evaluations++
	residual := distance(image, r.next)
	if r.solver.Step(r.next, image) != nil {
		return false, &SubspaceError{}
	}
	if accepted = len(r.solver.Weights()) > 0; accepted {
		r.residual = residual
	}
	return accepted, nil
}
