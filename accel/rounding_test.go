package accel_test

import (
	"math"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
)

func TestRunawayIsNeverConvergence(t *testing.T) {
	for name, c := range map[string]struct {
		q          func(float64) float64
		fixedPoint float64 // NaN if there is none
	}{
		"faint ripple":   {func(x float64) float64 { return x + 1 + 1e-12*math.Sin(x) }, math.NaN()},
		"plateau":        {func(x float64) float64 { return x - math.Tanh(x)*(1+0.01*math.Sin(x)) }, 0},
		"wall and slope": {func(x float64) float64 { return x + 1 + 0.01*math.Sin(x) + 1e4*math.Exp(-x/100) }, math.NaN()},
	} {
		for _, options := range []accel.Options{{Depth: 5, Unguarded: true}, {Depth: 5, AbsTol: 1e-10, Unguarded: true}, {Depth: 5}, {Depth: accel.AutoDepth}} {
			reasons := map[accel.Reason]int{}
			for start := 1.0; start <= 200; start++ {
				result, _ := newSolver(t, 1, options).Solve(t.Context(), eachCoordinate(c.q), []float64{start})
				reasons[result.Reason]++
				if result.Reason == accel.Converged && !(math.Abs(result.X[0]-c.fixedPoint) < 1e-9) {
					t.Errorf("%s from %g: %+v", name, start, result)
				}
			}
			if t.Log(name, reasons); options.Unguarded && reasons[accel.Diverged] == 0 {
				t.Errorf("%s: no start diverged", name)
			}
		}
	}
}

func TestDivergenceIsAnErrorThatSaysSo(t *testing.T) {
	ledge := eachCoordinate(func(x float64) float64 { return x + 1 + 1e-12*math.Sin(x) })
	for start := 1.0; start <= 200; start++ {
		result, err := newSolver(t, 1, accel.Options{Depth: 5, Unguarded: true}).Solve(t.Context(), ledge, []float64{start})
		if result.Reason == accel.Diverged && (err == nil || !strings.Contains(err.Error(), "diverged")) {
			t.Fatalf("from %g: %v", start, err)
		}
	}
}

func TestFarAndTinySolutionsAreNotRefused(t *testing.T) {
	for name, c := range map[string]struct {
		q           func(float64) float64
		depths      []int
		start, want float64
	}{
		"far":             {func(x float64) float64 { return 1e12 + 0.5*math.Sin(x-1e12) }, []int{0, 1, 5}, 0, 1e12},
		"affine":          {func(x float64) float64 { return x + (0x1p60-x)/0x1p20 }, []int{1, 5}, 0, 0x1p60},
		"constant":        {func(float64) float64 { return 1e30 }, []int{0, 1, 5}, 1, 1e30},
		"zero":            {func(x float64) float64 { return math.Sin(x) / 2 }, []int{0, 1, 5}, 1, 0},
		"slow to leave 0": {func(x float64) float64 { return x + x*(1-x/1e12)/2 }, []int{0}, 1e-9, 1e12},
		"saturating":      {func(x float64) float64 { return min(1e3*x, 1e12) }, []int{0}, 1e-12, 1e12},
	} {
		for _, depth := range c.depths {
			steps, result := record(t, eachCoordinate(c.q), []float64{c.start}, accel.Options{Depth: depth})
			if result.Reason != accel.Converged || math.Abs(result.X[0]-c.want) > 1e-9*max(c.want, 1) {
				t.Errorf("%s at depth %d: %+v after %d steps", name, depth, result, len(steps))
			}
		}
	}
}

func TestStartAtTheSolutionConverges(t *testing.T) {
	q := func(dst, x []float64) {
		dst[0], dst[1] = 1.3-0.9*x[0]+0.05*math.Sin(x[1]), 2.7-0.8*x[1]+0.1*x[0]
	}
	solution := []float64{0, 0}
	for range 1000 {
		image := make([]float64, 2)
		q(image, solution)
		solution[0], solution[1] = (solution[0]+image[0])/2, (solution[1]+image[1])/2
	}
	solution[0] = math.Nextafter(solution[0], 1) // so that the residual is not exactly 0
	forEachMethod(t, func(t *testing.T, options accel.Options) {
		if _, result := record(t, q, solution, options); result.Reason != accel.Converged || result.Evaluations != 1 || result.Residual == 0 {
			t.Errorf("%+v", result)
		}
		options.AbsTol = 1e-20
		if _, result := record(t, q, solution, options); result.Evaluations == 1 || result.Reason == accel.Diverged {
			t.Errorf("with an absolute tolerance: %+v", result)
		}
	})
}

// At x = 1 all these sums are exact, and the rounding that the solver allows q is about 8 units.
func TestDifferenceIsSkippedOnlyIfRoundingAndSmallBesideTheResidual(t *testing.T) {
	const unit = 0x1p-52
	for _, c := range []struct {
		first, second float64 // the residuals, in units
		want          []float64
	}{
		{8, 4, []float64{-1, 2}},
		{504, 500, []float64{-125, 126}},
		{8004, 8000, []float64{0, 1}},
		{16016, 16000, []float64{-1000, 1001}},
		{32016, 32000, []float64{-2000, 2001}},
		{4, 4, []float64{0, 1}},
	} {
		solver := newSolver(t, 1, accel.Options{Depth: 1, Unguarded: true})
		for _, residual := range []float64{c.first, c.second} {
			if err := solver.Step([]float64{1}, []float64{1 + residual*unit}); err != nil {
				t.Fatal(err)
			}
		}
		if got := solver.Weights(); !near(got, c.want) {
			t.Errorf("residuals %g and %g have the weights %v, want %v", c.first, c.second, got, c.want)
		}
	}
}
