package accel_test

import (
	"errors"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"gonum.org/v1/gonum/floats"
)

func solve(t *testing.T, q func(dst, x []float64), x0 ...float64) accel.Result {
	t.Helper()
	calls := 0
	result, err := accel.Solve(t.Context(), func(dst, x []float64) error { calls++; q(dst, x); return nil }, x0)
	if err != nil || result.Evaluations != calls {
		t.Fatalf("%+v after %d calls: %v", result, calls, err)
	}
	return result
}

// chain is x_i ← side (x_(i−1) + x_(i+1)) + own x_i + 1.
func chain(side, own float64) func(dst, x []float64) {
	return func(dst, x []float64) {
		for i := range x {
			dst[i] = 1 + (own-side)*x[i] + side*floats.Sum(x[max(i-1, 0):min(i+2, len(x))])
		}
	}
}

func TestSolveKeepsToThePlainIterationsAnswer(t *testing.T) {
	for name, c := range map[string]struct {
		q           func(float64) float64
		start, want float64
	}{
		"a flat tail":           {func(x float64) float64 { return x - 0.001*x*math.Exp(-x*x/2) }, 3, 0},
		"a tiny seed":           {func(x float64) float64 { return x + 0.1*x*(1-x) }, 1e-9, 1},
		"a leap over the hills": {func(x float64) float64 { return x - 0.05*math.Sin(x) }, 1.6, 0},
		"a leap out of domain":  {math.Sqrt, 0.01, 1},
	} {
		if result := solve(t, eachCoordinate(c.q), c.start); math.Abs(result.X[0]-c.want) > 1e-9 || result.Repels {
			t.Errorf("%s: %+v", name, result)
		}
	}
}

func TestAMapWhosePlainIterationFailsIsSolvedAndSaidToRepel(t *testing.T) {
	for name, c := range map[string]struct {
		q     func(dst, x []float64)
		start []float64
	}{
		"1.5x + 1":           {chain(0, 1.5), []float64{0}},
		"−2x + 1":            {chain(0, -2), []float64{0}},
		"chaos":              {eachCoordinate(func(x float64) float64 { return 3.9 * x * (1 - x) }), []float64{0.5}},
		"overflow":           {eachCoordinate(func(x float64) float64 { return math.Exp(x) - 2 }), []float64{2}},
		"a spiral":           {func(dst, x []float64) { dst[0], dst[1] = 1.1*x[0]-0.3*x[1], 0.3*x[0]+1.1*x[1]-1 }, []float64{0, 0}},
		"Hénon":              {func(dst, x []float64) { dst[0], dst[1] = 1-1.4*x[0]*x[0]+x[1], 0.3*x[0] }, []float64{0.5, 0.5}},
		"indefinite":         {chain(0.5, 0.1), make([]float64, 200)},
		"Jacobi, overshoots": {chain(0.6, -0.3), make([]float64, 200)},
	} {
		result, image := solve(t, c.q, c.start...), make([]float64, len(c.start))
		if c.q(image, result.X); !floats.EqualApprox(image, result.X, 1e-9) || !result.Repels {
			t.Errorf("%s: %d evaluations, residual %g, repels %v", name, result.Evaluations, result.Residual, result.Repels)
		}
	}
}

// The right-hand side is symmetric, so it has 150 of the eigenvectors.
func TestAutomaticDepthGrowsWhereMemoryPays(t *testing.T) {
	result := solve(t, chain(0.5, 0), make([]float64, 300)...)
	if math.Abs(result.X[0]-300) > 1e-6 || result.Evaluations > 160 { // x_i = i (301 − i)
		t.Errorf("x₁ = %g after %d evaluations", result.X[0], result.Evaluations)
	}
}

func TestAutomaticDepthKeepsToItsMemory(t *testing.T) {
	const n = 1_000_000
	var before, after runtime.MemStats
	x, qx, q := make([]float64, n), make([]float64, n), chain(0.5, 0)
	runtime.ReadMemStats(&before)
	solver := newSolver(t, n, accel.Options{Depth: accel.AutoDepth})
	for range 12 {
		q(qx, x)
		if err := solver.Step(x, qx); err != nil {
			t.Fatal(err)
		}
	}
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; used > 256e6 || len(solver.Weights()) < 6 {
		t.Errorf("%d bytes for %d points", used, len(solver.Weights()))
	}
}

