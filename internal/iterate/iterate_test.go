package iterate_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/iterate/reference"
)

func scalar(f func(x float64) float64) reference.Func {
	return func(dst, x []float64) { dst[0] = f(x[0]) }
}

var halve = scalar(func(x float64) float64 { return x / 2 })

func start(t *testing.T, q iterate.Map, method iterate.Method, x0 float64, goal iterate.Goal) *iterate.Run {
	t.Helper()
	run, err := iterate.NewRun(iterate.Drive(q), method, []float64{x0}, goal)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func finish(t *testing.T, race ...*iterate.Run) {
	t.Helper()
	if err := iterate.Race(race).Finish(t.Context()); err != nil {
		t.Fatal(err)
	}
}

func TestEachOutcome(t *testing.T) {
	for name, c := range map[string]struct {
		q           iterate.Map
		x0          float64
		goal        iterate.Goal
		outcome     iterate.Ending
		evaluations int
	}{
		"relative":        {halve, 8, iterate.Goal{Relative: 0x1p-10}, iterate.Converged, 11},
		"absolute":        {halve, 8, iterate.Goal{Absolute: 0x1p-10}, iterate.Converged, 13},
		"at the solution": {halve, 0, iterate.Goal{}, iterate.Converged, 1},
		"just in time":    {halve, 8, iterate.Goal{Absolute: 1, Evaluations: 3}, iterate.Converged, 3},
		"out of time":     {halve, 8, iterate.Goal{Absolute: 1, Evaluations: 2}, iterate.EvaluationLimit, 2},
		"infinite start":  {halve, math.Inf(1), iterate.Goal{}, iterate.NotFinite, 0},
		"not a number":    {scalar(math.Log), 0.5, iterate.Goal{}, iterate.NotFinite, 2},
		"thrown far": {
			scalar(func(x float64) float64 { return x + map[float64]float64{0: 2, 2: 1, 3: 1e30}[x] }), 0,
			iterate.Goal{Absolute: 1e-9, Evaluations: 9}, iterate.Diverged, 4,
		},
	} {
		run := start(t, c.q, methods.Plain{}, c.x0, c.goal)
		if run.Done() || run.Evaluations() != 0 {
			t.Errorf("%s: a new run is %+v", name, run.Trace)
		}
		watched := 0
		run.Watch = func(*iterate.Run) { watched++ }
		finish(t, run)
		if run.Ending != c.outcome || run.Evaluations() != c.evaluations || watched != c.evaluations || run.Converged() != (c.outcome == iterate.Converged) {
			t.Errorf("%s: %+v, watched %d times; want %s after %d", name, run.Trace, watched, c.outcome, c.evaluations)
		}
	}
}

func TestARunHoldsItsLatestPointAndLeavesTheStartAlone(t *testing.T) {
	x0 := []float64{8}
	run, err := iterate.NewRun(iterate.Drive(halve), methods.Plain{}, x0, iterate.Goal{})
	if err != nil {
		t.Fatal(err)
	}
	run.Advance()
	run.Advance()
	if x0[0] != 8 || run.X[0] != 4 || run.F[0] != -2 || !slices.Equal(run.Residuals, []float64{4, 2}) {
		t.Errorf("from %v: x %v, f %v, residuals %v", x0, run.X, run.F, run.Residuals)
	}
	if _, err := iterate.NewRun(iterate.Drive(halve), methods.GMRES{}, x0, iterate.Goal{}); err == nil {
		t.Error("a method's refusal is lost")
	}
}

func TestTraceStepsOverWhatIsNotFinite(t *testing.T) {
	for _, c := range []struct {
		residuals, shares []float64
		last              int
		rate              float64
	}{
		{[]float64{8, 4, 2}, []float64{1, 0.5, 0.25}, 2, 0.5},
		{[]float64{8, math.NaN(), 2, math.Inf(1)}, []float64{1, -1, 0.25, -1}, 2, 0.5},
		{[]float64{8}, []float64{1}, 0, 1},
		{[]float64{0}, []float64{0}, 0, 0},
	} {
		if trace := (iterate.Trace{Residuals: c.residuals}); !slices.Equal(trace.Shares(), c.shares) || trace.Last() != c.last || trace.Rate() != c.rate {
			t.Errorf("%v: shares %v, last %d, rate %v", c.residuals, trace.Shares(), trace.Last(), trace.Rate())
		}
	}
}

type guarded struct{ reference.Func }

func (guarded) Merit(x, qx []float64) float64 { return math.Abs(qx[0] - x[0]) }

func TestOnlyAGuardedMapSurvivesALeapOutOfItsDomain(t *testing.T) {
	for want, wrap := range map[iterate.Ending]func(reference.Func) iterate.Map{
		iterate.NotFinite: func(f reference.Func) iterate.Map { return f },
		iterate.Converged: func(f reference.Func) iterate.Map { return guarded{f} },
	} {
		// From 9 and 8.1, whose residuals are nearly equal, the secant leaps below 0, where the map is NaN.
		q := scalar(func(x float64) float64 { return x - math.Pow(math.Sqrt(x), 2)/(1+x) })
		run := start(t, wrap(q), methods.Anderson{Depth: 1}, 9, iterate.Goal{Absolute: 1e-9, Evaluations: 200})
		if finish(t, run); run.Ending != want || !math.IsNaN(run.Residuals[2]) {
			t.Errorf("%+v, want %s after a NaN", run.Trace, want)
		}
	}
}

func lanes(t *testing.T) (race iterate.Race) {
	t.Helper()
	for _, limit := range []int{2, 4, 3} {
		race = append(race, start(t, halve, methods.Plain{}, 8, iterate.Goal{Evaluations: limit}))
	}
	return race
}

func TestARaceKeepsLevelWhereverItIsStopped(t *testing.T) {
	want := []int{0, 1, 2, 0, 1, 2, 1, 2, 1}
	for stop := 1; stop < len(want); stop++ {
		ctx, cancel := context.WithCancel(t.Context())
		race := lanes(t)
		var order []int
		for i, run := range race {
			run.Watch = func(*iterate.Run) {
				if order = append(order, i); len(order) == stop {
					cancel()
				}
			}
		}
		if err := race.Finish(ctx); !errors.Is(err, context.Canceled) || len(order) != stop {
			t.Errorf("cancelled at %d, it made %d evaluations (%v)", stop, len(order), err)
		}
		cancel()
		if !race.Advance() || len(order) != stop+1 {
			t.Errorf("a step from %d led to %d", stop, len(order))
		}
		if finish(t, race...); race.Advance() || !slices.Equal(order, want) || !slices.Equal(race[1].Residuals, []float64{4, 2, 1, 0.5}) {
			t.Errorf("stopped at %d: order %v, residuals %v", stop, order, race[1].Residuals)
		}
	}
}

func TestARunIsTimedWithoutItsWatcherOrItsRivals(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		slow := scalar(func(x float64) float64 { time.Sleep(time.Second); return x / 2 })
		race := append(lanes(t), start(t, slow, methods.Plain{}, 8, iterate.Goal{Evaluations: 3}))
		race[3].Watch = func(*iterate.Run) { time.Sleep(time.Hour) }
		if finish(t, race...); race[0].Elapsed != 0 || race[3].Elapsed != 3*time.Second {
			t.Errorf("they took %v and %v", race[0].Elapsed, race[3].Elapsed)
		}
	})
}
