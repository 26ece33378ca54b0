package figure

import "slices"

// A Spread is the five-number summary of some values.
type Spread struct {
	Min, Lower, Median, Upper, Max float64
}

// SpreadOf summarises values, and is zero if there are none. Its quartiles interpolate, as R's and NumPy's do.
func SpreadOf(values []float64) Spread {
	if len(values) == 0 {
		return Spread{}
	}
	sorted, last := slices.Sorted(slices.Values(values)), len(values)-1
	quantile := func(share float64) float64 {
		position := share * float64(last)
		below := int(position)
		return sorted[below] + (position-float64(below))*(sorted[min(below+1, last)]-sorted[below])
	}
	return Spread{sorted[0], quantile(0.25), quantile(0.5), quantile(0.75), sorted[last]}
}
