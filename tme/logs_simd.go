//go:build goexperiment.simd && wasm

package tme

import (
	"math"
	"simd/archsimd"
)

// With few columns, F spends longer in math.Exp and math.Log than in its products. These are their
// methods, from FreeBSD's library, on two numbers at once and to the same last digit.
// Extreme numbers still go to them.

const (
	ln2High = 6.93147180369123816490e-01
	ln2Low  = 1.90821492927058770002e-10
	// whole has a last bit of 1. So the low bits of its sum with a whole number hold that number.
	whole = 0x1.8p52
)

// scaledExps sets dst[i] to scale · e^(w[i] − top). dst may be w.
func scaledExps(dst, w []float64, scale, top float64) {
	for i := 0; i < len(w); i += 2 {
		if i+1 == len(w) || !(math.Abs(w[i]-top)+math.Abs(w[i+1]-top) < 700) {
			for k := i; k < min(i+2, len(w)); k++ {
				dst[k] = scale * math.Exp(w[k]-top)
			}
			continue
		}
		x := archsimd.LoadFloat64x2(w[i:]).Sub(inEachLane(top))
		half := inEachLane(-0.5).IfElse(x.Less(inEachLane(0)), inEachLane(0.5))
		k := x.Mul(inEachLane(math.Log2E)).Add(half).Trunc()
		high, low := x.Sub(k.Mul(inEachLane(ln2High))), k.Mul(inEachLane(ln2Low))
		r := high.Sub(low) // x = k log 2 + r
		t := r.Mul(r)
		c := horner(inEachLane(4.13813679705723846039e-08), t, -1.65339022054652515390e-06)
		c = horner(horner(c, t, 6.61375632143793436117e-05), t, -2.77777777770155933842e-03)
		c = r.Sub(t.Mul(horner(c, t, 1.66666666666666657415e-01)))
		y := inEachLane(1).Sub(low.Sub(r.Mul(c).Div(inEachLane(2).Sub(c))).Sub(high))
		y = y.ToBits().Add(k.Add(inEachLane(whole)).ToBits().ShiftAllLeft(fractionBits)).BitsToFloat64() // times 2^k
		y = x.Add(inEachLane(1)).IfElse(x.Abs().Less(inEachLane(0x1p-28)), y)
		storeLanes(dst[i:], y.Mul(inEachLane(scale)))
	}
}

// subtractLogs sets dst[i] to top − log x[i]. dst may be x.
func subtractLogs(dst, x []float64, top float64) {
	// Adding toOne to a number's bits carries into its exponent from √½ on, and not from 1.
	toOne := inEachLane(1).ToBits().Sub(inEachLane(math.Sqrt2 / 2).ToBits())
	for i := 0; i < len(x); i += 2 {
		if i+1 == len(x) || !(x[i] > 1e-300 && x[i+1] > 1e-300 && x[i]+x[i+1] < 1e300) {
			for k := i; k < min(i+2, len(x)); k++ {
				dst[k] = top - math.Log(x[k])
			}
			continue
		}
		bits := archsimd.LoadFloat64x2(x[i:]).ToBits()
		biased := bits.Add(toOne).ShiftAllRight(fractionBits)
		k := biased.Add(inEachLane(whole).ToBits()).BitsToFloat64().Sub(inEachLane(whole + exponentBias))
		f := bits.Sub(biased.ShiftAllLeft(fractionBits)).Add(inEachLane(1).ToBits()).BitsToFloat64()
		f = f.Sub(inEachLane(1)) // x = 2^k (1 + f)
		s := f.Div(f.Add(inEachLane(2)))
		s2 := s.Mul(s)
		s4 := s2.Mul(s2)
		odd := horner(inEachLane(1.479819860511658591e-01), s4, 1.818357216161805012e-01)
		odd = horner(horner(odd, s4, 2.857142874366239149e-01), s4, 6.666666666666735130e-01)
		even := horner(inEachLane(1.531383769920937332e-01), s4, 2.222219843214978396e-01)
		even = horner(even, s4, 3.999999999940941908e-01)
		half := inEachLane(0.5).Mul(f).Mul(f)
		rest := s.Mul(half.Add(s2.Mul(odd).Add(s4.Mul(even)))).Add(k.Mul(inEachLane(ln2Low)))
		storeLanes(dst[i:], inEachLane(top).Sub(k.Mul(inEachLane(ln2High)).Sub(half.Sub(rest).Sub(f))))
	}
}

// horner is one step of Horner's rule.
func horner(sum, x lanes, next float64) lanes { return sum.Mul(x).Add(inEachLane(next)) }
