package tme

import (
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// median reorders values.
func median(values []float64) float64 {
	low, high := middle(values)
	if low == high {
		return low
	}
	return low/2 + high/2
}

// middle returns the two middle values, which of an odd number are the same one. It reorders values.
func middle(values []float64) (low, high float64) {
	half := len(values) / 2
	selectNth(values, half)
	if len(values)%2 == 1 {
		return values[half], values[half]
	}
	return floats.Max(values[:half]), values[half]
}

// selectNth puts values[n] where sorting would, with none larger before it. It is Hoare's quickselect.
func selectNth(values []float64, n int) {
	// The limit on rounds keeps an unlucky order from taking quadratic time.
	for rounds := 2 * bits.Len(uint(len(values))); rounds > 0 && len(values) > 12; rounds-- {
		if cut := partition(values); n < cut {
			values = values[:cut]
		} else {
			values, n = values[cut:], n-cut
		}
	}
	slices.Sort(values)
}

// partition reorders values so that none before cut is larger than any from there on.
func partition(values []float64) (cut int) {
	quartiles := [3]float64{values[len(values)/4], values[len(values)/2], values[len(values)/4*3]}
	slices.Sort(quartiles[:])
	pivot := quartiles[1]
	for i, j := 0, len(values)-1; ; i, j = i+1, j-1 {
		for values[i] < pivot {
			i++
		}
		for values[j] > pivot {
			j--
		}
		if i >= j {
			return i
		}
		values[i], values[j] = values[j], values[i]
	}
}
