package study

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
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

// pointInWords follows the mention of a run's last point with its entries, if they are few.
func pointInWords(run *iterate.Run) string {
	if len(run.X) > 3 {
		return ""
	}
	x := slices.Clone(run.X)
	for i := range x {
		if math.Abs(x[i]) < 100*run.Residuals[run.Last()] { // the run cannot tell it from 0
			x[i] = 0
		}
	}
	return ", " + Point(x, 5)
}
