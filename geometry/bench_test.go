package geometry_test

import (
	"slices"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
)

// The explorer's largest run: 300 steps of AA(1) in 500 dimensions, each with its frame.
func BenchmarkFramedRun(b *testing.B) {
	const n, steps = 500, 300
	eigenvalues, x0 := floats.Span(make([]float64, n), -0.99, 0.99), slices.Repeat([]float64{1}, n)
	x, qx, y, previous, current := make([]float64, n), make([]float64, n), make([]float64, n), make([]float64, n), make([]float64, n)
	solver, err := accel.New(n, accel.Options{Unguarded: true, Depth: 1})
	if err != nil {
		b.Fatal(err)
	}
	b.ReportAllocs()
	for b.Loop() {
		solver.Reset()
		copy(x, x0)
		for k := range steps {
			previous, current = current, previous
			vector.Mul(qx, eigenvalues, x)
			vector.Sub(current, qx, x)
			if k >= 2 {
				if _, ok := geometry.NewFrame(y, previous, current); !ok {
					b.Fatalf("step %d has no frame", k)
				}
			}
			if err := solver.Step(x, qx); err != nil {
				b.Fatal(err)
			}
			if k >= 1 {
				clear(y)
				vector.AddScaled(y, solver.Weights()[0], previous)
				vector.AddScaled(y, solver.Weights()[1], current)
			}
		}
	}
}
