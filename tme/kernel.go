package tme

// Nearly all of the estimator's time goes to the O(np²) products in gram.go and triangle.go. They
// share one register-blocked kernel, because gonum has no fast path in WebAssembly. Each packs its
// vectors in fours and twos, interleaved and padded with zeros, so that the kernel reads at fixed
// offsets and meets no ragged edge. The kernel itself, dots, is in kernel_plain.go and kernel_simd.go.

// These are structs because the compiler keeps those in registers, and arrays in memory.
type (
	quad struct{ a, b, c, d lanes }
	pair struct{ a, b lanes }
)

func (q quad) times(k lanes) quad { return quad{q.a.Mul(k), q.b.Mul(k), q.c.Mul(k), q.d.Mul(k)} }
func (q quad) plus(r quad) quad   { return quad{q.a.Add(r.a), q.b.Add(r.b), q.c.Add(r.c), q.d.Add(r.d)} }
func (q quad) minus(r quad) quad  { return quad{q.a.Sub(r.a), q.b.Sub(r.b), q.c.Sub(r.c), q.d.Sub(r.d)} }
func (q quad) by(r quad) quad     { return quad{q.a.Mul(r.a), q.b.Mul(r.b), q.c.Mul(r.c), q.d.Mul(r.d)} }

// padded rounds a length up to the kernel's stride.
func padded(n int) int { return (n + 3) &^ 3 }

// window returns count rows' worth of a row-major list, from row first, and four entries more for
// [fourColumns] to run over. Past the end there are zeros.
func window(data []float64, cols, first, count int) []float64 {
	rest, length := data[first*cols:], count*cols+4
	if len(rest) >= length {
		return rest
	}
	return append(make([]float64, 0, length), rest...)[:length]
}
