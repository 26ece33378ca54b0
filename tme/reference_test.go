package tme_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

func TestIteratesMatchHighPrecision(t *testing.T) {
	for c, want := range readCases[struct {
		Points, W [][]float64
		Depth     int
	}](t, "tme-iterates.json") {
		problem := newProblem(t, fromRows(want.Points))
		w, image := slices.Clone(want.W[0]), make([]float64, len(want.Points))
		solver, err := accel.New(len(w), accel.Options{Unguarded: true, Depth: want.Depth})
		if err != nil {
			t.Fatal(err)
		}
		for k, iterate := range want.W {
			if !(floats.Distance(w, iterate, math.Inf(1)) <= 1e-9) {
				t.Fatalf("case %d: w[%d] = %v, want %v", c, k, w, iterate)
			}
			problem.F(image, w)
			if err := solver.Step(w, image); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func TestEstimatesOfTheSamples(t *testing.T) {
	centerings := map[string]tme.Centering{"median": tme.Median, "mean": tme.Mean, "none": tme.Origin}
	for _, want := range readCases[struct {
		File, Center string
		N            int
		Lmin, Lmax   float64
		Shape        [][]float64
	}](t, "tme-estimates.json") {
		t.Run(want.File+" "+want.Center, func(t *testing.T) {
			got := estimate(t, readSample(t, want.File, len(want.Shape)), tme.Options{Centering: centerings[want.Center]})
			checkShape(t, got.Shape, fromRows(want.Shape), 1e-9)
			spectrum, err := got.Spectrum(t.Context())
			if err != nil || got.N != want.N || !(math.Abs(spectrum.Min-want.Lmin) <= 1e-8 && math.Abs(spectrum.Max-want.Lmax) <= 1e-8) {
				t.Errorf("n = %d, spectrum %v, error %v; want %d, [%v, %v]", got.N, spectrum, err, want.N, want.Lmin, want.Lmax)
			}
		})
	}
}

func TestSetsOnWhichUnguardedAccelerationDiverges(t *testing.T) {
	for c, want := range readCases[struct{ Points, Shape [][]float64 }](t, "tme-hard.json") {
		for _, depth := range []int{0, tme.Plain, 1, 2, 3, accel.FullMemory} {
			t.Run(fmt.Sprint("case ", c, " depth ", depth), func(t *testing.T) {
				got := estimate(t, fromRows(want.Points), tme.Options{Centering: tme.Origin, Depth: depth})
				checkShape(t, got.Shape, fromRows(want.Shape), 1e-7)
			})
		}
	}
}

// Hawkins, Bradu and Kass built their first 14 rows as the outliers.
func TestDistancesUnmaskTheConstructedOutliers(t *testing.T) {
	for i, distance := range estimate(t, readSample(t, "hbk.csv", 3), tme.Options{}).Distances {
		if flagged := distance > tme.Cutoff(3, 0.975); flagged != (i < 14) {
			t.Errorf("row %d has distance %g", i, distance)
		}
	}
}

func TestCutoff(t *testing.T) {
	for _, c := range []struct {
		p              int
		quantile, want float64
	}{
		{1, 0.95, 1.959963984540054}, // the normal quantile
		{2, 0.975, math.Sqrt(-2 * math.Log(0.025))},
		{2, 0.5, math.Sqrt(2 * math.Ln2)},
		{3, 0, 0},
	} {
		if got := tme.Cutoff(c.p, c.quantile); !(math.Abs(got-c.want) < 1e-9) {
			t.Errorf("Cutoff(%d, %g) = %v, want %v", c.p, c.quantile, got, c.want)
		}
	}
	if !math.IsNaN(tme.Cutoff(0, 0.5)) || !math.IsNaN(tme.Cutoff(2, 1.5)) || !math.IsInf(tme.Cutoff(2, 1), 1) {
		t.Error("wrong value at or beyond the edge of the range")
	}
}

// readSample reads the first p columns of one of the site's samples.
func readSample(t *testing.T, name string, p int) *mat.Dense {
	t.Helper()
	file, err := os.Open("../web/samples/" + name)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	records, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return mapped(mat.NewDense(len(records)-1, p, nil), func(i, j int, _ float64) float64 {
		x, err := strconv.ParseFloat(records[i+1][j], 64)
		if err != nil {
			t.Fatal(err)
		}
		return x
	})
}
