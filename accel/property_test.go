package accel_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/geometry"
	"gonum.org/v1/gonum/floats"
)

func TestTheorem1TwoStepBound(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for trial := range 600 {
		eigenvalues, x0 := randomProblem(rng, 2+rng.IntN(19), 0.99)
		options := accel.Options{Unguarded: true, Depth: 1 + trial%5, Damping: min(1, 0.2+2*rng.Float64()), MaxEvaluations: 80}
		bound := geometry.Spectrum{Min: floats.Min(eigenvalues), Max: floats.Max(eigenvalues)}.Damped(options.Damping).TwoStepBound()
		steps, _ := record(t, diagonal(eigenvalues), x0, options)
		for k := 2; k+1 < len(steps); k++ {
			if ratio := steps[k+1].Residual / steps[k-1].Residual; ratio > bound+1e-9 {
				t.Fatalf("trial %d, step %d: ratio %g is above the bound %g", trial, k, ratio, bound)
			}
		}
	}
}

func TestTheorem4ShiftInvariance(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for trial := range 200 {
		eigenvalues, x0 := randomProblem(rng, 6, 0.9)
		_, shift := randomProblem(rng, 6, 1)
		about := func(b []float64) func(dst, x []float64) {
			return func(dst, x []float64) {
				for i := range x {
					dst[i] = b[i] + eigenvalues[i]*math.Sin(x[i]-b[i])
				}
			}
		}
		options := accel.Options{Unguarded: true, Depth: 1 + trial%3, MaxEvaluations: 7}
		here, _ := record(t, about(make([]float64, 6)), x0, options)
		there, _ := record(t, about(shift), floats.AddTo(make([]float64, 6), x0, shift), options)
		for k := range here {
			if floats.Add(here[k].X, shift); !near(there[k].X, here[k].X) {
				t.Fatalf("trial %d, step %d: %v, want %v", trial, k, there[k].X, here[k].X)
			}
		}
	}
}

// The problem is convex, so weights are optimal exactly when moving a little weight from one
// point to another, where the cap allows it, never shortens the combination.
func TestCappedWeightsMeetTheOptimalityConditions(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	binding := 0
	for trial := range 1500 {
		eigenvalues, x0 := randomProblem(rng, 1+rng.IntN(10), 0.99)
		limit := max(1, 0.5+2*rng.Float64())
		options := accel.Options{Unguarded: true, Depth: []int{1, 2, 3, 5, accel.FullMemory}[trial%5], Cap: limit, RelTol: 1e-8, MaxEvaluations: 25}
		steps, _ := record(t, diagonal(eigenvalues), x0, options)
		for k, step := range steps[:len(steps)-1] {
			alpha, window := step.Weights, steps[k+1-len(step.Weights):k+1]
			largest := floats.Norm(alpha, math.Inf(1))
			if len(alpha) != min(k, options.Depth)+1 || math.Abs(floats.Sum(alpha)-1) > 1e-10 || largest > limit {
				t.Fatalf("trial %d, step %d: %v is not feasible under %g", trial, k, alpha, limit)
			}
			if largest == limit && k > 0 {
				binding++
			}
			y, size := make([]float64, len(x0)), 0.0
			for j, a := range alpha {
				floats.AddScaled(y, a, window[j].F)
				size += math.Abs(a) * window[j].Residual
			}
			for from := range alpha {
				for to := range alpha {
					slope := floats.Dot(y, window[to].F) - floats.Dot(y, window[from].F)
					if alpha[from] > -limit && alpha[to] < limit && slope < -1e-7*size*(window[to].Residual+window[from].Residual) {
						t.Fatalf("trial %d, step %d: %v improves by moving weight from %d to %d", trial, k, alpha, from, to)
					}
				}
			}
		}
	}
	if binding < 1000 {
		t.Errorf("the cap bound in only %d steps", binding)
	}
}

func TestFullMemoryFinishesWithinNPlusOneSteps(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for trial := range 200 {
		n := 1 + trial%20
		eigenvalues, x0 := randomProblem(rng, n, 0.8)
		_, result := record(t, diagonal(eigenvalues), x0, accel.Options{Unguarded: true, Depth: accel.FullMemory, RelTol: 1e-10})
		if steps := result.Evaluations - 1; steps > n+1 {
			t.Errorf("trial %d took %d steps in %d dimensions", trial, steps, n)
		}
	}
}
