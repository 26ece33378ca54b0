package panels

import (
	"math"
	"strconv"
	"strings"
)

// Fixed writes x to some decimals, with a true minus sign.
func Fixed(x float64, decimals int) string {
	text := strconv.FormatFloat(math.Abs(x), 'f', decimals, 64)
	if x < 0 && strings.Trim(text, "0.") != "" {
		return "−" + text
	}
	return text
}

// Short writes x to three significant digits.
func Short(x float64) string { return typeset.Replace(strconv.FormatFloat(x+0, 'g', 3, 64)) }

var typeset = strings.NewReplacer("e-0", "e−", "e+0", "e", "e+", "e", "-", "−")

// Indexed writes a symbol with a subscript in plain text, such as P₆.
func Indexed(symbol string, k int) string {
	return symbol + strings.Map(func(digit rune) rune { return '₀' + digit - '0' }, strconv.Itoa(k))
}

// symbol writes a symbol with a subscript for a label.
func symbol(name string, k int) string { return "${" + name + "}_{" + strconv.Itoa(k) + "}" }

// formula keeps a formula on one line of a caption.
func formula(parts ...string) string { return strings.Join(parts, "\u00a0") }
