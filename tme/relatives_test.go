package tme_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

var jointly = tme.Options{Centering: tme.Joint}

func TestJointAndShrunkEstimatesMatchTheReference(t *testing.T) {
	for _, want := range readCases[struct {
		File   string
		Rows   int
		Shrink float64
		Center []float64
		Shape  [][]float64
	}](t, "tme-joint-and-shrunk.json") {
		p, opts := len(want.Shape), jointly
		var data mat.Matrix = readSample(t, want.File, p)
		if want.Shrink > 0 {
			data, opts = readSample(t, want.File, p).Slice(0, want.Rows, 0, p), tme.Options{Centering: tme.Median, Shrink: want.Shrink}
		}
		got := estimate(t, data, opts)
		checkShape(t, got.Shape, fromRows(want.Shape), 1e-7)
		for j, c := range want.Center {
			if !(math.Abs(got.Center[j]-c) <= 1e-7*got.Scale*math.Sqrt(got.Shape.At(j, j))) {
				t.Errorf("%s: centre %v, want %v", want.File, got.Center, want.Center)
			}
		}
		opts.Depth = tme.Plain
		if plain := estimate(t, data, opts); plain.Evaluations <= got.Evaluations || got.Shrink != want.Shrink {
			t.Errorf("%s: ρ = %v in %d evaluations, and %d plain ones", want.File, got.Shrink, got.Evaluations, plain.Evaluations)
		}
		if _, err := got.Spectrum(t.Context()); !errors.Is(err, errors.ErrUnsupported) {
			t.Errorf("%s: the spectrum's error is %v", want.File, err)
		}
	}
}

func TestJointCentreIsAffineEquivariant(t *testing.T) {
	for seed := range 60 {
		random, p := seeded(seed), 3+seed%5
		data := mapped(normals(random, 30*p, p), func(_, _ int, x float64) float64 { return math.Exp(x) })
		data.Set(0, 0, 1e9)
		mix := normals(random, p, p)
		shifted := func(m mat.Matrix) *mat.Dense {
			return mapped(product(m, mix), func(_, j int, x float64) float64 { return x + float64(10*j) })
		}
		before, after := estimate(t, data, jointly), estimate(t, shifted(data), jointly)
		checkShape(t, after.Shape, product(mix.T(), before.Shape, mix), 1e-6)
		if want := shifted(mat.NewDense(1, p, before.Center)).RawRowView(0); !floats.EqualApprox(after.Center, want, 1e-6) {
			t.Errorf("seed %d: centre %v, want %v", seed, after.Center, want)
		}
	}
}

func TestJointCentreSolvesBothEquations(t *testing.T) {
	data := readSample(t, "hbk.csv", 3)
	got := estimate(t, data, jointly)
	checkShape(t, got.Shape, estimate(t, data, tme.Options{Centering: tme.Given, Center: got.Center}).Shape, 1e-8)
	pulls := mapped(data, func(i, j int, x float64) float64 { return (x - got.Center[j]) / got.Distances[i] })
	for j := range 3 {
		if sum := mat.Sum(pulls.ColView(j)); !(math.Abs(sum) < 1e-6) {
			t.Errorf("the directions sum to %v in column %d", sum, j)
		}
	}
}

func TestJointCentreThatLandsOnARowIsRefused(t *testing.T) {
	data := normals(seeded(1), 40, 2)
	for i := range 12 {
		data.SetRow(i, []float64{0.1, 0.1})
	}
	if _, err := tme.Estimate(t.Context(), data, jointly); err == nil || !strings.Contains(err.Error(), "lands on a row") {
		t.Errorf("got %v", err)
	}
}

func TestFullShrinkageLeavesOnlyTheColumnsSpreads(t *testing.T) {
	got := estimate(t, fromRows([][]float64{{1, 30, -2}, {-1, 30, 2}, {5, -30, 2}}), tme.Options{Centering: tme.Origin, Shrink: 1})
	checkShape(t, got.Shape, mat.NewDiagDense(3, []float64{1, 900, 4}), 1e-12)
}

func TestAutomaticShrinkageFallsAsRowsAreAdded(t *testing.T) {
	before := 1.0
	for _, n := range []int{8, 40, 400} {
		got := estimate(t, tme.Model1(n, 20, 1), tme.Options{Shrink: tme.AutoShrink})
		if !(0 < got.Shrink && got.Shrink < before) {
			t.Errorf("ρ = %v with %d rows, after %v", got.Shrink, n, before)
		}
		before = got.Shrink
	}
}

func TestImpossibleShrinkageIsRefused(t *testing.T) {
	for _, opts := range []tme.Options{{Shrink: 1.5}, {Shrink: -0.5}, {Shrink: math.NaN()}, {Shrink: 0.5, Centering: tme.Joint}} {
		if _, err := tme.Estimate(t.Context(), tme.Model1(20, 2, 1), opts); err == nil || !strings.Contains(err.Error(), "shrinkage") {
			t.Errorf("%+v gives %v", opts, err)
		}
	}
}

func TestSpectrumSettlesForANearlyZeroLeastEigenvalue(t *testing.T) {
	spectrum, err := estimate(t, tme.Model1(1800, 60, 1), tme.Options{}).Spectrum(t.Context())
	if err != nil || spectrum.Min > 1e-3 || spectrum.Max < 0.1 {
		t.Errorf("got %v, %v", spectrum, err)
	}
}

func TestAutomaticShrinkageByHand(t *testing.T) {
	// R has 1 on its diagonal and ½ off it, so T = 2.5 and ρ = 4/(4 − 8 − 8 + 8T).
	got := estimate(t, fromRows([][]float64{{1, 7}, {1, 7}, {-1, -7}, {1, -7}}), tme.Options{Centering: tme.Origin, Shrink: tme.AutoShrink})
	if math.Abs(got.Shrink-0.5) > 1e-12 {
		t.Errorf("ρ = %v", got.Shrink)
	}
}

func TestShrinkageRefusesAColumnWhoseSquaresOverflow(t *testing.T) {
	_, err := tme.Estimate(t.Context(), fromRows([][]float64{{-9, -7e300}, {0, -4}, {-5, 6}}), tme.Options{Shrink: tme.AutoShrink})
	if column, ok := errors.AsType[*tme.ColumnError](err); !ok || !slices.Equal(column.Columns, []int{1}) {
		t.Errorf("got %v, want an error about the second column", err)
	}
}
