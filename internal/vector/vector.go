// Package vector holds the few loops over vectors in which an iteration spends its time.
package vector

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// Norm is ‖v‖₂. It takes the slower, scaled route only where squares over- or underflow.
func Norm(v []float64) float64 {
	if squared := Dot(v, v); squared > 1e-250 && squared < 1e250 {
		return math.Sqrt(squared)
	}
	return floats.Norm(v, 2)
}

// Dot is a · b.
func Dot(a, b []float64) float64 { return floats.Dot(a, b) }

// AddScaled adds t v to dst.
func AddScaled(dst []float64, t float64, v []float64) { floats.AddScaled(dst, t, v) }

// Sub sets dst to a − b, and returns it.
func Sub(dst, a, b []float64) []float64 { return floats.SubTo(dst, a, b) }

// Mul sets dst to the products of a's and b's entries.
func Mul(dst, a, b []float64) { floats.MulTo(dst, a, b) }
