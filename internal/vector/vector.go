// Package vector holds the few loops over vectors in which an iteration spends its time.
//
// Go's WebAssembly back end pays heavily for each turn of a loop, so the loops take a block of
// entries at a time. What is left over, and so all of a short vector, is taken in order.
//
// Every function panics if its vectors' lengths differ. dst may be one of the other arguments.
package vector

import (
	"math"
	"runtime"

	"gonum.org/v1/gonum/floats"
)

// hasAssembly is whether gonum's loops are faster than those here.
const hasAssembly = runtime.GOARCH == "amd64"

const blockSize = 8

// A block's entries need no bounds checks.
type block = [blockSize]float64

// Norm is ‖v‖₂. It takes the slower, scaled route only where squares over- or underflow.
func Norm(v []float64) float64 {
	if squared := Dot(v, v); squared > 1e-250 && squared < 1e250 {
		return math.Sqrt(squared)
	}
	return floats.Norm(v, 2)
}

// Finite reports whether x is neither infinite nor NaN.
func Finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// Dot is a · b. A short one is added in the same order natively and in a page, so that they agree
// even where a small problem's run depends on its last digits.
func Dot(a, b []float64) float64 {
	if hasAssembly && len(a) > 32 {
		return floats.Dot(a, b)
	}
	return dot(a, b)
}

func dot(a, b []float64) float64 {
	var sum, other float64
	i, n := 0, commonLength(a, b, b)
	for ; i+blockSize <= n; i += blockSize {
		x, y := (*block)(a[i:]), (*block)(b[i:])
		sum += (x[0]*y[0] + x[1]*y[1]) + (x[2]*y[2] + x[3]*y[3])
		other += (x[4]*y[4] + x[5]*y[5]) + (x[6]*y[6] + x[7]*y[7])
	}
	for ; i < n; i++ {
		sum += a[i] * b[i]
	}
	return sum + other
}

// AddScaled adds t v to dst.
func AddScaled(dst []float64, t float64, v []float64) {
	if hasAssembly {
		floats.AddScaled(dst, t, v)
	} else {
		addScaled(dst, t, v)
	}
}

func addScaled(dst []float64, t float64, v []float64) {
	i, n := 0, commonLength(dst, v, v)
	for ; i+blockSize <= n; i += blockSize {
		d, x := (*block)(dst[i:]), (*block)(v[i:])
		d[0], d[1], d[2], d[3] = d[0]+t*x[0], d[1]+t*x[1], d[2]+t*x[2], d[3]+t*x[3]
		d[4], d[5], d[6], d[7] = d[4]+t*x[4], d[5]+t*x[5], d[6]+t*x[6], d[7]+t*x[7]
	}
	for ; i < n; i++ {
		dst[i] += t * v[i]
	}
}

// AddScaledDifference adds t (a − b) to dst.
func AddScaledDifference(dst []float64, t float64, a, b []float64) {
	i, n := 0, commonLength(dst, a, b)
	for ; i+blockSize <= n; i += blockSize {
		d, x, y := (*block)(dst[i:]), (*block)(a[i:]), (*block)(b[i:])
		d[0], d[1] = d[0]+t*(x[0]-y[0]), d[1]+t*(x[1]-y[1])
		d[2], d[3] = d[2]+t*(x[2]-y[2]), d[3]+t*(x[3]-y[3])
		d[4], d[5] = d[4]+t*(x[4]-y[4]), d[5]+t*(x[5]-y[5])
		d[6], d[7] = d[6]+t*(x[6]-y[6]), d[7]+t*(x[7]-y[7])
	}
	for ; i < n; i++ {
		dst[i] += t * (a[i] - b[i])
	}
}

// Scale sets dst to t v.
func Scale(dst []float64, t float64, v []float64) {
	i, n := 0, commonLength(dst, v, v)
	for ; i+blockSize <= n; i += blockSize {
		d, x := (*block)(dst[i:]), (*block)(v[i:])
		d[0], d[1], d[2], d[3] = t*x[0], t*x[1], t*x[2], t*x[3]
		d[4], d[5], d[6], d[7] = t*x[4], t*x[5], t*x[6], t*x[7]
	}
	for ; i < n; i++ {
		dst[i] = t * v[i]
	}
}

// Sub sets dst to a − b, and returns it.
func Sub(dst, a, b []float64) []float64 {
	i, n := 0, commonLength(dst, a, b)
	for ; i+blockSize <= n; i += blockSize {
		d, x, y := (*block)(dst[i:]), (*block)(a[i:]), (*block)(b[i:])
		d[0], d[1], d[2], d[3] = x[0]-y[0], x[1]-y[1], x[2]-y[2], x[3]-y[3]
		d[4], d[5], d[6], d[7] = x[4]-y[4], x[5]-y[5], x[6]-y[6], x[7]-y[7]
	}
	for ; i < n; i++ {
		dst[i] = a[i] - b[i]
	}
	return dst
}

// Mul sets dst to the products of a's and b's entries.
func Mul(dst, a, b []float64) {
	i, n := 0, commonLength(dst, a, b)
	for ; i+blockSize <= n; i += blockSize {
		d, x, y := (*block)(dst[i:]), (*block)(a[i:]), (*block)(b[i:])
		d[0], d[1], d[2], d[3] = x[0]*y[0], x[1]*y[1], x[2]*y[2], x[3]*y[3]
		d[4], d[5], d[6], d[7] = x[4]*y[4], x[5]*y[5], x[6]*y[6], x[7]*y[7]
	}
	for ; i < n; i++ {
		dst[i] = a[i] * b[i]
	}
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

func commonLength(a, b, c []float64) int {
	if len(a) != len(b) || len(a) != len(c) {
		panic("vector: the lengths differ")
	}
	return len(a)
}
