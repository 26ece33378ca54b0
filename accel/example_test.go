package accel_test

import (
	"context"
	"fmt"
	"log"
	"math"

	"github.com/andersonlab/andersonlab/accel"
)

// A magnet's mean field has the fixed point 0, which the plain iteration leaves.
func ExampleSolve() {
	q := func(dst, x []float64) error {
		dst[0] = math.Tanh(1.1 * x[0])
		return nil
	}
	result, err := accel.Solve(context.Background(), q, []float64{0.1})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.8f\n", result.X)
	// Output: [0.50294057]
}

// Solve x = cos x, with and without acceleration.
func ExampleSolver_Solve() {
	cos := func(dst, x []float64) { dst[0] = math.Cos(x[0]) }
	for depth := range 2 {
		solver, err := accel.New(1, accel.Options{Depth: depth})
		if err != nil {
			log.Fatal(err)
		}
		result, err := solver.Solve(context.Background(), cos, []float64{1})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("depth %d: %.10f after %d evaluations\n", depth, result.X[0], result.Evaluations)
	}
	// Output:
	// depth 0: 0.7390851332 after 71 evaluations
	// depth 1: 0.7390851332 after 7 evaluations
}

// Keep your own loop, and let the solver choose each next point. These are the paper's weights.
func ExampleSolver_Step() {
	solver, err := accel.New(2, accel.Options{Depth: 1, Unguarded: true})
	if err != nil {
		log.Fatal(err)
	}
	x := []float64{1, 0.6}
	for range 3 {
		if err := solver.Step(x, []float64{-0.3 * x[0], 0.9 * x[1]}); err != nil {
			log.Fatal(err)
		}
		fmt.Printf("α = %.3f\n", solver.Weights())
	}
	// Output:
	// α = [1.000]
	// α = [0.231 0.769]
	// α = [-0.001 1.001]
}
