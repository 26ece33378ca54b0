package vector

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// Small whole numbers make every sum exact, in whatever order it is taken.
func wholeNumbers(rng *rand.Rand, n int) []float64 {
	v := make([]float64, n)
	for i := range v {
		v[i] = float64(1 + rng.IntN(1000))
	}
	return v
}

func TestEntrywiseLoopsMatchTheirDefinitions(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for name, c := range map[string]struct {
		loop  func(dst, a, b []float64)
		entry func(dst, a, b float64) float64
	}{
		"AddScaled":           {func(d, a, _ []float64) { AddScaled(d, 3, a) }, func(d, a, _ float64) float64 { return d + 3*a }},
		"AddScaledDifference": {func(d, a, b []float64) { AddScaledDifference(d, 3, a, b) }, func(d, a, b float64) float64 { return d + 3*(a-b) }},
		"Scale":               {func(d, a, _ []float64) { Scale(d, 3, a) }, func(_, a, _ float64) float64 { return 3 * a }},
		"Sub":                 {func(d, a, b []float64) { Sub(d, a, b) }, func(_, a, b float64) float64 { return a - b }},
		"Sub in place":        {func(d, _, b []float64) { Sub(d, d, b) }, func(d, _, b float64) float64 { return d - b }},
		"Mul":                 {Mul, func(_, a, b float64) float64 { return a * b }},
	} {
		for n := range 27 {
			before, a, b := wholeNumbers(rng, n), wholeNumbers(rng, n), wholeNumbers(rng, n)
			dst := slices.Clone(before)
			c.loop(dst, a, b)
			for i, got := range dst {
				if want := c.entry(before[i], a[i], b[i]); got != want {
					t.Errorf("%s: entry %d of %d is %g, want %g", name, i, n, got, want)
				}
			}
		}
	}
}

func TestSumsMatchTheirDefinitions(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for n := range 27 {
		a, b, v := wholeNumbers(rng, n), wholeNumbers(rng, n), wholeNumbers(rng, n)
		var want [5]float64
		for i := range n {
			x, y := a[i]-2*v[i], b[i]-5*v[i]
			for j, term := range []float64{a[i] * b[i], a[i] * b[i], x * x, x * y, y * y} {
				want[j] += term
			}
		}
		aa, ab, bb := RemainderDots(a, 2, b, 5, v)
		if got := [5]float64{Dot(a, b), longDot(a, b), aa, ab, bb}; got != want {
			t.Errorf("length %d: %v, want %v", n, got, want)
		}
	}
}

func TestShortVectorsAreSummedInOrder(t *testing.T) {
	// Each 1 is lost against 2⁵³ alone, but any two added first would count.
	v := []float64{0x1p53, 1, 1, 1, 1, 1, 1}
	if got := Dot(v, slices.Repeat([]float64{1}, len(v))); got != 0x1p53 {
		t.Errorf("the sum is 2⁵³ + %g", got-0x1p53)
	}
}

func TestNormAtEveryScale(t *testing.T) {
	for _, scale := range []float64{0, 1e-300, 1e-160, 1, 1e160, 1e300} {
		if got := Norm([]float64{3 * scale, -4 * scale}); !(math.Abs(got-5*scale) <= 1e-14*scale) {
			t.Errorf("scale %g: %g", scale, got)
		}
	}
}

func TestDifferentLengthsPanic(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("no panic")
		}
	}()
	Sub(make([]float64, 2), make([]float64, 2), make([]float64, 3))
}
