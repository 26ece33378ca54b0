package tme

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/accel"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

var errJointUnsettled = errors.New("its iteration did not settle, as happens when there are few rows for the columns")

// withCenter calls use with options whose centre is not Auto: first the joint centre, and if that or
// its use fails, the median. It returns the reason for the second.
func withCenter(ctx context.Context, data mat.Matrix, opts Options, use func(Options) error) (noJoint, err error) {
	if opts.Centering != Auto {
		return nil, use(opts)
	}
	_, p := data.Dims()
	if err := errors.Join(opts.check(), opts.checkCenter(p)); err != nil {
		return nil, err
	}
	center, noJoint := jointCenter(ctx, data, opts.Names)
	if noJoint == nil {
		opts.Centering, opts.Center = Given, center
		noJoint = use(opts)
	}
	if _, cutShort := errors.AsType[*ConvergenceError](noJoint); noJoint == nil || cutShort || ctx.Err() != nil {
		return nil, noJoint
	}
	opts.Centering, opts.Center = Median, nil
	return noJoint, use(opts)
}

// jointCenter runs Hettmansperger and Randles's iteration for its centre alone.
func jointCenter(ctx context.Context, data mat.Matrix, names columnNames) ([]float64, error) {
	const (
		depth, mostEvaluations = 20, 600
		tolerance              = 1e-10
	)
	s, err := newSample(data, Options{Centering: Median, Names: names})
	if err != nil {
		return nil, err
	}
	m, start := newJointMap(data, s)
	solver, err := accel.New(len(start), accel.Options{Depth: depth})
	if err != nil {
		return nil, err
	}
	x, thinning := slices.Clone(start), 1.0
	for range mostEvaluations {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		image, residual := m.apply(x)
		if image == nil {
			image = slices.Repeat([]float64{math.NaN()}, len(x))
		}
		if residual <= tolerance {
			return m.centerOrRow(1e-7), m.crowded(thinning)
		}
		if solver.Step(x, image) != nil {
			break
		}
		// The median may be far from a thin cloud, so the first basis is no guide to the shape.
		if skew := condition(m.factor); skew > skewed && skew < trusted && len(solver.Weights()) > 0 {
			if thinning *= skew; thinning > collapsed {
				break
			}
			m.rewhiten()
			solver.Reset()
			copy(x, start)
		}
	}
	if err := m.crowded(thinning); err != nil {
		return nil, err
	}
	if center := m.centerOrRow(1e-3); !slices.Equal(center, m.centerInData()) { // the map has a corner at each row
		return center, nil
	}
	return nil, errJointUnsettled
}

// centerOrRow is the last centre, or a row that lies within some share of a usual distance from it.
// A median of directions can land on a row, as a median of numbers does.
func (m *jointMap) centerOrRow(share float64) []float64 {
	lengths := m.lengths()
	nearest := floats.MinIdx(lengths)
	if lengths[nearest] < share*median(sampled(lengths)) {
		return mat.Row(nil, m.source(nearest), m.data)
	}
	return m.centerInData()
}

// crowded names the rows onto which the shape has collapsed, if it has grown as thin as their rounding.
func (m *jointMap) crowded(thinning float64) error {
	const thin, far = 1e11, 1e5
	if thinning < thin {
		return nil
	}
	lengths, crowd := m.lengths(), &SubspaceError{}
	usual := median(sampled(lengths))
	for i, length := range lengths {
		if length < far*usual {
			crowd.Rows = append(crowd.Rows, m.source(i))
		}
	}
	if slices.Sort(crowd.Rows); len(crowd.Rows) == len(lengths) { // the whole cloud is thin
		return nil
	}
	return crowd
}

// sampled copies up to 1,000 evenly spaced values.
func sampled(values []float64) []float64 {
	some := make([]float64, min(1000, len(values)))
	for k := range some {
		some[k] = values[k*len(values)/len(some)]
	}
	return some
}

// markOffRelation gives each row outside a crowd of most rows the distance to which the joint estimate tends.
func (r *Result) markOffRelation() {
	crowd, crowded := errors.AsType[*SubspaceError](r.NoJoint)
	if !crowded || 2*len(crowd.Rows) <= r.N {
		return
	}
	for i, distance := range r.Distances {
		if _, inside := slices.BinarySearch(crowd.Rows, i); !inside && distance > 0 {
			r.OffRelation, r.Distances[i] = append(r.OffRelation, i), math.Inf(1)
		}
	}
}
