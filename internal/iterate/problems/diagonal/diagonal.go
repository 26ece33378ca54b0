// Package diagonal is the explorer's map. It stands apart from the table of problems, whose
// matrices would swell the explorer's program.
package diagonal

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/vector"
)

// Map is q(x) = Wx + Bend (x∘x)/(1 + ‖x‖²), for a diagonal W. While Bend ≤ 1 − ‖W‖ its
// only fixed point is 0, where its Jacobian is W.
type Map struct {
	Eigenvalues []float64
	Bend        float64
}

// Apply evaluates the map.
func (q Map) Apply(dst, x []float64) {
	vector.Mul(dst, q.Eigenvalues, x)
	if q.Bend == 0 {
		return
	}
	shrink := 1 / math.Hypot(1, vector.Norm(x)) // applied before squaring, so that nothing overflows
	for i, xi := range x {
		dst[i] += q.Bend * (xi * shrink) * (xi * shrink)
	}
}
