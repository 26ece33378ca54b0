package accel_test

import (
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"gonum.org/v1/gonum/floats"
)

// weightsFor returns the weights of the step that follows the given residuals.
func weightsFor(t *testing.T, options accel.Options, residuals ...[]float64) []float64 {
	t.Helper()
	n := len(residuals[0])
	solver := newSolver(t, n, options)
	for _, f := range residuals {
		if err := solver.Step(make([]float64, n), f); err != nil {
			t.Fatal(err)
		}
	}
	return solver.Weights()
}

func TestSkippedPointLeavesTheWindowAlone(t *testing.T) {
	got := weightsFor(t, accel.Options{Unguarded: true, Depth: 2}, []float64{1, 0}, []float64{1, 0}, []float64{0, 1}, []float64{-1, -1})
	if !near(got, []float64{1.0 / 3, 1.0 / 3, 1.0 / 3}) {
		t.Errorf("the weights are %v, but the last three residuals sum to 0", got)
	}
}

func TestCappedWeightsUseEveryPointThatHelps(t *testing.T) {
	// The last three lie on a line that misses 0, so only the first can cancel them.
	residuals := [][]float64{{1, -1}, {1, 1}, {2, 1}, {-2, 1}}
	y := make([]float64, 2)
	for j, weight := range weightsFor(t, accel.Options{Unguarded: true, Depth: 3, Cap: 10}, residuals...) {
		floats.AddScaled(y, weight, residuals[j])
	}
	if floats.Norm(y, 2) > 1e-14 {
		t.Errorf("the combination is %v, want 0", y)
	}
}

func TestCappedWeightsPreferNewerPointsInATie(t *testing.T) {
	got := weightsFor(t, accel.Options{Unguarded: true, Depth: 2, Cap: 2}, []float64{3}, []float64{2}, []float64{-1})
	if !near(got, []float64{0, 1.0 / 3, 2.0 / 3}) {
		t.Errorf("the weights are %v", got)
	}
}
