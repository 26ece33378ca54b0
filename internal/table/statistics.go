package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"
)

// A run is the running totals of some cells of a column.
type run struct {
	count                int
	sum, least, greatest float64
}

// add runs for every cell, so it does without min and max, which in WebAssembly are calls.
func (r *run) add(x float64) {
	if math.IsNaN(x) {
		return
	}
	if r.count == 0 || x < r.least {
		r.least = x
	}
	if r.count == 0 || x > r.greatest {
		r.greatest = x
	}
	r.count, r.sum = r.count+1, r.sum+x
}

func (r *run) join(other run) {
	if r.count == 0 {
		*r = other
	} else if other.count > 0 {
		*r = run{r.count + other.count, r.sum + other.sum, min(r.least, other.least), max(r.greatest, other.greatest)}
	}
}

func (r run) mean() float64 { return r.sum / float64(r.count) }

// otherStatistics returns what else people write below some values: the least and the greatest first, then
// quartiles, the count, deviations, the variance and the standard error. It reorders the values.
func otherStatistics(values []float64) []float64 {
	slices.Sort(values)
	n := float64(len(values))
	quantile := func(share float64) float64 {
		at, beyond := math.Modf(share * (n - 1))
		return values[int(at)] + beyond*(values[min(int(at)+1, len(values)-1)]-values[int(at)])
	}
	found := []float64{quantile(0), quantile(1), quantile(0.25), quantile(0.5), quantile(0.75), n}
	floats.AddConst(-floats.Sum(values)/n, values)
	deviation := floats.Norm(values, 2) / math.Sqrt(n-1)
	return append(found, deviation, deviation*math.Sqrt((n-1)/n), deviation*deviation, deviation/math.Sqrt(n))
}

// lastDigit is the value of the last digit that x needs, such as 0.01 for 1.25 and 100 for 300.
func lastDigit(x float64) float64 {
	if x == 0 || math.IsNaN(x) {
		return math.Inf(1)
	}
	digits, exponent, _ := strings.Cut(strconv.FormatFloat(math.Abs(x), 'e', 14, 64), "e") // a spreadsheet keeps 15 digits
	power, _ := strconv.Atoi(exponent)
	return math.Pow10(power - max(0, len(strings.TrimRight(digits, "0"))-2))
}

// Spaced returns at most n of the items, evenly spaced.
func Spaced[T any](items []T, n int) []T {
	some := make([]T, min(n, len(items)))
	for k := range some {
		some[k] = items[k*len(items)/len(some)]
	}
	return some
}
