package jacobian

import (
	"cmp"
	"context"
	"math"
	"slices"
)

const (
	epsilon = 0x1p-52
	// firstStep is about ∛ε, where a central difference of an ordinary map loses as much to rounding as to curvature.
	firstStep = 3e-6
	// stepRatio is not whole, so that two rounded slopes seldom agree by chance.
	stepRatio = 4.3
	// goodEnough is the error at which the search for a better step ends.
	goodEnough = 1e-8
)

// A ladder has the slopes along one direction at steps of many lengths, each found when it is first needed.
// The size of a variable does not tell how fast the map bends, since it may be an offset. So the
// step comes from how the slopes differ between rungs.
type ladder struct {
	ctx   context.Context
	d     *differences
	v     []float64
	size  float64 // of the largest variable that v moves
	rungs map[int]rung
}

type rung struct {
	step           float64
	slopes, values []float64
}

// An estimate is one entry of a product.
type estimate struct {
	slope, err float64
	rung       int
	ordinary   bool // rung 0 was good enough
}

func newLadder(ctx context.Context, d *differences, v []float64) *ladder {
	l := &ladder{ctx: ctx, d: d, v: v, rungs: map[int]rung{}}
	for i, x := range d.x {
		if v[i] != 0 {
			l.size = max(l.size, math.Abs(x))
		}
	}
	return l
}

func (l *ladder) shortestStep() float64 { return cmp.Or(2*epsilon*l.size, 1e-30) }

func (l *ladder) step(k int) float64 {
	h := max(firstStep, l.shortestStep()) * math.Pow(stepRatio, float64(k))
	return (l.size + h) - l.size // which the variable can take exactly
}

func (l *ladder) hasBelow(k int) bool { return l.step(k-1) >= l.shortestStep() }

func (l *ladder) at(k int) rung {
	r, found := l.rungs[k]
	if !found {
		r = rung{step: l.step(k), slopes: slices.Repeat([]float64{math.NaN()}, len(l.v))}
		if l.d.err == nil { // else NaN ends every search
			l.d.slope(l.ctx, r.slopes, l.v, r.step)
		}
		r.values = slices.Clone(l.d.other)
		l.rungs[k] = r
	}
	return r
}

// search finds the step at which entry i has the least error.
func (l *ladder) search(i int) estimate {
	slope := func(k int) float64 { return l.at(k).slopes[i] }
	discord := func(k int) float64 { return math.Abs(slope(k+1) - slope(k)) }
	rounding := func(k int) float64 { return epsilon / 2 * math.Abs(l.at(k).values[i]) / l.at(k).step }
	errAt := func(k int) float64 { return discord(k) + rounding(k) }
	dwarfs := func(k int) bool { return l.size > 0 && max(l.size, math.Abs(l.at(k).values[i])) < epsilon*l.step(k) }
	rough := func(k int) bool { return dwarfs(k) || !(discord(k) <= 1e-3*math.Abs(slope(k))+4*rounding(k)) }
	// A small slope along a large variable still counts, since a large slope may lead back.
	unit := min(1, max(1, math.Abs(l.d.x[i]))/max(1, l.size))
	good := func(k int, err float64) bool { return err <= goodEnough*max(unit, math.Abs(slope(k))) }

	// Slopes that disagree mean that the step jumps over the map's bends, unless they are only the
	// rounding in a map such as eˣ − 1 − x, which bends on a longer scale.
	k := 0
	jumps := dwarfs(0) || rough(0) && (!(discord(0)*l.step(0) < 1000*epsilon) || discord(6) < discord(0))
	if jumps {
		for rough(k) && l.hasBelow(k) && l.d.err == nil {
			k--
		}
		if rough(k) || slope(k) == 0 { // no step is smooth, or rounding has made this one flat
			k = 0
		}
	}
	// Shorter steps lose less to curvature.
	for !good(k, errAt(k)) && l.hasBelow(k) && errAt(k-1) < errAt(k) {
		k--
	}
	best := estimate{slope(k), errAt(k), k, k == 0 && !jumps && good(k, errAt(k))}
	if good(k, best.err) {
		return best
	}
	// Longer steps lose less to rounding. That blurs the map's values alike at every step, so a
	// much larger blur is a bend, and steps beyond it would see some other slope.
	blurAt := func(k int) float64 { return errAt(k) * l.step(k) }
	for last := k + 3; k < last && slope(k) == 0 && slope(k+1) == 0; { // steps too short to move the value show no blur
		k++
	}
	blur, bend := blurAt(k), 15*max(blurAt(k), blurAt(k+1))
	for k++; !good(best.rung, best.err) && blurAt(k) < bend; k++ {
		if blur = max(blur, blurAt(k)); blur/l.step(k) < best.err {
			best = estimate{slope: slope(k), err: blur / l.step(k), rung: k}
		}
	}
	return best
}
