package accel_test

import (
	"encoding/json"
	"math"
	"os"
	"slices"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
)

func TestIteratesAndWeightsMatchSixtyDigitReference(t *testing.T) {
	var reference struct {
		Cases []struct {
			Eigenvalues, X0 []float64
			Depth           int
			Restart         bool
			Damping, Cap    float64
			X, Alpha        [][]float64
		}
	}
	data, err := os.ReadFile("testdata/linear.json")
	if err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(data, &reference); err != nil || len(reference.Cases) == 0 {
		t.Fatal("no cases:", err)
	}
	for i, c := range reference.Cases {
		options := accel.Options{Unguarded: true, Depth: c.Depth, Restart: c.Restart, Damping: c.Damping, Cap: c.Cap}
		solver := newSolver(t, len(c.X0), options)
		x, qx := slices.Clone(c.X0), make([]float64, len(c.X0))
		for k, alpha := range c.Alpha {
			diagonal(c.Eigenvalues)(qx, x)
			if err := solver.Step(x, qx); err != nil {
				t.Fatal(err)
			}
			if !near(solver.Weights(), alpha) || !near(x, c.X[k+1]) {
				t.Errorf("case %d, step %d: α = %v, x = %v; want %v, %v", i, k, solver.Weights(), x, alpha, c.X[k+1])
			}
		}
	}
}

// The problem and its counts are from C. T. Kelley's SIAMFANLEquations.jl, test/Chapter4/heq_aa.jl.
func TestChandrasekharHEquationTakesThePublishedCounts(t *testing.T) {
	const n, c = 512, 0.99
	q := func(dst, h []float64) {
		for i := range dst {
			sum := 0.0
			for j, hj := range h {
				sum += (float64(i) + 0.5) * hj / float64(i+j+1)
			}
			dst[i] = 1 / (1 - c/(2*n)*sum)
		}
	}
	for i, want := range []int{11, 10, 10, 11, 12, 12} {
		_, result := record(t, q, slices.Repeat([]float64{1}, n), accel.Options{Unguarded: true, Depth: i + 1, AbsTol: 1e-8, RelTol: 1e-8})
		if result.Reason != accel.Converged || result.Evaluations != want {
			t.Errorf("depth %d %v after %d evaluations, want %d", i+1, result.Reason, result.Evaluations, want)
		}
	}
}

// From SIAMFANLEquations.jl, test/Chapter4/alex_test.jl. Normal equations fail here.
func TestNearlySingularProblemTakesThePublishedSteps(t *testing.T) {
	q := func(dst, u []float64) {
		dst[0] = math.Cos((u[0] + u[1]) / 2)
		dst[1] = dst[0] + 1e-8*math.Sin(u[0]*u[0])
	}
	steps, result := record(t, q, []float64{1, 1}, accel.Options{Unguarded: true, Depth: 2, AbsTol: 1e-10})
	if result.Reason != accel.Converged || result.Evaluations != 8 {
		t.Fatalf("%v after %d evaluations, want 8", result.Reason, result.Evaluations)
	}
	for k, want := range []float64{0.650111, 0.448661, 0.026148, 0.0725389, 0.000153107} {
		if math.Abs(steps[k].Residual-want) > 1e-5*want {
			t.Errorf("residual %d is %g, want %g", k, steps[k].Residual, want)
		}
	}
}
