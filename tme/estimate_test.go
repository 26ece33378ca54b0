package tme_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

func refusal[E error](t *testing.T, data mat.Matrix, opts tme.Options, wording string) E {
	t.Helper()
	result, err := tme.Estimate(t.Context(), data, opts)
	typed, ok := errors.AsType[E](err)
	if result != nil || !ok || !strings.Contains(err.Error(), wording) {
		t.Fatalf("error %v, want a %T that says %q", err, typed, wording)
	}
	return typed
}

// withThirdColumn returns random data whose third of four columns is a function of the row.
func withThirdColumn(offset float64, f func(i int, row []float64) float64) *mat.Dense {
	data := mapped(normals(seeded(3), 40, 4), func(_, _ int, x float64) float64 { return x + offset })
	for i := range 40 {
		data.Set(i, 2, f(i, data.RawRowView(i)))
	}
	return data
}

func TestRedundantColumnsAreNamed(t *testing.T) {
	for _, centering := range []tme.Centering{tme.Median, tme.Mean, tme.Origin} {
		opts := tme.Options{Centering: centering, Names: []string{"a", "b", "c", "d"}}
		for _, offset := range []float64{0, 1e3, 1e7} {
			for _, constant := range []float64{0, 0.1} {
				data := withThirdColumn(offset, func(int, []float64) float64 { return constant })
				_ = refusal[*tme.ColumnError](t, data, opts, `column "c" is constant`)
			}
			data := withThirdColumn(offset, func(_ int, row []float64) float64 { return 0.3 * row[1] })
			_ = refusal[*tme.ColumnError](t, data, opts, `column "c" is a linear combination of column "b";`)
			data = withThirdColumn(offset, func(_ int, row []float64) float64 { return row[0] + 1.1*row[1] })
			err := refusal[*tme.ColumnError](t, data, opts, `column "c" is a linear combination of columns "a" and "b"`)
			if !slices.Equal(err.Columns, []int{2, 0, 1}) {
				t.Errorf("columns %v", err.Columns)
			}
		}
	}
	fahrenheit := withThirdColumn(0, func(_ int, row []float64) float64 { return 32 + 1.8*row[0] })
	_ = refusal[*tme.ColumnError](t, fahrenheit, tme.Options{}, "column 3 is a linear combination of column 1")
	rounded := withThirdColumn(0, func(i int, _ []float64) float64 { return []float64{0.3, 0.30000000000000004}[i%2] })
	_ = refusal[*tme.ColumnError](t, rounded, tme.Options{}, "column 3 is constant")
}

var aboutMedian = tme.Options{Centering: tme.Median}

func TestColumnFarFromZeroIsNotConstant(t *testing.T) {
	seconds := func(start float64) *mat.Dense {
		return withThirdColumn(0, func(i int, _ []float64) float64 { return start + float64(i) })
	}
	checkShape(t, estimate(t, seconds(1.7e12), aboutMedian).Shape, estimate(t, seconds(0), aboutMedian).Shape, 1e-9)
	checkShape(t, estimate(t, seconds(1.7e12), tme.Options{}).Shape, estimate(t, seconds(0), tme.Options{}).Shape, 1e-6) // its centre is rounded
}

func TestRareFlagIsNamed(t *testing.T) {
	data := withThirdColumn(0, func(i int, _ []float64) float64 { return float64(i / 35) })
	_ = refusal[*tme.SubspaceError](t, data, tme.Options{}, "column 3 equals its centre, 0, in 35 of the 40 rows")
}

func TestValuesNoMatrixCanHold(t *testing.T) {
	data := withThirdColumn(0, func(_ int, row []float64) float64 { return row[2] * 1e-200 })
	_ = refusal[*tme.ColumnError](t, data, tme.Options{}, "column 3 is too small beside")
	data.Set(4, 1, math.Inf(-1))
	_ = refusal[*tme.ColumnError](t, data, tme.Options{}, "column 2 is infinite in row 5")
}

func TestTooFewRows(t *testing.T) {
	_ = refusal[*tme.SizeError](t, normals(seeded(1), 3, 3), tme.Options{}, "3 rows and 3 columns")
	_ = refusal[*tme.SizeError](t, normals(seeded(1), 1, 5), tme.Options{}, "1 row and 5 columns")
	_ = refusal[*tme.SizeError](t, &mat.Dense{}, tme.Options{}, "0 rows")
	_ = refusal[*tme.SizeError](t, fromRows([][]float64{{1, 2}, {0, 0}, {2, 1}, {math.NaN(), 1}}), aboutOrigin, "leaving out 2 rows")
}

