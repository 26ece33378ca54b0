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
