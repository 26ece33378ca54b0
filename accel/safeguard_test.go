package accel_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"gonum.org/v1/gonum/floats"
)

func TestLikelihoodGuardsEMWhereTheResidualCannot(t *testing.T) {
	successes := func(depth int, merit func(x, qx []float64) float64) (count int) {
		rng := rand.New(rand.NewPCG(1, 1))
		solver := newSolver(t, 3, accel.Options{Depth: depth, Unguarded: true, Safeguard: true, Merit: merit, RelTol: 1e-10})
		worst := 0
		for range 100 {
			result, err := solver.Solve(t.Context(), emStep, []float64{0.05 + 0.9*rng.Float64(), 0.1 + 4*rng.Float64(), 0.1 + 4*rng.Float64()})
			x := result.X
			if x[1] > x[2] { // the laws' order is arbitrary
				x = []float64{1 - x[0], x[2], x[1]}
			}
			if err == nil && floats.EqualApprox(x, []float64{0.3598854, 1.2560951, 2.6634044}, 1e-6) {
				count++
			}
			worst = max(worst, result.Evaluations)
		}
		t.Logf("depth %d: %d of 100 starts are right, in at most %d evaluations", depth, count, worst)
		return count
	}
	for _, depth := range []int{1, 2, 3, 5} {
		if likelihood, residual := successes(depth, minusLogLikelihood), successes(depth, nil); likelihood < 100 || residual > 50 {
			t.Errorf("depth %d: %d starts are right with the likelihood, and %d with the residual", depth, likelihood, residual)
		}
	}
}

func TestSafeguardJudgesAgainstTheLastAcceptedMerit(t *testing.T) {
	for _, c := range []struct {
		merits   []float64 // of the start, the plain step, and then accelerated points
		rejected bool      // the last of them
	}{
		{[]float64{1, 2}, false},
		{[]float64{1, 3, 2}, false},
		{[]float64{9, 8, 2, 3}, true},
		{[]float64{-1, -1, -1 + 1e-15}, false},
		{[]float64{-1, -1, -1 + 1e-12}, true},
		{[]float64{1, 1, math.NaN()}, true},
		{[]float64{1, 1, math.Inf(-1)}, true},
	} {
		k := -1
		merit := func(_, _ []float64) float64 { k++; return c.merits[k] }
		solver := newSolver(t, 2, accel.Options{Depth: 1, Damping: 0.5, Safeguard: true, Merit: merit})
		x, qx, plain := []float64{1, 1}, make([]float64, 2), []float64(nil)
		for i := range c.merits {
			if i < len(c.merits)-1 {
				plain = []float64{0.75 * x[0], 0.625 * x[1]}
			}
			diagonal([]float64{0.5, 0.25})(qx, x)
			if err := solver.Step(x, qx); err != nil {
				t.Fatal(err)
			}
		}
		if rejected := len(solver.Weights()) == 0; rejected != c.rejected || rejected && !near(x, plain) {
			t.Errorf("merits %v lead to %v with the weights %v", c.merits, x, solver.Weights())
		}
	}
}

func TestSafeguardCannotRescueAPlainStep(t *testing.T) {
	_, result := record(t, eachCoordinate(math.Log), []float64{0.5}, accel.Options{Depth: 1, Safeguard: true})
	if result.Reason != accel.NotFinite || result.Evaluations != 2 || result.X[0] != 0.5 {
		t.Errorf("%+v", result)
	}
}
