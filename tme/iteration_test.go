package tme_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/floats"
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
		Unguarded: true,
		Depth:     max(opts.Depth, 0), Safeguard: true, Merit: it.Merit, AbsTol: 1e-10, MaxEvaluations: 5000,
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

// Their nonzero entries have sizes in [½, 1), so these are not rescaled, and the log weights are their own.
func unscaledPoints() *mat.Dense {
	return fromRows([][]float64{{0.9, 0}, {0, 0.8}, {0.7, 0.6}, {0.6, -0.9}, {0.5, 0.9}, {-0.8, 0.5}})
}

// textbookMap returns F(w) and the merit by their definitions.
func textbookMap(t *testing.T, points *mat.Dense, w []float64) (image []float64, merit float64) {
	t.Helper()
	n, p := points.Dims()
	shape := mat.NewSymDense(p, nil)
	for i := range n {
		shape.SymRankOne(shape, float64(p)/float64(n)*math.Exp(w[i]), points.RowView(i))
	}
	var inverse mat.Dense
	if err := inverse.Inverse(shape); err != nil {
		t.Fatal(err)
	}
	for i := range n {
		image = append(image, -math.Log(mat.Inner(points.RowView(i), &inverse, points.RowView(i))))
	}
	return image, math.Log(mat.Det(shape))/float64(p) - floats.Sum(w)/float64(n)
}

func TestChangesOfBasisDoNotShowInTheMapOrTheMerit(t *testing.T) {
	points := unscaledPoints()
	it := newIteration(t, points, aboutOrigin)
	w := []float64{14, 0, 0, 0, 0, 0} // a shape so thin that the basis changes, and changes back as it fattens
	var constant float64
	for k := range 40 {
		want, merit := textbookMap(t, points, w)
		it.Apply(w, w)
		if k == 0 {
			constant = it.Merit(nil, nil) - merit
		}
		if !floats.EqualApprox(w, want, 1e-8) || !(math.Abs(it.Merit(nil, nil)-constant-merit) < 1e-8) {
			t.Fatalf("step %d: F = %v with merit %v, want %v with %v", k, w, it.Merit(nil, nil)-constant, want, merit)
		}
	}
}

func TestWildGuessesLeaveNoTrace(t *testing.T) {
	it := newIteration(t, unscaledPoints(), aboutOrigin)
	want, got := it.Start(), it.Start()
	it.Apply(want, it.Start())
	merit := it.Merit(nil, nil)
	for _, guess := range []struct {
		weight             float64
		hasImage, hasMerit bool
	}{{14, true, true}, {28, true, false}, {math.Inf(1), false, false}, {math.NaN(), false, false}} {
		it.Apply(got, []float64{0, 0, guess.weight, 0, 0, 0})
		if floats.HasNaN(got) == guess.hasImage || math.IsNaN(it.Merit(nil, nil)) == guess.hasMerit {
			t.Errorf("with a weight of %g, F = %v and the merit is %g", guess.weight, got, it.Merit(nil, nil))
		}
		if it.Apply(got, it.Start()); !slices.Equal(got, want) || it.Merit(nil, nil) != merit {
			t.Errorf("after a weight of %g, F = %v, want %v", guess.weight, got, want)
		}
	}
}

func TestPlainStepsAlwaysHaveAMerit(t *testing.T) {
	// Half the points are all but on a line, and take the shape with them once they have the weight.
	points := fromRows([][]float64{{0.9, 0.9}, {0.8, 0.8 + 1e-9}, {0.7, 0.7 - 1e-9}, {0.6, 0.6 + 3e-9}, {0.9, -0.5}, {-0.5, 0.8}})
	it := newIteration(t, points, aboutOrigin)
	w := it.Start()
	for k := range 200 {
		if it.Apply(w, w); math.IsNaN(it.Merit(nil, nil)) {
			t.Fatalf("no merit at step %d", k)
		}
	}
}

func TestCollapseEndsInNaN(t *testing.T) {
	points := fromRows([][]float64{{1, 0, 0}, {2, 0, 0}, {-3, 0, 0}, {5, 0, 0}, {1, 1, 2}, {1, -2, 1}, {2, 3, -1}})
	it := newIteration(t, points, aboutOrigin)
	w := it.Start()
	for range 150 { // the shape's condition passes 1e32 in about half as many
		it.Apply(w, w)
	}
	if !math.IsNaN(w[0]) || !math.IsNaN(it.Merit(nil, nil)) {
		t.Errorf("the run is at %v, with merit %g", w, it.Merit(nil, nil))
	}
}

// Near the solution the merit changes by less than its rounding.
func TestRoundingDoesNotTripTheSafeguard(t *testing.T) {
	forRandomSets(func(points *mat.Dense, _, _, seed int) {
		var last tme.Step
		estimate(t, points, tme.Options{Centering: tme.Origin, Depth: 2, Observer: func(s tme.Step) {
			if last.Residual < 1e-7 && s.Evaluations != last.Evaluations+1 {
				t.Errorf("seed %d: a step from a residual of %g was turned down", seed, last.Residual)
			}
			last = s
		}})
	})
}