func TestTooManyPointsOnALine(t *testing.T) {
	for _, rows := range [][][]float64{
		{{1, 0}, {2, 0}, {-3, 0}, {1, 1}, {1, -2}},
		{{1, 0}, {2, 0}, {1, 1}, {1, -2}},
		{{1, 0}, {-1, 0}, {0, 1}, {0, -1}},
	} {
		for _, turn := range [][][]float64{{{1, 0}, {0, 1}}, {{2, 1}, {-1, 3}}, {{0.3, 0.7}, {0.1, -0.9}}} {
			err := refusal[*tme.SubspaceError](t, product(fromRows(rows), fromRows(turn)), aboutOrigin,
				"too many points lie in one subspace, so no unique estimate exists")
			if err.Dimension != 1 || len(err.Rows) != len(rows)-2 {
				t.Errorf("%v turned by %v: %v", rows, turn, err)
			}
		}
	}
}

func TestRowsLeftOut(t *testing.T) {
	rows := [][]float64{{1, 3}, {-2, 1}, {3, -1}, {-1, -2}, {4, 5}, {-5, -4}}
	want := estimate(t, fromRows(rows), aboutMedian)
	got := estimate(t, fromRows(append([][]float64{{100, math.NaN()}, {0, 0}}, rows...)), aboutMedian)
	checkShape(t, got.Shape, want.Shape, 1e-12)
	if got.N != 6 || !slices.Equal(got.Missing, []int{0}) || !slices.Equal(got.OnCenter, []int{1}) ||
		!floats.Same(got.Distances, append([]float64{math.NaN(), 0}, want.Distances...)) {
		t.Errorf("result %+v", got)
	}
}

func TestPointOnTheMeanUpToRoundingIsLeftOut(t *testing.T) {
	data := fromRows([][]float64{{0.1, 0.7}, {0.2, -0.4}, {-0.3, -0.1}, {0, 0}, {0.7, 0.1}, {-0.7, -0.3}})
	if got := estimate(t, data, tme.Options{Centering: tme.Mean}); !slices.Equal(got.OnCenter, []int{3}) {
		t.Errorf("on the centre %v: rows %v", got.Center, got.OnCenter)
	}
}

func TestBadOptions(t *testing.T) {
	for wording, opts := range map[string]tme.Options{
		"1 value, but the data have 2 columns": {Centering: tme.Given, Center: []float64{1}},
		"column 2 is NaN":                      {Centering: tme.Given, Center: []float64{1, math.NaN()}},
		"Centering is not Given":               {Center: []float64{1, 2}},
		"no centering 9":                       {Centering: 9},
		"depth (-2)":                           {Depth: -2},
		"tolerance (NaN)":                      {Tolerance: math.NaN()},
	} {
		_ = refusal[error](t, normals(seeded(1), 9, 2), opts, wording)
	}
}

func TestRunsCutShort(t *testing.T) {
	data := tme.Model1(30, 5, 1)
	if err := refusal[*tme.ConvergenceError](t, data, tme.Options{MaxEvaluations: 3}, "3 evaluations"); !(err.Residual > 1e-10) {
		t.Errorf("residual %g", err.Residual)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	steps := 0
	_, err := tme.Estimate(ctx, data, tme.Options{Observer: func(tme.Step) { steps++; cancel() }})
	if !errors.Is(err, context.Canceled) || steps != 1 {
		t.Errorf("%d steps, error %v", steps, err)
	}
}

func TestObserverEndsOnTheResult(t *testing.T) {
	var last tme.Step
	var shape *mat.SymDense
	var scale float64
	got := estimate(t, tme.Model2(200, 6, 1), tme.Options{Centering: tme.Origin, Observer: func(s tme.Step) {
		last = s
		shape, scale = s.Shape()
	}})
	checkShape(t, shape, got.Shape, 1e-12)
	if last.Evaluations != got.Evaluations || last.Residual != got.Residual || got.Residual > 1e-10 || math.Abs(scale/got.Scale-1) > 1e-10 {
		t.Errorf("last step %+v with scale %g, result %+v", last, scale, got)
	}
}

func TestProblemRefusesWhatItCannotEvaluate(t *testing.T) {
	if _, err := tme.NewProblem(fromRows([][]float64{{1, 2}, {0, 0}, {2, 1}, {1, -1}})); err == nil {
		t.Error("a point at the origin was accepted")
	}
	problem, w := newProblem(t, fromRows([][]float64{{1, 0}, {0, 1}, {1, 1}})), []float64{0, math.NaN(), 0}
	if problem.F(w, w); !math.IsNaN(w[0]) {
		t.Errorf("F = %v, want NaN", w)
	}
	if zero := mat.NewSymDense(2, nil); problem.G(zero, zero) == nil {
		t.Error("a singular shape was accepted")
	}
}
