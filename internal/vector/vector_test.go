package vector

import (
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"
)

// The tests named SIMD also run as WebAssembly, and so hold both kinds of pair to the same last bit.

// numbers show every rounding, except on processors that may fuse a product with a sum.
func numbers(rng *rand.Rand, n int) []float64 {
	if runtime.GOARCH != "amd64" && runtime.GOARCH != "wasm" {
		return wholeNumbers(rng, n)
	}
	v := make([]float64, n)
	for i := range v {
		v[i] = rng.NormFloat64()
	}
	return v
}

// Small whole numbers make every sum exact, in whatever order it is taken.
func wholeNumbers(rng *rand.Rand, n int) []float64 {
	v := make([]float64, n)
	for i := range v {
		v[i] = float64(1 + rng.IntN(1000))
	}
	return v
}

// lengths has every remainder of a block, on both sides of a short vector and of a piece.
func lengths() (all []int) {
	for n := range short + 2*blockSize {
		all = append(all, n)
	}
	return append(all, pieceSize, pieceSize+1, 3*pieceSize-5)
}

func TestEntrywiseLoopsMatchTheirDefinitionsWithOrWithoutSIMD(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	scratch := func(v []float64) Scratch { return NewScratch(len(v)) }
	for name, c := range map[string]struct {
		loop  func(dst, a, b []float64)
		entry func(dst, a, b float64) float64
	}{
		"AddScaled":            {func(d, a, _ []float64) { AddScaled(d, 3, a) }, func(d, a, _ float64) float64 { return d + 3*a }},
		"AddScaledDifference":  {func(d, a, b []float64) { AddScaledDifference(d, 3, a, b) }, func(d, a, b float64) float64 { return d + 3*(a-b) }},
		"the same by pieces":   {func(d, a, b []float64) { scratch(d).AddScaledDifference(d, 3, a, b) }, func(d, a, b float64) float64 { return d + 3*(a-b) }},
		"Rotate, first":        {func(d, a, _ []float64) { scratch(d).Rotate(d, slices.Clone(a), 3, 5) }, func(d, a, _ float64) float64 { return 3*d + 5*a }},
		"Rotate, second":       {func(d, a, _ []float64) { scratch(d).Rotate(slices.Clone(a), d, 3, 5) }, func(d, a, _ float64) float64 { return 3*d - 5*a }},
		"RaiseToSizes, images": {func(d, a, b []float64) { RaiseToSizes(d, slices.Clone(d), a, b) }, func(d, a, b float64) float64 { return max(d, math.Abs(a+b)) }},
		"RaiseToSizes, steps":  {func(d, a, b []float64) { RaiseToSizes(slices.Clone(d), d, a, b) }, func(d, _, b float64) float64 { return max(d, math.Abs(b)) }},
		"Scale":                {func(d, a, _ []float64) { Scale(d, 3, a) }, func(_, a, _ float64) float64 { return 3 * a }},
		"Sub":                  {func(d, a, b []float64) { Sub(d, a, b) }, func(_, a, b float64) float64 { return a - b }},
		"Sub in place":         {func(d, _, b []float64) { Sub(d, d, b) }, func(d, _, b float64) float64 { return d - b }},
		"Mul":                  {Mul, func(_, a, b float64) float64 { return a * b }},
	} {
		for _, n := range lengths() {
			before, a, b := numbers(rng, n), numbers(rng, n), numbers(rng, n)
			room := append(slices.Clone(before), 7, 7, 7, 7, 7, 7, 7, 7)
			c.loop(room[:n], a, b)
			for i, got := range room[:n] {
				if want := c.entry(before[i], a[i], b[i]); got != want {
					t.Fatalf("%s: entry %d of %d is %g, want %g", name, i, n, got, want)
				}
			}
			if slices.Min(room[n:]) != 7 || slices.Max(room[n:]) != 7 {
				t.Fatalf("%s wrote past %d entries", name, n)
			}
		}
	}
}

func TestSumsMatchTheirDefinitionsWithOrWithoutSIMD(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for _, n := range lengths() {
		a, b, v := wholeNumbers(rng, n), wholeNumbers(rng, n), wholeNumbers(rng, n)
		var want [4]float64
		for i := range n {
			x, y := a[i]-2*v[i], b[i]-5*v[i]
			for j, term := range []float64{a[i] * b[i], x * x, x * y, y * y} {
				want[j] += term
			}
		}
		aa, ab, bb := RemainderDots(a, 2, b, 5, v)
		if got := [4]float64{Dot(a, b), aa, ab, bb}; got != want {
			t.Errorf("length %d: %v, want %v", n, got, want)
		}
	}
}

func TestDotAddsInItsFixedOrderWithOrWithoutSIMD(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for _, n := range slices.DeleteFunc(lengths(), suitsAssembly) {
		a, b := numbers(rng, n), numbers(rng, n)
		var sums [2]float64
		for i := 0; i < n&^7; i += 4 {
			sums[i/4%2] += (a[i]*b[i] + a[i+1]*b[i+1]) + (a[i+2]*b[i+2] + a[i+3]*b[i+3])
		}
		for i := n &^ 7; i < n; i++ {
			sums[0] += a[i] * b[i]
		}
		if got, want := Dot(a, b), sums[0]+sums[1]; got != want {
			t.Errorf("length %d: %v, want %v", n, got, want)
		}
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
