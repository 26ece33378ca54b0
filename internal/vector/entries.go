package vector

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// AddScaled adds t v to dst.
func AddScaled(dst []float64, t float64, v []float64) {
	if suitsAssembly(len(dst)) {
		floats.AddScaled(dst, t, v)
		return
	}
	n := commonLength(dst, v, v)
	ds, xs := blocks(dst, n), blocks(v, n)
	factor := twice(t)
	for i := range ds {
		d, x := &ds[i], &xs[i]
		load(&d[0]).Add(factor.Mul(load(&x[0]))).StoreArray(&d[0])
		load(&d[1]).Add(factor.Mul(load(&x[1]))).StoreArray(&d[1])
		load(&d[2]).Add(factor.Mul(load(&x[2]))).StoreArray(&d[2])
		load(&d[3]).Add(factor.Mul(load(&x[3]))).StoreArray(&d[3])
	}
	for i := afterBlocks(n); i < n; i++ {
		dst[i] += t * v[i]
	}
}

// AddScaledDifference adds t (a − b) to dst.
func AddScaledDifference(dst []float64, t float64, a, b []float64) {
	n := commonLength(dst, a, b)
	ds, xs, ys := blocks(dst, n), blocks(a, n), blocks(b, n)
	factor := twice(t)
	for i := range ds {
		d, x, y := &ds[i], &xs[i], &ys[i]
		load(&d[0]).Add(factor.Mul(load(&x[0]).Sub(load(&y[0])))).StoreArray(&d[0])
		load(&d[1]).Add(factor.Mul(load(&x[1]).Sub(load(&y[1])))).StoreArray(&d[1])
		load(&d[2]).Add(factor.Mul(load(&x[2]).Sub(load(&y[2])))).StoreArray(&d[2])
		load(&d[3]).Add(factor.Mul(load(&x[3]).Sub(load(&y[3])))).StoreArray(&d[3])
	}
	for i := afterBlocks(n); i < n; i++ {
		dst[i] += t * (a[i] - b[i])
	}
}

// Scale sets dst to t v.
func Scale(dst []float64, t float64, v []float64) {
	if suitsAssembly(len(dst)) {
		floats.ScaleTo(dst, t, v)
		return
	}
	n := commonLength(dst, v, v)
	ds, xs := blocks(dst, n), blocks(v, n)
	factor := twice(t)
	for i := range ds {
		d, x := &ds[i], &xs[i]
		factor.Mul(load(&x[0])).StoreArray(&d[0])
		factor.Mul(load(&x[1])).StoreArray(&d[1])
		factor.Mul(load(&x[2])).StoreArray(&d[2])
		factor.Mul(load(&x[3])).StoreArray(&d[3])
	}
	for i := afterBlocks(n); i < n; i++ {
		dst[i] = t * v[i]
	}
}

// Sub sets dst to a − b, and returns it.
func Sub(dst, a, b []float64) []float64 {
	if suitsAssembly(len(dst)) {
		return floats.SubTo(dst, a, b)
	}
	n := commonLength(dst, a, b)
	ds, xs, ys := blocks(dst, n), blocks(a, n), blocks(b, n)
	for i := range ds {
		d, x, y := &ds[i], &xs[i], &ys[i]
		load(&x[0]).Sub(load(&y[0])).StoreArray(&d[0])
		load(&x[1]).Sub(load(&y[1])).StoreArray(&d[1])
		load(&x[2]).Sub(load(&y[2])).StoreArray(&d[2])
		load(&x[3]).Sub(load(&y[3])).StoreArray(&d[3])
	}
	for i := afterBlocks(n); i < n; i++ {
		dst[i] = a[i] - b[i]
	}
	return dst
}

// Mul sets dst to the products of a's and b's entries.
func Mul(dst, a, b []float64) {
	n := commonLength(dst, a, b)
	ds, xs, ys := blocks(dst, n), blocks(a, n), blocks(b, n)
	for i := range ds {
		d, x, y := &ds[i], &xs[i], &ys[i]
		load(&x[0]).Mul(load(&y[0])).StoreArray(&d[0])
		load(&x[1]).Mul(load(&y[1])).StoreArray(&d[1])
		load(&x[2]).Mul(load(&y[2])).StoreArray(&d[2])
		load(&x[3]).Mul(load(&y[3])).StoreArray(&d[3])
	}
	for i := afterBlocks(n); i < n; i++ {
		dst[i] = a[i] * b[i]
	}
}

func rotate(a, b []float64, cos, sin float64) {
	n := commonLength(a, b, b)
	xs, ys := blocks(a, n), blocks(b, n)
	c, s := twice(cos), twice(sin)
	for i := range xs {
		x, y := &xs[i], &ys[i]
		p, q := load(&x[0]), load(&y[0])
		c.Mul(p).Add(s.Mul(q)).StoreArray(&x[0])
		c.Mul(q).Sub(s.Mul(p)).StoreArray(&y[0])
		p, q = load(&x[1]), load(&y[1])
		c.Mul(p).Add(s.Mul(q)).StoreArray(&x[1])
		c.Mul(q).Sub(s.Mul(p)).StoreArray(&y[1])
		p, q = load(&x[2]), load(&y[2])
		c.Mul(p).Add(s.Mul(q)).StoreArray(&x[2])
		c.Mul(q).Sub(s.Mul(p)).StoreArray(&y[2])
		p, q = load(&x[3]), load(&y[3])
		c.Mul(p).Add(s.Mul(q)).StoreArray(&x[3])
		c.Mul(q).Sub(s.Mul(p)).StoreArray(&y[3])
	}
	for i := afterBlocks(n); i < n; i++ {
		a[i], b[i] = cos*a[i]+sin*b[i], cos*b[i]-sin*a[i]
	}
}

// RaiseToSizes raises each entry of images to |x + f|, and each of steps to |f|, where those are larger.
// None may be NaN.
func RaiseToSizes(images, steps, x, f []float64) {
	n := commonLength(images, steps, x)
	commonLength(x, f, f)
	ms, ss, xs, fs := blocks(images, n), blocks(steps, n), blocks(x, n), blocks(f, n)
	for i := range ms {
		m, s, x, f := &ms[i], &ss[i], &xs[i], &fs[i]
		raise(&m[0], load(&x[0]).Add(load(&f[0])))
		raise(&s[0], load(&f[0]))
		raise(&m[1], load(&x[1]).Add(load(&f[1])))
		raise(&s[1], load(&f[1]))
		raise(&m[2], load(&x[2]).Add(load(&f[2])))
		raise(&s[2], load(&f[2]))
		raise(&m[3], load(&x[3]).Add(load(&f[3])))
		raise(&s[3], load(&f[3]))
	}
	for i := afterBlocks(n); i < n; i++ {
		raiseOne(&images[i], x[i]+f[i])
		raiseOne(&steps[i], f[i])
	}
}

// raiseOne is quicker than the built-in max, which takes care over NaN and −0.
func raiseOne(record *float64, x float64) {
	if size := math.Abs(x); size > *record {
		*record = size
	}
}
