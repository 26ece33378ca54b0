package tme

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestMiddleIsWhatSortingGives(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for name, value := range map[string]func(i, n int) float64{
		"random":     func(_, _ int) float64 { return random.NormFloat64() },
		"few values": func(_, _ int) float64 { return float64(random.IntN(3)) },
		"constant":   func(_, _ int) float64 { return 1 },
		"rising":     func(i, _ int) float64 { return float64(i) },
		"a peak":     func(i, n int) float64 { return float64(min(i, n-i)) },
		"infinite":   func(i, _ int) float64 { return math.Log(float64(i % 4)) },
	} {
		for n := 1; n < 5000; n += 1 + n/20 {
			values := make([]float64, n)
			for i := range values {
				values[i] = value(i, n)
			}
			sorted := slices.Sorted(slices.Values(values))
			if low, high := middle(values); low != sorted[(n-1)/2] || high != sorted[n/2] {
				t.Fatalf("%d values, %s: got %v and %v", n, name, low, high)
			}
		}
	}
}

func TestExponentsMatchTheStandardLibrary(t *testing.T) {
	for _, x := range []float64{0, 1, -0.75, math.Pi, 5e-324, -3e-310, 0x1p-1022, 1e-300, 1e300, -math.MaxFloat64} {
		if _, want := math.Frexp(x); exponent(x) != want {
			t.Errorf("the exponent of %g is %d, want %d", x, exponent(x), want)
		}
		for e := -2200; e <= 2200; e++ {
			if got, want := ldexp(x, e), math.Ldexp(x, e); got != want {
				t.Fatalf("%g · 2^%d is %g, want %g", x, e, got, want)
			}
		}
	}
}

func TestPlainAndSIMDExpsAndLogsMatchTheStandardLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	x := []float64{0, 1, -1, 0.5, math.Sqrt2, math.Sqrt2 / 2, 5e-324, 1e-310, 1e305, -720, math.Inf(1), math.NaN(), 2}
	for range 33_333 {
		size := math.Pow(10, 6*random.Float64()-3)
		x = append(x, size*random.NormFloat64(), math.Exp(size*random.NormFloat64()), 3+1e-9*size)
	}
	random.Shuffle(len(x), func(i, j int) { x[i], x[j] = x[j], x[i] })
	exps, logs := make([]float64, len(x)), slices.Clone(x)
	scaledExps(exps, x, 0.25, 3)
	subtractLogs(logs, logs, 0)
	agree := func(got, want float64) bool { return got == want || math.IsNaN(got) && math.IsNaN(want) }
	for i, v := range x {
		if !agree(exps[i], 0.25*math.Exp(v-3)) || !agree(logs[i], -math.Log(v)) {
			t.Fatalf("for %v: got %v and %v, want %v and %v", v, exps[i], logs[i], 0.25*math.Exp(v-3), -math.Log(v))
		}
	}
}
