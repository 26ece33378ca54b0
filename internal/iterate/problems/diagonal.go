package problems

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/vector"
)

// Diagonal is the map q(x) = Wx + Bend (x∘x)/(1 + ‖x‖²), for a diagonal W. While Bend ≤ 1 − ‖W‖ its
// only fixed point is 0, where its Jacobian is W.
type Diagonal struct {
	Eigenvalues []float64
	Bend        float64
}

// Apply evaluates the map.
func (q Diagonal) Apply(dst, x []float64) {
	vector.Mul(dst, q.Eigenvalues, x)
	if q.Bend == 0 {
		return
	}
	shrink := 1 / math.Hypot(1, vector.Norm(x)) // applied before squaring, so that nothing overflows
	for i, xi := range x {
		dst[i] += q.Bend * (xi * shrink) * (xi * shrink)
	}
}
