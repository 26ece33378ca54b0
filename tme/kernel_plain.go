//go:build !(goexperiment.simd && wasm)

package tme

// lanes is one number from each of laneCount points, which the kernel treats alike.
// Without vector instructions that is a single number. See kernel_simd.go.
type lanes float64

const laneCount = 1

func (x lanes) Add(y lanes) lanes { return x + y }
func (x lanes) Sub(y lanes) lanes { return x - y }
func (x lanes) Mul(y lanes) lanes { return x * y }

func inEachLane(x float64) lanes            { return lanes(x) }
func addLanes(sum float64, x lanes) float64 { return sum + float64(x) }
func storeLanes(dst []float64, x lanes)     { dst[0] = float64(x) }

// oneColumn returns the first entry of a row.
func oneColumn(rows []float64, _ int) lanes { return lanes(rows[0]) }

// fourColumns returns the first four entries of a row.
func fourColumns(rows []float64, _ int) quad {
	x := (*[4]float64)(rows)
	return quad{lanes(x[0]), lanes(x[1]), lanes(x[2]), lanes(x[3])}
}

// dots returns the dot products of a's four vectors with each of b's two, over b's
// padded length. Rolled up, the loop would take twice as long.
func dots(a []quad, b []pair) (s, t quad) {
	for ; len(a) >= 4 && len(b) >= 4; a, b = a[4:], b[4:] {
		x, y := (*[4]quad)(a), (*[4]pair)(b)
		s = quad{s.a + x[0].a*y[0].a, s.b + x[0].b*y[0].a, s.c + x[0].c*y[0].a, s.d + x[0].d*y[0].a}
		t = quad{t.a + x[0].a*y[0].b, t.b + x[0].b*y[0].b, t.c + x[0].c*y[0].b, t.d + x[0].d*y[0].b}
		s = quad{s.a + x[1].a*y[1].a, s.b + x[1].b*y[1].a, s.c + x[1].c*y[1].a, s.d + x[1].d*y[1].a}
		t = quad{t.a + x[1].a*y[1].b, t.b + x[1].b*y[1].b, t.c + x[1].c*y[1].b, t.d + x[1].d*y[1].b}
		s = quad{s.a + x[2].a*y[2].a, s.b + x[2].b*y[2].a, s.c + x[2].c*y[2].a, s.d + x[2].d*y[2].a}
		t = quad{t.a + x[2].a*y[2].b, t.b + x[2].b*y[2].b, t.c + x[2].c*y[2].b, t.d + x[2].d*y[2].b}
		s = quad{s.a + x[3].a*y[3].a, s.b + x[3].b*y[3].a, s.c + x[3].c*y[3].a, s.d + x[3].d*y[3].a}
		t = quad{t.a + x[3].a*y[3].b, t.b + x[3].b*y[3].b, t.c + x[3].c*y[3].b, t.d + x[3].d*y[3].b}
	}
	return s, t
}
