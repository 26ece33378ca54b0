package tme_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/mat"
)

func newIteration(t *testing.T, data mat.Matrix, opts tme.Options) *tme.Iteration {
	t.Helper()
	it, err := tme.NewIteration(data, opts)
	if err != nil {
		t.Fatal(err)
	}
	return it
}

// checkOwnLoop runs safeguarded acceleration on an Iteration, and expects it to take as long as Estimate.
func checkOwnLoop(t *testing.T, data mat.Matrix, opts tme.Options) {
	t.Helper()
	it := newIteration(t, data, opts)
	solver, err := accel.New(len(it.Start()), accel.Options{
		Depth: max(opts.Depth, 0), Safeguard: true, Merit: it.Merit, AbsTol: 1e-10, MaxEvaluations: 5000,
	})
	if err != nil {
		t.Fatal(err)
	}
	got, err := solver.Solve(t.Context(), it.Apply, it.Start())
	want := estimate(t, data, opts).Evaluations
	if err != nil || math.Abs(float64(got.Evaluations-want)) > 2 {
		t.Errorf("%d evaluations, error %v; Estimate takes %d", got.Evaluations, err, want)
	}
}

func TestOwnLoopKeepsPaceWithEstimate(t *testing.T) {
	for _, depth := range []int{tme.Plain, 1, 2, 3, 5} {
		for c, hard := range readCases[struct{ Points [][]float64 }](t, "tme-hard.json") {
			t.Run(fmt.Sprint("hard case ", c, " depth ", depth), func(t *testing.T) {
				checkOwnLoop(t, fromRows(hard.Points), tme.Options{Centering: tme.Origin, Depth: depth})
			})
		}
		for name, p := range map[string]int{"bushfire": 5, "hbk": 3, "iris": 4, "stars": 2, "wdbc": 30, "wine": 13} {
			t.Run(fmt.Sprint(name, " depth ", depth), func(t *testing.T) {
				checkOwnLoop(t, readSample(t, name+".csv", p), tme.Options{Depth: depth})
			})
		}
	}
}
