package accel_test

import (
	"context"
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"gonum.org/v1/gonum/floats"
)

var methods = map[string]accel.Options{
	"plain":       {},
	"AA(1)":       {Depth: 1},
	"AA(2)":       {Depth: 2},
	"AA(5)":       {Depth: 5},
	"full memory": {Depth: accel.FullMemory},
	"restarted":   {Depth: 2, Restart: true},
	"damped":      {Depth: 2, Damping: 0.5},
	"capped":      {Depth: 3, Cap: 1.2},
	"safeguarded": {Depth: 2, Safeguard: true},
	"automatic":   {Depth: accel.AutoDepth},
}

func forEachMethod(t *testing.T, test func(t *testing.T, options accel.Options)) {
	for name, options := range methods {
		t.Run(name, func(t *testing.T) { test(t, options) })
		options.Unguarded = true
		t.Run(name+", unguarded", func(t *testing.T) { test(t, options) })
	}
}

func TestDependentDifferencesStillConverge(t *testing.T) {
	forEachMethod(t, func(t *testing.T, options accel.Options) {
		for _, x0 := range [][]float64{{1}, {1, 1, 1}} {
			_, result := record(t, eachCoordinate(math.Cos), x0, options)
			if result.Reason != accel.Converged || math.Abs(result.X[0]-0.7390851332) > 1e-10 {
				t.Errorf("from %v: %+v", x0, result)
			}
		}
	})
}

func TestSteppingOnStaysAtTheFixedPoint(t *testing.T) {
	forEachMethod(t, func(t *testing.T, options accel.Options) {
		for _, c := range []struct {
			q           func(dst, x []float64)
			start, want float64
		}{
			{eachCoordinate(math.Cos), 1, 0.7390851332151607},
			{diagonal([]float64{0, 0}), 3, 0},
			{diagonal([]float64{0.5, -0.3}), 0, 0},
			{diagonal([]float64{0.5, -0.3}), 1e-300, 0},
		} {
			solver, x, qx := newSolver(t, 2, options), []float64{c.start, c.start / 2}, make([]float64, 2)
			for k := range 300 {
				c.q(qx, x)
				if err := solver.Step(x, qx); err != nil {
					t.Fatal(err)
				}
				if k > 150 && !floats.EqualApprox(x, []float64{c.want, c.want}, 1e-14) {
					t.Fatalf("step %d from %g is at %v", k, c.start, x)
				}
			}
		}
	})
}

func TestMapWithoutAFixedPointNeverConverges(t *testing.T) {
	forEachMethod(t, func(t *testing.T, options accel.Options) {
		for _, start := range []float64{0, 0.1} {
			_, result := record(t, eachCoordinate(func(x float64) float64 { return x + 1 }), []float64{start}, options)
			if result.Reason != accel.EvaluationLimit || result.Evaluations != 1000 {
				t.Errorf("from %g: %+v", start, result)
			}
		}
	})
}

func TestConstantMapReturnsItsValueNotTheStart(t *testing.T) {
	_, result := record(t, diagonal([]float64{0}), []float64{3}, accel.Options{Depth: 1})
	if result.X[0] != 0 || result.Evaluations != 2 {
		t.Errorf("%+v", result)
	}
}

func TestNaNStopsAtOnceWithTheLastGoodPoint(t *testing.T) {
	result, err := newSolver(t, 1, accel.Options{Depth: 1, Unguarded: true}).Solve(t.Context(), eachCoordinate(math.Sqrt), []float64{0.01})
	if !errors.Is(err, accel.ErrNotFinite) || result.Reason != accel.NotFinite || result.Evaluations != 3 || result.X[0] != 0.1 {
		t.Errorf("%+v, %v", result, err)
	}
	_, result = record(t, eachCoordinate(func(float64) float64 { return math.Inf(1) }), []float64{2}, accel.Options{})
	if result.Reason != accel.NotFinite || result.Evaluations != 1 || result.X[0] != 2 {
		t.Errorf("%+v", result)
	}
}

func TestSafeguardRecoversFromNaN(t *testing.T) {
	_, result := record(t, eachCoordinate(math.Sqrt), []float64{0.01}, accel.Options{Depth: 1, Safeguard: true})
	if result.Reason != accel.Converged || math.Abs(result.X[0]-1) > 1e-10 {
		t.Errorf("%+v", result)
	}
}

func TestSafeguardFallsBackWhenTheMeritRises(t *testing.T) {
	calls := 0.0
	rising := func(_, _ []float64) float64 { calls++; return calls }
	steps, _ := record(t, diagonal([]float64{0.5, 0.25}), []float64{1, 1}, accel.Options{Depth: 1, Safeguard: true, Merit: rising})
	if len(steps[2].Weights) != 0 || !slices.Equal(steps[3].X, []float64{0.25, 0.0625}) {
		t.Errorf("step 2 has weights %v and leads to %v, want the second plain iterate", steps[2].Weights, steps[3].X)
	}
}

