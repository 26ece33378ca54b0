package tme_test

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

func TestDefaultsAreTheDocumentedOnes(t *testing.T) {
	data := tme.Model2(60, 6, 3)
	spelledOut := tme.Options{Centering: tme.Auto, Depth: 5, Tolerance: 1e-10, MaxEvaluations: 5000}
	if !reflect.DeepEqual(estimate(t, data, tme.Options{}), estimate(t, data, spelledOut)) {
		t.Error("the results differ")
	}
}

func TestRunStopsAtTheFirstResidualWithinTolerance(t *testing.T) {
	for _, tolerance := range []float64{1e-6, 1e-12} {
		var residuals []float64
		estimate(t, normals(seeded(1), 50, 3), tme.Options{Tolerance: tolerance, Observer: func(s tme.Step) {
			residuals = append(residuals, s.Residual)
		}})
		if slices.IndexFunc(residuals, func(r float64) bool { return r <= tolerance }) != len(residuals)-1 {
			t.Errorf("residuals %v for a tolerance of %g", residuals, tolerance)
		}
	}
}

func TestLooseToleranceStillGivesACheckedAnswer(t *testing.T) {
	points := normals(seeded(1), 50, 3)
	checkShape(t, estimate(t, points, tme.Options{Centering: tme.Origin, Tolerance: 10}).Shape, textbookEstimate(t, points), 1e-4)
}

func TestObserverDoesNotSeeStepsTurnedDown(t *testing.T) {
	var seen, evaluations int
	for _, hard := range readCases[struct{ Points [][]float64 }](t, "tme-hard.json") {
		for depth := 1; depth <= 3; depth++ {
			opts := tme.Options{Centering: tme.Origin, Depth: depth, Observer: func(tme.Step) { seen++ }}
			evaluations += estimate(t, fromRows(hard.Points), opts).Evaluations
		}
	}
	if seen >= evaluations {
		t.Errorf("%d steps seen in %d evaluations, on sets that need the safeguard", seen, evaluations)
	}
}

func TestCentersOfAnEvenNumberOfRows(t *testing.T) {
	data := fromRows([][]float64{{1, 30}, {2, 0}, {4, 50}, {8, 10}, {16, 80}, {35, 70}})
	for centering, want := range map[tme.Centering][]float64{tme.Median: {6, 40}, tme.Mean: {11, 40}, tme.Origin: {0, 0}} {
		if got := estimate(t, data, tme.Options{Centering: centering}).Center; !floats.EqualApprox(got, want, 1e-14) {
			t.Errorf("centering %d gives %v, want %v", centering, got, want)
		}
	}
}

func TestMedianSquaredDistanceIsThatOfChiSquared(t *testing.T) {
	for _, n := range []int{8, 9} {
		d := slices.Sorted(slices.Values(estimate(t, normals(seeded(n), n, 2), aboutOrigin).Distances))
		low, high := d[(n-1)/2], d[n/2]
		if median := (low*low + high*high) / 2; !(math.Abs(median-2*math.Ln2) < 1e-9) {
			t.Errorf("the median of %d squared distances is %v, want 2 ln 2", n, median)
		}
	}
}

func TestOneColumnWhoseDifferencesOverflow(t *testing.T) {
	points := mapped(normals(seeded(1), 31, 2), func(_, j int, x float64) float64 { return math.Tanh(x+1) / float64(1+7*j) })
	huge := mapped(points, func(_, _ int, x float64) float64 { return x * math.MaxFloat64 })
	checkShape(t, estimate(t, huge, tme.Options{}).Shape, estimate(t, points, tme.Options{}).Shape, 1e-8)
}

func TestCrowdedRowsAreNumberedAsInTheData(t *testing.T) {
	points := fromRows([][]float64{{math.NaN(), 1}, {1, 1}, {7, 0}, {0, 0}, {-3, 0}, {1, -2}, {5, 0}, {9, 0}})
	for _, turn := range [][][]float64{{{1, 0}, {0, 1}}, {{2, 1}, {-1, 3}}} {
		err := refusal[*tme.SubspaceError](t, product(points, fromRows(turn)), aboutOrigin, "4 of the 6 rows used")
		if want := []int{2, 4, 6, 7}; !slices.Equal(err.Rows, want) {
			t.Errorf("turned by %v: rows %v, want %v", turn, err.Rows, want)
		}
	}
}

// Four points at an angle θ either side of two axes are isotropic as they stand, and 1 − λmax is sin² 2θ.
func TestSpectrumMustKeepClearOfOne(t *testing.T) {
	cross := func(gap float64) *mat.Dense {
		sin, cos := math.Sincos(math.Asin(math.Sqrt(gap)) / 2)
		return fromRows([][]float64{{cos, sin}, {cos, -sin}, {sin, cos}, {-sin, cos}})
	}
	spectrum, err := estimate(t, cross(2e-6), aboutOrigin).Spectrum(t.Context())
	if err != nil || !(math.Abs(1-spectrum.Max-2e-6) < 1e-8) {
		t.Errorf("spectrum %v, error %v", spectrum, err)
	}
	_ = refusal[*tme.SubspaceError](t, cross(5e-7), aboutOrigin, "rounding would decide")
}
