package tme

import (
	"math"
	"math/bits"
)

// These run for every cell of the data, so they make no calls and can be inlined.

const exponentBias, fractionBits = 1023, 52

// exponent is that of [math.Frexp], for a finite x.
func exponent(x float64) int {
	size := math.Float64bits(x) << 1 >> 1
	if size >= 1<<fractionBits {
		return int(size>>fractionBits) - exponentBias + 1
	}
	if size == 0 {
		return 0
	}
	return bits.Len64(size) - exponentBias - fractionBits + 1
}

// ldexp is x · 2^e, as [math.Ldexp] gives it.
func ldexp(x float64, e int) float64 {
	for e > exponentBias {
		x, e = x*0x1p1023, e-1023
	}
	for e <= -exponentBias {
		x, e = x*0x1p-969, e+969 // a stride that cannot round twice
	}
	return x * math.Float64frombits(uint64(e+exponentBias)<<fractionBits)
}