func TestAnErrorOfTheMapComesBackWithTheLastAcceptedPoint(t *testing.T) {
	broken := errors.New("the disk is full")
	var seen []float64
	result, err := accel.Solve(t.Context(), func(dst, x []float64) error {
		if seen = append(seen, x[0]); len(seen) == 4 {
			return broken
		}
		dst[0] = math.Sqrt(x[0])
		return nil
	}, []float64{0.01})
	// The third point is the mirrored leap, the fourth is never answered.
	if !errors.Is(err, broken) || !strings.Contains(err.Error(), "disk") || result.Reason != accel.MapFailed || result.Evaluations != 4 || result.X[0] != seen[2] {
		t.Errorf("%+v, %v, after %v", result, err, seen)
	}
}

func TestARejectedPointIsNeverTheResult(t *testing.T) {
	images, k := []float64{1, 1.5, 100}, 0 // from 0 the secant leaps to 2, where the residual jumps
	q := func(dst, _ []float64) { dst[0] = images[k]; k++ }
	steps, result := record(t, q, []float64{0}, accel.Options{Depth: 1, MaxEvaluations: 3})
	if steps[2].X[0] != 2 || result.X[0] != 1 || result.Residual != 0.5 {
		t.Errorf("%+v after %+v", result, steps)
	}
}

func TestGuardedWeightsMakeTheNextPointAndKeepToTheCap(t *testing.T) {
	for _, c := range knownCases() {
		for _, limit := range []float64{0, 1.5} {
			steps, _ := record(t, c.Map, c.Start, accel.Options{Depth: 3, Damping: 0.5, Cap: limit, MaxEvaluations: 20})
			var accepted []accel.Observation
			for k, step := range steps[:len(steps)-1] {
				if len(step.Weights) > 0 {
					accepted = append(accepted, step)
				}
				if len(step.Weights) == 0 || steps[k+1].K != step.K+1 {
					continue
				}
				mix := make([]float64, len(c.Start))
				for j, weight := range step.Weights {
					from := accepted[len(accepted)-len(step.Weights)+j]
					floats.AddScaled(mix, weight, floats.AddScaledTo(slices.Clone(from.X), from.X, 0.5, from.F))
				}
				if !floats.EqualApprox(mix, steps[k+1].X, 1e-6) || limit > 0 && floats.Norm(step.Weights, math.Inf(1)) > limit+1e-12 {
					t.Fatalf("%s, cap %g, step %d: the weights %v make %v, not %v", c.Name, limit, k, step.Weights, mix, steps[k+1].X)
				}
			}
		}
	}
}

func TestARareSpeciesStillInvades(t *testing.T) {
	q := func(dst, x []float64) {
		dst[0], dst[1] = x[0]*math.Exp(0.5*(1-x[0]-0.5*x[1])), x[1]*math.Exp(0.5*(1-x[1]-0.7*x[0]))
	}
	for _, depth := range []int{5, accel.AutoDepth} {
		for seed := 1e-8; seed < 1; seed *= 10 {
			if _, result := record(t, q, []float64{0.5, seed}, accel.Options{Depth: depth}); !near(result.X, []float64{10.0 / 13, 6.0 / 13}) {
				t.Errorf("depth %d, from %g: %+v", depth, seed, result)
			}
		}
	}
}

func TestUnlikeUnitsDoNotStallTheGuard(t *testing.T) {
	rows, units := [][]float64{{0.6, 0.1, 0.6, 0.5}, {-0.1, 0.7, 0.9, 0.4}, {0, -0.3, 0, 1.2}, {0.1, 0.1, -0.5, 0.2}}, []float64{10, 1, 0.01, 1e4}
	q := func(dst, x []float64) {
		for i, row := range rows {
			dst[i] = units[i] * (1 + floats.Dot(row, floats.DivTo(make([]float64, 4), x, units)))
		}
	}
	_, plain := record(t, q, make([]float64, 4), accel.Options{})
	if result := solve(t, q, 0, 0, 0, 0); !near(result.X, plain.X) || result.Evaluations > plain.Evaluations/2 || result.Repels {
		t.Errorf("%+v, against %+v", result, plain)
	}
}
