package tme

import "math"

// These run for every cell of the data, so they take a short way for all but extreme numbers.

const exponentBias, fractionBits = 1023, 52

// exponent is that of [math.Frexp], for a finite x.
func exponent(x float64) int {
	if biased := int(math.Float64bits(x) << 1 >> (fractionBits + 1)); biased != 0 {
		return biased - exponentBias + 1
	}
	_, e := math.Frexp(x)
	return e
}

// ldexp is x · 2^e, as [math.Ldexp] gives it.
func ldexp(x float64, e int) float64 {
	if -exponentBias < e && e <= exponentBias {
		return x * math.Float64frombits(uint64(e+exponentBias)<<fractionBits)
	}
	return math.Ldexp(x, e)
}
