package tme

import (
	"context"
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

// A tylerMap is Tyler's own estimator, about a fixed centre. It follows a run of the map on
// log weights, and changes basis as the shape grows thin.
type tylerMap struct {
	sample *sample
	f      *weightMap

	image     []float64 // F at the point last applied
	merit     float64   // of that point
	offset    float64   // turns the map's merit, which depends on its basis, into the run's
	plainStep []float64 // F at the last point that made progress, or else the start
	toBeat    float64   // that point's merit
	begun     bool      // some point has been applied
	collapsed bool      // no basis can hold the shape any longer
}

func newTylerMap(s *sample) (t *tylerMap, start []float64) {
	n := s.points.rows
	t, start = &tylerMap{sample: s, f: newWeightMap(s.points), image: make([]float64, n)}, make([]float64, n)
	for i := range start {
		start[i] = squaredLength(t.f.points.row(i))
	}
	subtractLogs(start, start, 0)
	t.plainStep = slices.Clone(start)
	return t, start
}

func (t *tylerMap) apply(w []float64) (image []float64, merit float64) {
	if !t.evaluate(w) {
		return nil, math.NaN()
	}
	return t.image, t.merit
}

func (t *tylerMap) shape() (*mat.SymDense, float64) {
	shape, scale, _ := t.sample.fit(t.f.fullFactor(), t.f.squares)
	return shape, scale
}

func (t *tylerMap) result(ctx context.Context) (*Result, error) {
	return t.sample.verify(ctx, t.f.fullFactor())
}

func (t *tylerMap) obstacle() error { return t.sample.crowdedSubspace(t.plainStep) }

// evaluate sets the image and the merit, unless the shape is singular.
func (t *tylerMap) evaluate(w []float64) bool {
	if t.collapsed || !t.f.evaluate(t.image, w) {
		return false
	}
	skew := condition(t.f.factor.matrix)
	if math.IsInf(skew, 1) {
		return false
	}
	first, merit := !t.begun, t.f.merit(w)
	if first {
		t.begun, t.offset = true, firstMerit-merit
	}
	t.merit = merit + t.offset

	// A plain step is progress whatever rounding says. Any other point may be a wild
	// guess, whose basis would ruin the points.
	if !first && !slices.Equal(w, t.plainStep) {
		if skew >= trusted {
			t.merit = math.NaN()
		}
		if stopping.Rose(t.merit, t.toBeat) {
			return true
		}
	}
	t.plainStep, t.toBeat = append(t.plainStep[:0], t.image...), t.merit
	if skew > skewed {
		t.f.rewhiten()
		t.offset = t.merit - t.f.merit(w)
		t.collapsed = condition(t.f.basis) >= collapsed
	}
	return !t.collapsed
}
