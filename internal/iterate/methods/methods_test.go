package methods

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/reference"
)

func TestNamed(t *testing.T) {
	for key, want := range map[string]string{"plain": "plain", "aa1": "AA(1)", "aa500": "AA(500)", "aafull": "AA(∞)", "restart3": "restarted AA(3)"} {
		if method, err := Named(key); err != nil || method.Name() != want {
			t.Errorf("%s gives %v (%v), want %s", key, method, err, want)
		}
	}
	for _, key := range []string{"", "aa", "aaN", "aa0", "aa-1", "aa+1", "aa01", "aa501", "aa1 ", "AA1", "2", "plain1", "restartfull", strings.Repeat("x", 999)} {
		if _, err := Named(key); err == nil || !strings.Contains(err.Error(), "plain, aaN, restartN, aafull, gmres, chebyshev, momentum, squarem, auto, with N from 1 to 500") || len(err.Error()) > 160 {
			t.Errorf("%.30q gives the error %v", key, err)
		}
	}
}

func TestOnlyAWindowThatFillsRestarts(t *testing.T) {
	for depth, want := range map[int]string{0: "AA(0)", 1: "restarted AA(1)", anderson.FullMemory: "AA(∞)"} {
		if a := (Anderson{Depth: depth, Restart: true}); a.Name() != want || a.Restarts() != (depth == 1) {
			t.Errorf("depth %d is %s, and Restarts is %v", depth, a.Name(), a.Restarts())
		}
	}
}

// follow gives a method some points of the line with their images, and returns its last answer.
func follow(t *testing.T, method iterate.Method, q iterate.Map, pairs ...[2]float64) float64 {
	t.Helper()
	x := []float64{pairs[0][0]}
	stepper, err := method.Start(iterate.Drive(q), x)
	if err != nil {
		t.Fatal(err)
	}
	for _, pair := range pairs {
		x[0] = pair[0]
		if err := stepper.Step(x, pair[1:]); err != nil {
			t.Fatal(err)
		}
	}
	return x[0]
}

func TestPlainFollowsItsFormula(t *testing.T) {
	for damping, want := range map[float64][]float64{0: {4, 1}, 1: {4, 1}, 0.25: {7, 0.75 * 0x1p70}} {
		x := []float64{8, 0x1p70} // undamped, x + (q(x) − x) would round the image away
		if err := (Plain{damping}).Step(x, []float64{4, 1}); err != nil || !slices.Equal(x, want) {
			t.Errorf("damping %v gives %v (%v), want %v", damping, x, err, want)
		}
	}
}

func TestAndersonTakesItsOptions(t *testing.T) {
	halving := [][2]float64{{8, 4}, {4, 2}, {1, 0.5}}
	for _, c := range []struct {
		method Anderson
		steps  int
		want   float64
	}{
		{Anderson{}, 2, 2},
		{Anderson{Depth: 1}, 3, 0},
		{Anderson{Depth: 1, Restart: true}, 3, 0.5},
		{Anderson{Depth: 1, Damping: 0.25}, 1, 7},
		{Anderson{Depth: 1, Cap: 1.5}, 2, 1.5*2 - 0.5*4},
	} {
		if got := follow(t, c.method, nil, halving[:c.steps]...); math.Abs(got-c.want) > 1e-12 {
			t.Errorf("%+v gives %v, want %v", c.method, got, c.want)
		}
	}
}

type guarded struct {
	reference.Func
	merit func(x float64) float64
}

func (g guarded) Merit(x, _ []float64) float64 { return g.merit(x[0]) }

func TestAndersonRetreatsOnlyWhenTheMapsOwnMeritRises(t *testing.T) {
	// The third point is AA(1)'s leap, and has the largest residual.
	pairs, secant, retreat := [][2]float64{{8, 4}, {4, 2}, {0, 6}}, 3.0, 2.0
	for name, c := range map[string]struct {
		q    iterate.Map
		want float64
	}{
		"no merit":      {reference.Func(nil), secant},
		"falling merit": {guarded{merit: math.Abs}, secant},
		"rising merit":  {guarded{merit: func(x float64) float64 { return math.Abs(x - 4) }}, retreat},
	} {
		if got := follow(t, Anderson{Depth: 1}, c.q, pairs...); math.Abs(got-c.want) > 1e-12 {
			t.Errorf("%s: the next point is %v, want %v", name, got, c.want)
		}
	}
}
