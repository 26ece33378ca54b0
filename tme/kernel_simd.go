//go:build goexperiment.simd && wasm

package tme

import "simd/archsimd"

// lanes is one number from each of laneCount points, which the kernel treats alike.
// WebAssembly's vector instructions take two at once. See kernel_plain.go.
type lanes = archsimd.Float64x2

const laneCount = 2

func inEachLane(x float64) lanes            { return archsimd.BroadcastFloat64x2(x) }
func addLanes(sum float64, x lanes) float64 { return sum + x.GetElem(0) + x.GetElem(1) }
func storeLanes(dst []float64, x lanes)     { x.Store(dst) }

// oneColumn returns the first entries of two rows, of which the second starts at stride.
func oneColumn(rows []float64, stride int) lanes { return inEachLane(rows[0]).SetElem(1, rows[stride]) }

// fourColumns returns their first four entries.
func fourColumns(rows []float64, stride int) quad {
	x, y := (*[4]float64)(rows), (*[4]float64)(rows[stride:])
	return quad{
		archsimd.BroadcastFloat64x2(x[0]).SetElem(1, y[0]), archsimd.BroadcastFloat64x2(x[1]).SetElem(1, y[1]),
		archsimd.BroadcastFloat64x2(x[2]).SetElem(1, y[2]), archsimd.BroadcastFloat64x2(x[3]).SetElem(1, y[3]),
	}
}

// dots returns the dot products of a's four vectors with each of b's two, over b's
// padded length. A turn of a loop costs about as much as one of its lines.
func dots(a []quad, b []pair) (s, t quad) {
	for ; len(a) >= 16 && len(b) >= 16; a, b = a[16:], b[16:] {
		x, y := (*[16]quad)(a), (*[16]pair)(b)
		s, t = s.plus(product(&x[0], &y[0].a)), t.plus(product(&x[0], &y[0].b))
		s, t = s.plus(product(&x[1], &y[1].a)), t.plus(product(&x[1], &y[1].b))
		s, t = s.plus(product(&x[2], &y[2].a)), t.plus(product(&x[2], &y[2].b))
		s, t = s.plus(product(&x[3], &y[3].a)), t.plus(product(&x[3], &y[3].b))
		s, t = s.plus(product(&x[4], &y[4].a)), t.plus(product(&x[4], &y[4].b))
		s, t = s.plus(product(&x[5], &y[5].a)), t.plus(product(&x[5], &y[5].b))
		s, t = s.plus(product(&x[6], &y[6].a)), t.plus(product(&x[6], &y[6].b))
		s, t = s.plus(product(&x[7], &y[7].a)), t.plus(product(&x[7], &y[7].b))
		s, t = s.plus(product(&x[8], &y[8].a)), t.plus(product(&x[8], &y[8].b))
		s, t = s.plus(product(&x[9], &y[9].a)), t.plus(product(&x[9], &y[9].b))
		s, t = s.plus(product(&x[10], &y[10].a)), t.plus(product(&x[10], &y[10].b))
		s, t = s.plus(product(&x[11], &y[11].a)), t.plus(product(&x[11], &y[11].b))
		s, t = s.plus(product(&x[12], &y[12].a)), t.plus(product(&x[12], &y[12].b))
		s, t = s.plus(product(&x[13], &y[13].a)), t.plus(product(&x[13], &y[13].b))
		s, t = s.plus(product(&x[14], &y[14].a)), t.plus(product(&x[14], &y[14].b))
		s, t = s.plus(product(&x[15], &y[15].a)), t.plus(product(&x[15], &y[15].b))
	}
	for ; len(a) >= 4 && len(b) >= 4; a, b = a[4:], b[4:] {
		x, y := (*[4]quad)(a), (*[4]pair)(b)
		s, t = s.plus(product(&x[0], &y[0].a)), t.plus(product(&x[0], &y[0].b))
		s, t = s.plus(product(&x[1], &y[1].a)), t.plus(product(&x[1], &y[1].b))
		s, t = s.plus(product(&x[2], &y[2].a)), t.plus(product(&x[2], &y[2].b))
		s, t = s.plus(product(&x[3], &y[3].a)), t.plus(product(&x[3], &y[3].b))
	}
	return s, t
}

// product is [quad.times] with the loads inside it. Outside, the compiler would move all of a
// loop's loads to its start, and run out of registers.
func product(q *quad, k *lanes) quad { return quad{q.a.Mul(*k), q.b.Mul(*k), q.c.Mul(*k), q.d.Mul(*k)} }