func TestSecondUseIsBitIdentical(t *testing.T) {
	forEachMethod(t, func(t *testing.T, options accel.Options) {
		solver, q := newSolver(t, 4, options), diagonal([]float64{0.9, -0.5, 0.3, 0.7})
		first, _ := solver.Solve(t.Context(), q, []float64{1, 2, 3, 4})
		second, _ := solver.Solve(t.Context(), q, []float64{1, 2, 3, 4})
		if first.Reason != accel.Converged || !reflect.DeepEqual(first, second) {
			t.Errorf("%+v, then %+v", first, second)
		}
	})
}

func TestWeightsIgnoreScale(t *testing.T) {
	forEachMethod(t, func(t *testing.T, options accel.Options) {
		q := diagonal([]float64{0.95, -0.5, 0.3, 0.7, 0.1, 0.9, -0.8})
		x0 := []float64{1, 2, 3, 4, -1, 0.5, 2}
		want, _ := record(t, q, x0, options)
		for _, scale := range []float64{1e-150, 1e150, 1e-250, 1e250} {
			options.AbsTol = 1e-12 * scale // or an unknown that tends to 0 would have to pass 1
			got, result := record(t, q, floats.ScaleTo(make([]float64, 7), scale, x0), options)
			if result.Reason != accel.Converged {
				t.Fatalf("scale %g %v", scale, result.Reason)
			}
			for k := range 7 {
				if !near(got[k].Weights, want[k].Weights) {
					t.Errorf("scale %g, step %d: %v, want %v", scale, k, got[k].Weights, want[k].Weights)
				}
			}
		}
	})
}

func TestCancelingStopsBeforeTheNextEvaluation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	options := accel.Options{Observer: func(o accel.Observation) {
		if o.K == 2 {
			cancel()
		}
	}}
	result, err := newSolver(t, 1, options).Solve(ctx, diagonal([]float64{0.5}), []float64{1})
	if !errors.Is(err, context.Canceled) || result.Reason != accel.Canceled || result.Evaluations != 3 || result.X[0] != 0.25 {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestInvalidOptionsAreNamed(t *testing.T) {
	for name, cases := range map[string][]accel.Options{
		"Depth":          {{Depth: -1}},
		"Damping":        {{Damping: -0.1}, {Damping: 1.1}, {Damping: math.NaN()}},
		"Cap":            {{Cap: 0.5}, {Cap: math.NaN()}},
		"Safeguard":      {{Merit: func(_, _ []float64) float64 { return 0 }}},
		"AbsTol":         {{AbsTol: -1}, {AbsTol: math.Inf(1)}},
		"RelTol":         {{RelTol: math.NaN()}},
		"MaxEvaluations": {{MaxEvaluations: -1}},
	} {
		for _, options := range cases {
			var invalid *accel.OptionError
			if _, err := accel.New(2, options); !errors.As(err, &invalid) || !strings.Contains(err.Error(), name) {
				t.Errorf("%+v gave %v, want an error that names %s", options, err, name)
			}
		}
	}
}

func TestWrongLengthsAreErrors(t *testing.T) {
	_, noVariables := accel.New(0, accel.Options{})
	solver := newSolver(t, 2, accel.Options{})
	_, shortStart := solver.Solve(t.Context(), nil, []float64{1})
	if shortImage := solver.Step([]float64{1, 2}, []float64{1}); noVariables == nil || shortStart == nil || shortImage == nil {
		t.Error(noVariables, shortStart, shortImage)
	}
}

func TestStepsDoNotAllocate(t *testing.T) {
	forEachMethod(t, func(t *testing.T, options accel.Options) {
		q := diagonal(floats.Span(make([]float64, 50), -0.5, 0.99))
		x0 := slices.Repeat([]float64{1}, 50)
		allocations := func(evaluations int) float64 {
			options.MaxEvaluations, options.Observer = evaluations, func(accel.Observation) {}
			return testing.AllocsPerRun(1, func() { _, _ = newSolver(t, 50, options).Solve(t.Context(), q, x0) })
		}
		if few, many := allocations(1), allocations(16); few != many {
			t.Errorf("1 step allocates %g times and 16 steps %g times", few, many)
		}
	})
}

func TestObserverSeesOnlyFiniteEvaluationsAndStepsTaken(t *testing.T) {
	if steps, result := record(t, eachCoordinate(math.Sqrt), []float64{0.01}, accel.Options{Depth: 1, Unguarded: true}); len(steps) != result.Evaluations-1 {
		t.Errorf("%d observations of %+v", len(steps), result)
	}
	for _, limit := range []int{3, 100} {
		steps, result := record(t, eachCoordinate(math.Cos), []float64{1}, accel.Options{Depth: 1, MaxEvaluations: limit})
		if last := steps[len(steps)-1]; len(last.Weights) != 0 {
			t.Errorf("the run %v, but its last step has the weights %v", result.Reason, last.Weights)
		}
	}
}
