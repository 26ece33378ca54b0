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

// Dot is a · b. A short one is added in the same order natively and in a page, so that they agree
// even where a small problem's run depends on its last digits. Saved links rest on these orders.
func Dot(a, b []float64) float64 {
	n := commonLength(a, b, b)
	if suitsAssembly(n) {
		return floats.Dot(a, b)
	}
	var sum, other float64
	xs, ys := blocks(a, n), blocks(b, n)
	for i := range xs {
		x, y := &xs[i], &ys[i]
		sum += total(load(&x[0]).Mul(load(&y[0]))) + total(load(&x[1]).Mul(load(&y[1])))
		other += total(load(&x[2]).Mul(load(&y[2]))) + total(load(&x[3]).Mul(load(&y[3])))
	}
	for i := afterBlocks(n); i < n; i++ {
		sum += a[i] * b[i]
	}
	return sum + other
}

// RemainderDots returns the dot products of the remainders a − s v and b − t v, with themselves
// and with each other, without storing them.
func RemainderDots(a []float64, s float64, b []float64, t float64, v []float64) (aa, ab, bb float64) {
	i, n := 0, commonLength(a, b, v)
	for ; i+4 <= n && n >= blockSize; i += 4 {
		x, y, z := (*[4]float64)(a[i:]), (*[4]float64)(b[i:]), (*[4]float64)(v[i:])
		a0, a1, a2, a3 := x[0]-s*z[0], x[1]-s*z[1], x[2]-s*z[2], x[3]-s*z[3]
		b0, b1, b2, b3 := y[0]-t*z[0], y[1]-t*z[1], y[2]-t*z[2], y[3]-t*z[3]
		aa += (a0*a0 + a1*a1) + (a2*a2 + a3*a3)
		ab += (a0*b0 + a1*b1) + (a2*b2 + a3*b3)
		bb += (b0*b0 + b1*b1) + (b2*b2 + b3*b3)
	}
	for ; i < n; i++ {
		a0, b0 := a[i]-s*v[i], b[i]-t*v[i]
		aa, ab, bb = aa+a0*a0, ab+a0*b0, bb+b0*b0
	}
	return aa, ab, bb
}
