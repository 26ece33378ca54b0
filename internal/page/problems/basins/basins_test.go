package basins

import (
	"context"
	"math"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate/methods"
)

type mapFunc func(dst, x []float64)

func (q mapFunc) Apply(dst, x []float64) { q(dst, x) }

// twoWells attracts to ±0.8586 in each variable, by the sign of the start, and repels from 0.
var twoWells = mapFunc(func(dst, x []float64) {
	for i := range x {
		dst[i] = math.Tanh(1.5 * x[i])
	}
})

func TestEachStartEndsInTheWellOnItsSide(t *testing.T) {
	for _, start := range [][]float64{{1}, {1, 1}} {
		a, surveys := New(twoWells, Around(start), methods.Plain{}, methods.Anderson{Depth: len(start)}, methods.Auto{}), 0
		if err := a.Survey(t.Context(), func() { surveys++ }); err != nil || surveys < 2 {
			t.Fatal(surveys, err)
		}
		for cell, end := range a.Ends[0] {
			for i, x := range a.center(cell, a.Side) {
				if point := a.Points[end]; math.Abs(point.At[i]-math.Copysign(0.8586, x)) > 1e-4 || point.Repels {
					t.Fatalf("from %v the plain iteration ends at %+v", a.center(cell, a.Side), point)
				}
			}
		}
		if paper, guarded := a.Agreement(1), a.Agreement(2); paper > 0.8 || guarded < 0.99 {
			t.Errorf("in %d variables the paper's AA agrees from %v of the starts, and the guarded from %v", len(start), paper, guarded)
		}
	}
}

func TestThePapersAAIsDrawnToThePointThatRepels(t *testing.T) {
	a := New(twoWells, Around([]float64{1}), methods.Plain{}, methods.Anderson{Depth: 1})
	if a.End(1, []float64{0.1}, nil) != 0 || !a.Points[0].Repels || math.Abs(a.Points[0].At[0]) > 1e-6 {
		t.Errorf("it ends at %+v", a.Points)
	}
}

func TestMapsWithNoBasinsToColour(t *testing.T) {
	shift := New(mapFunc(func(dst, x []float64) { dst[0] = x[0] + 1 }), Around([]float64{0}), methods.Plain{})
	identity := New(mapFunc(func(dst, x []float64) { copy(dst, x) }), Around([]float64{0}), methods.Plain{})
	for _, a := range []*Atlas{shift, identity} {
		if err := a.Survey(t.Context(), func() {}); err != nil {
			t.Fatal(err)
		}
	}
	if len(shift.Points) > 0 || !math.IsNaN(shift.Agreement(0)) || !identity.IsCrowded() {
		t.Errorf("x + 1 has %d fixed points, and x has %d", len(shift.Points), len(identity.Points))
	}
}

func TestACancelledSurveyKeepsItsLastWholeGrid(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	a := New(twoWells, Around([]float64{1, 1}), methods.Plain{})
	if err := a.Survey(ctx, cancel); err == nil || a.Side == 0 || len(a.Ends[0]) != a.Side*a.Side {
		t.Errorf("%d cells with the side %d (%v)", len(a.Ends[0]), a.Side, err)
	}
}
