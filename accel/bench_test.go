package accel_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/andersonlab/andersonlab/accel"
)

// A step is O(nm) if ns/(n·m) stays level down the table. The map is a rod that is far too long to
// converge, so the window stays full and every step is an ordinary one.
func BenchmarkStep(b *testing.B) {
	for _, n := range []int{1000, 10_000, 100_000} {
		for _, depth := range []int{1, 5, 10, 40} {
			for _, unguarded := range []bool{false, true} {
				b.Run(fmt.Sprintf("n=%d/m=%d/unguarded=%v", n, depth, unguarded), func(b *testing.B) {
					solver, q := newSolver(b, n, accel.Options{Depth: depth, Unguarded: unguarded}), chain(0.5, 0)
					x, qx := make([]float64, n), make([]float64, n)
					var stepping time.Duration
					for k := 0; k < depth || b.Loop(); k++ {
						q(qx, x)
						began := time.Now()
						if err := solver.Step(x, qx); err != nil {
							b.Fatal(err)
						}
						if k >= depth {
							stepping += time.Since(began)
						}
					}
					b.ReportMetric(float64(stepping.Nanoseconds())/float64(b.N), "ns/op")
					b.ReportMetric(float64(stepping.Nanoseconds())/float64(b.N*n*depth), "ns/(n·m)")
				})
			}
		}
	}
}

// The map is a nonlinear diffusion on a ring, which the plain iteration shrinks by about 0.99 a step.
// The dear one adds 20 calls of exp to each entry.
func BenchmarkSolve(b *testing.B) {
	for _, n := range []int{10, 10_000, 1_000_000} {
		source, _ := randomProblem(rand.New(rand.NewPCG(1, 1)), n, 0.01)
		for _, cost := range []struct {
			name string
			exps int
		}{{"cheap", 0}, {"dear", 20}} {
			q := func(dst, x []float64) {
				for i := range x {
					mean := (x[(i+n-1)%n] + 2*x[i] + x[(i+1)%n]) / 4
					dst[i] = 0.99*mean - 0.01*mean*mean*mean + source[i]
					for k := range cost.exps {
						dst[i] += 1e-300 * math.Exp(mean-float64(k))
					}
				}
			}
			for _, method := range []struct {
				name  string
				depth int
			}{{"plain", 0}, {"5", 5}, {"auto", accel.AutoDepth}} {
				if method.depth == 0 && n*cost.exps > 1e6 {
					continue // it would take many minutes
				}
				b.Run(fmt.Sprintf("n=%d/%s/%s", n, cost.name, method.name), func(b *testing.B) {
					for b.Loop() {
						solver := newSolver(b, n, accel.Options{Depth: method.depth, RelTol: 1e-10, MaxEvaluations: 10_000})
						result, err := solver.Solve(b.Context(), q, make([]float64, n))
						if err != nil {
							b.Fatal(err)
						}
						b.ReportMetric(float64(result.Evaluations), "evaluations")
					}
				})
			}
		}
	}
}
