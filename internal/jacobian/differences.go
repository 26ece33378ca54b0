package jacobian

import (
	"context"
	"math"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// relativeStep is about ∛ε, where a central difference loses as much to rounding as to curvature.
const relativeStep = 6e-6

// differences stands in for the products of a map that is not affine.
type differences struct {
	q iterate.Map
	x []float64
	// floor is the least size that a variable is taken to have, or 0 until it has been chosen.
	floor        float64
	point, other []float64
}

func newDifferences(q iterate.Map, x []float64) *differences {
	return &differences{q: q, x: x, point: make([]float64, len(x)), other: make([]float64, len(x))}
}

func (d *differences) product(ctx context.Context, dst, v []float64) {
	if d.floor == 0 {
		floor := d.chooseFloor(ctx)
		if ctx.Err() != nil {
			return
		}
		d.floor = floor
	}
	d.slope(dst, v, d.step(v, d.floor))
}

// chooseFloor settles what a small variable means. One that is 1e-9 may live on that scale, or
// be a zero that was not quite reached. So it takes the floor at which two steps agree best.
func (d *differences) chooseFloor(ctx context.Context) float64 {
	smallest, largest := 1.0, 1.0
	for _, x := range d.x {
		if x != 0 {
			smallest, largest = min(smallest, math.Abs(x)), max(largest, math.Abs(x))
		}
	}
	probe, long, short := randomUnit(len(d.x), 0), make([]float64, len(d.x)), make([]float64, len(d.x))
	best, least := 1.0, math.Inf(1)
	for floor := min(largest, math.MaxFloat64); floor > smallest/30 && least > 1e-9 && ctx.Err() == nil; floor /= 30 {
		h := d.step(probe, floor)
		d.slope(long, probe, h)
		d.slope(short, probe, h/3)
		size := vector.Norm(short)
		if discord := vector.Norm(vector.Sub(long, long, short)) / size; discord < least {
			best, least = floor, discord
		} else if least < 1e-4 { // rounding has taken over
			break
		}
	}
	return best
}

// step is the multiple of v that moves no variable by more than [relativeStep] of its size.
func (d *differences) step(v []float64, floor float64) float64 {
	reach := 0.0
	for i, x := range d.x {
		reach = max(reach, math.Abs(v[i])/max(math.Abs(x), floor))
	}
	return relativeStep / reach
}

// slope is the central difference along v, or a one-sided one of the same order at the edge of the map's domain.
func (d *differences) slope(dst, v []float64, h float64) {
	ahead, behind := d.evaluate(dst, v, h), d.evaluate(d.other, v, -h)
	if ahead == behind {
		vector.Scale(dst, 1/(2*h), vector.Sub(dst, dst, d.other))
		return
	}
	if behind {
		copy(dst, d.other)
		h = -h
	}
	// The slope is (4 q(x + hv) − 3 q(x) − q(x + 2hv)) / 2h.
	d.evaluate(d.other, v, 0)
	vector.AddScaled(dst, -0.75, d.other)
	d.evaluate(d.other, v, 2*h)
	vector.AddScaled(dst, -0.25, d.other)
	vector.Scale(dst, 2/h, dst)
}

// evaluate writes q(x + hv) into dst, and reports whether it is finite.
func (d *differences) evaluate(dst, v []float64, h float64) bool {
	copy(d.point, d.x)
	vector.AddScaled(d.point, h, v)
	d.q.Apply(dst, d.point)
	return finite(dst)
}
