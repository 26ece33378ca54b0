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

// Dot is a · b. It is added in the same order natively and in a page, so that they agree even where
// a run depends on its last digits.
func Dot(a, b []float64) float64 {
	n := commonLength(a, b, b)
	if suitsAssembly(n) {
		return floats.Dot(a, b)
	} else if n > short {
		return longDot(a, b)
	}
	var sum, other float64
	xs, ys := blocks(a, n), blocks(b, n)
	for i := range xs {
		x, y := &xs[i], &ys[i]
		sum += (x[0][0]*y[0][0] + x[0][1]*y[0][1]) + (x[1][0]*y[1][0] + x[1][1]*y[1][1])
		other += (x[2][0]*y[2][0] + x[2][1]*y[2][1]) + (x[3][0]*y[3][0] + x[3][1]*y[3][1])
	}
	for i := afterBlocks(n); i < n; i++ {
		sum += a[i] * b[i]
	}
	return sum + other
}

// longDot adds in the order of gonum's assembly.
func longDot(a, b []float64) float64 {
	var sum, other pair
	n := commonLength(a, b, b)
	xs, ys := blocks(a, n), blocks(b, n)
	for i := range xs {
		x, y := &xs[i], &ys[i]
		sum = sum.Add(load(&x[0]).Mul(load(&y[0]))).Add(load(&x[2]).Mul(load(&y[2])))
		other = other.Add(load(&x[1]).Mul(load(&y[1]))).Add(load(&x[3]).Mul(load(&y[3])))
	}
	i := afterBlocks(n)
	if i+4 <= n {
		sum = sum.Add(load((*[2]float64)(a[i:])).Mul(load((*[2]float64)(b[i:]))))
		other = other.Add(load((*[2]float64)(a[i+2:])).Mul(load((*[2]float64)(b[i+2:]))))
		i += 4
	}
	for ; i < n; i++ {
		sum = addToLow(sum, a[i]*b[i])
	}
	return total(sum.Add(other))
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
