package linear

import (
	"math"
	"strconv"
)

// Round rounds x to some decimals.
func Round(x float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Round(x*scale) / scale
}

// RoundDigits rounds x to some significant digits, as writing it and reading it back would.
func RoundDigits(x float64, digits int) float64 {
	// A search rounds a million numbers. Arithmetic does it too, if the power of ten is exact and there is no near tie.
	decimals := digits - 1 - int(math.Floor(math.Log10(math.Abs(x))))
	if 0 <= decimals && decimals <= 22 && digits <= 9 {
		scale := math.Pow10(decimals)
		if whole := math.RoundToEven(x * scale); math.Abs(x*scale-whole) < 0.499 {
			return whole / scale
		}
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
	return rounded
}
