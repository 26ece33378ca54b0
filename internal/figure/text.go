package figure

import (
	"math"
	"strconv"
	"strings"
)

// A Table is a figure's numbers, for those who cannot see it or want to check it.
type Table struct {
	Caption string     `json:"caption"`
	Columns []string   `json:"columns"`
	Rows    [][]string `json:"rows"`
}

// Fixed writes x to some decimals, with a true minus sign.
func Fixed(x float64, decimals int) string {
	text := strconv.FormatFloat(math.Abs(x), 'f', decimals, 64)
	if x < 0 && strings.Trim(text, "0.") != "" {
		return "−" + text
	}
	return text
}

// Rate is [Fixed] for a number whose distance from ±1 matters. Where it would be rounded to 1, it
// gets more decimals, up to six.
func Rate(x float64, decimals int) string {
	const most = 6
	for more := decimals; more <= most; more++ {
		if math.Abs(math.Abs(x)-1) > 0.5*math.Pow10(-more) {
			return Fixed(x, more)
		}
	}
	return Fixed(x, decimals)
}

// Short writes x to three significant digits.
func Short(x float64) string {
	if size := math.Abs(x); size >= 999.5 && size < 1e6 { // 1060 reads better than 1.06e3
		x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 3, 64), 64)
		return Fixed(x, 0)
	}
	return typeset(strconv.FormatFloat(x+0, 'g', 3, 64))
}

// typeset gives a number true minus signs, and an exponent without padding.
func typeset(number string) string {
	if mantissa, exponent, found := strings.Cut(number, "e"); found {
		power, _ := strconv.Atoi(exponent)
		number = mantissa + "e" + strconv.Itoa(power)
	}
	return TrueMinus(number)
}

// TrueMinus turns the hyphens of some numbers into minus signs.
func TrueMinus(numbers string) string { return strings.ReplaceAll(numbers, "-", "−") }

// Indexed writes a symbol with a subscript in plain text, such as P₆.
func Indexed(symbol string, k int) string {
	return symbol + strings.Map(func(digit rune) rune { return '₀' + digit - '0' }, strconv.Itoa(k))
}

// Symbol writes a symbol with a subscript for a [Label].
func Symbol(name string, k int) string { return "${" + name + "}_{" + strconv.Itoa(k) + "}" }
