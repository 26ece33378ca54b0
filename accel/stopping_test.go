package accel_test

import (
	"math"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
)

const dottie = 0.7390851332151607 // cos x = x

// In each of these the first residual's length is no yardstick.
var misleadingStarts = []struct {
	name        string
	q           func(dst, x []float64)
	start, want []float64
}{
	{"exp(−x)", eachCoordinate(func(x float64) float64 { return math.Exp(-x) }), []float64{-25}, []float64{0.5671432904097838}},
	{"cos x", eachCoordinate(math.Cos), []float64{1e12}, []float64{dottie}},
	{"Newton", eachCoordinate(func(x float64) float64 { return x - (math.Pow(x, 5)-2)/(5*math.Pow(x, 4)) }), []float64{0.001}, []float64{math.Pow(2, 0.2)}},
	{"a huge step", func(dst, x []float64) { dst[0], dst[1] = 2e11, math.Cos(x[1]) }, []float64{0, 1}, []float64{2e11, dottie}},
	{"a huge start", func(dst, x []float64) { dst[0], dst[1] = 1e15, math.Cos(x[1]) }, []float64{1e15, 1}, []float64{1e15, dottie}},
	{"0 beside huge", func(dst, x []float64) { dst[0], dst[1] = 1e15, math.Sin(x[1])/2 }, []float64{0, 1}, []float64{1e15, 0}},
	{"Jacobi, one huge b", func(dst, x []float64) { dst[0], dst[1], dst[2] = 1e14+x[1]/4, 1+x[2]/2, 2+x[1]/2 }, []float64{0, 0, 0}, []float64{1e14 + 2.0/3, 8.0 / 3, 10.0 / 3}},
}

func TestAHugeFirstResidualIsNoYardstick(t *testing.T) {
	forEachMethod(t, func(t *testing.T, options accel.Options) {
		for _, c := range misleadingStarts {
			_, result := record(t, c.q, c.start, options)
			if options.Unguarded && result.Reason != accel.Converged {
				continue // the paper's method may fail, if it says so
			}
			for i, want := range c.want {
				if result.Reason != accel.Converged || math.Abs(result.X[i]-want) > 1e-9*max(1, want) {
					t.Errorf("%s: %+v, want %v", c.name, result, c.want)
				}
			}
		}
	})
}

func TestAnUnknownThatIsOnlyRoundingDoesNotHoldUpTheRun(t *testing.T) {
	q := func(dst, x []float64) {
		dst[0] = math.Cos(x[0])
		dst[1] = 1e-17 * math.Sin(1e19*x[1]+x[0]) // as wild as rounding
	}
	forEachMethod(t, func(t *testing.T, options accel.Options) {
		if _, result := record(t, q, []float64{1, 0}, options); result.Reason != accel.Converged || math.Abs(result.X[0]-dottie) > 1e-10 {
			t.Errorf("%+v", result)
		}
	})
}

func TestAToleranceUnderRoundingEndsAtRounding(t *testing.T) {
	const n = 300
	q := func(dst, x []float64) { // a flow to the right, whose answer grows to about 370
		for i := range x {
			dst[i] = 1 + 0.9*x[max(i-1, 0)]*min(1, float64(i)) + 0.1*x[min(i+1, n-1)]*min(1, float64(n-1-i))
		}
	}
	_, result := record(t, q, make([]float64, n), accel.Options{Depth: 5, RelTol: 1e-20})
	if result.Reason != accel.Converged || result.Residual > 1e-9 {
		t.Error(result.Reason, result.Residual)
	}
}

func TestASmallUnknownThatGrowsOrDriftsIsNoRounding(t *testing.T) {
	grows := func(dst, x []float64) { dst[0], dst[1] = 1e6, x[1]+0.1*x[1]*(1-x[1]) }
	drifts := func(dst, x []float64) { dst[0], dst[1] = 1e6, x[1]+1e-7 }
	for _, depth := range []int{0, 5, accel.AutoDepth} {
		if _, result := record(t, grows, []float64{0, 1e-6}, accel.Options{Depth: depth}); result.Reason != accel.Converged || math.Abs(result.X[1]-1) > 1e-9 {
			t.Errorf("depth %d: %+v", depth, result)
		}
		if _, result := record(t, drifts, []float64{0, 0}, accel.Options{Depth: depth}); result.Reason == accel.Converged {
			t.Errorf("depth %d: %+v", depth, result)
		}
	}
}

// Each step reaches one more entry, a quarter as large as the one before.
func TestTheFarTailOfASolutionDoesNotHoldUpTheRun(t *testing.T) {
	q := func(dst, x []float64) {
		dst[0] = 1 + x[1]/4
		for i := 1; i < len(x)-1; i++ {
			dst[i] = (x[i-1] + x[i+1]) / 4
		}
		dst[len(x)-1] = 0
	}
	if result := solve(t, q, make([]float64, 1000)...); result.Evaluations > 70 || math.Abs(result.X[0]-4*(2-math.Sqrt(3))) > 1e-10 {
		t.Error(result.Evaluations, result.X[0])
	}
}
