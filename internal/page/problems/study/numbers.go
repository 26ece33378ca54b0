package study

import (
	"math"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// ShareOfStart writes a residual relative to the first. The ratio of two finite residuals can overflow.
func ShareOfStart(share float64) string {
	if math.IsInf(share, 1) {
		return "over 1e308 times its start"
	}
	return figure.Short(share) + " of its start"
}

// Point writes a point of a few entries to some significant digits.
func Point(x []float64, digits int) string {
	entries := make([]string, len(x))
	for i, entry := range x {
		entries[i] = figure.TrueMinus(strconv.FormatFloat(entry, 'g', digits, 64))
	}
	if len(x) == 1 {
		return entries[0]
	}
	return "(" + strings.Join(entries, ", ") + ")"
}

// pointInWords follows the mention of a point with its entries, if they are few.
func pointInWords(x []float64) string {
	if len(x) > 3 {
		return ""
	}
	return ", " + Point(x, 5)
}
