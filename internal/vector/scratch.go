package vector

import "gonum.org/v1/gonum/floats"

// A Scratch is room for the loops that gonum's assembly lacks. Several of its passes over a piece
// that stays in the cache are quicker than one pass in Go, and give the same result.
type Scratch []float64

const pieceSize = 512

// NewScratch returns room for vectors of length n. It is empty where it would not help.
func NewScratch(n int) Scratch {
	if !suitsAssembly(n) {
		return nil
	}
	return make(Scratch, min(n, pieceSize))
}

// AddScaledDifference adds t (a − b) to dst.
func (s Scratch) AddScaledDifference(dst []float64, t float64, a, b []float64) {
	if !suitsAssembly(len(dst)) {
		AddScaledDifference(dst, t, a, b)
		return
	}
	for from, n := 0, commonLength(dst, a, b); from < n; from += len(s) {
		to := min(from+len(s), n)
		AddScaled(dst[from:to], t, Sub(s[:to-from], a[from:to], b[from:to]))
	}
}

// Rotate sets a to cos a + sin b, and b to cos b − sin a.
func (s Scratch) Rotate(a, b []float64, cos, sin float64) {
	if !suitsAssembly(len(a)) {
		rotate(a, b, cos, sin)
		return
	}
	for from, n := 0, commonLength(a, b, b); from < n; from += len(s) {
		to := min(from+len(s), n)
		x, y, sinY := a[from:to], b[from:to], s[:to-from]
		floats.ScaleTo(sinY, sin, y)
		floats.Scale(cos, y)
		floats.AddScaled(y, -sin, x)
		floats.AddScaledTo(x, sinY, cos, x)
	}
}
