package jacobian

import (
	"context"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// differences stands in for the products of a map that is not affine.
type differences struct {
	q *iterate.Driver
	x []float64
	// err is why the driver refused an evaluation. The values are NaN from then on.
	err error
	// step is how far a product moves a variable at most, or 0 until it has been chosen.
	step float64
	// noise is the error of an entry of a product at that step.
	noise float64
	// ordinary is set if the first step tried suited every entry.
	ordinary     bool
	point, other []float64
}

func newDifferences(q *iterate.Driver, x []float64) *differences {
	return &differences{q: q, x: x, point: make([]float64, len(x)), other: make([]float64, len(x))}
}

// chooseStep finds the one step that suits most entries, along a direction that moves every variable.
func (d *differences) chooseStep(ctx context.Context) {
	probe := randomUnit(len(d.x), 0)
	for i, v := range probe {
		probe[i] = math.Copysign(1-math.Mod(math.Abs(v)*1e6, 0.5), v)
	}
	l := newLadder(ctx, d, probe)
	found, rungs := make([]estimate, len(probe)), make([]int, len(probe))
	for i := range found {
		found[i] = l.search(i)
		rungs[i] = found[i].rung
	}
	slices.Sort(rungs)
	median, errs := l.at(rungs[len(rungs)/2]), make([]float64, len(probe))
	for i, e := range found {
		errs[i] = e.err + math.Abs(e.slope-median.slopes[i])
	}
	if d.err == nil {
		d.step, d.noise = median.step, vector.Norm(errs)/vector.Norm(probe)
		d.ordinary = !slices.ContainsFunc(found, func(e estimate) bool { return !e.ordinary })
	}
}

func (d *differences) product(ctx context.Context, dst, v []float64) error {
	d.slope(ctx, dst, v, d.step/max(slices.Max(v), -slices.Min(v)))
	return d.err
}

// column writes the slopes along a unit vector into dst, each from the step that suits it, and their errors into errs.
func (d *differences) column(ctx context.Context, dst, errs, unit []float64) {
	l := newLadder(ctx, d, unit)
	for i := range dst {
		e := l.search(i)
		dst[i], errs[i] = e.slope, e.err
	}
}

// slope is the central difference along v, or a one-sided one of the same order at the edge of the map's domain.
// It leaves a nearby value of the map in d.other.
func (d *differences) slope(ctx context.Context, dst, v []float64, h float64) {
	ahead, behind := d.evaluate(ctx, dst, v, h), d.evaluate(ctx, d.other, v, -h)
	if ahead == behind {
		vector.Scale(dst, 1/(2*h), vector.Sub(dst, dst, d.other))
		return
	}
	if behind {
		copy(dst, d.other)
		h = -h
	}
	// The slope is (4 (q(x + hv) − q(x)) − (q(x + 2hv) − q(x))) / 2h.
	here := make([]float64, len(dst))
	d.evaluate(ctx, here, v, 0)
	d.evaluate(ctx, d.other, v, 2*h)
	vector.AddScaledDifference(vector.Sub(dst, dst, here), -0.25, d.other, here)
	vector.Scale(dst, 2/h, dst)
}

// evaluate writes q(x + hv) into dst, and reports whether it is finite.
func (d *differences) evaluate(ctx context.Context, dst, v []float64, h float64) bool {
	copy(d.point, d.x)
	vector.AddScaled(d.point, h, v)
	if d.err = d.q.Evaluate(ctx, dst, d.point); d.err != nil {
		vector.Scale(dst, math.NaN(), dst)
	}
	return finite(dst)
}
