package jacobian

import (
	"context"
	"slices"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/mat"
)

// maxBasisEntries keeps a stored basis within 144 MB.
const maxBasisEntries = 18_000_000

// project is Arnoldi's process. It returns the Jacobian in an orthonormal basis of start, J start,
// J² start and so on, and the length of the last product's part outside that space. It stops early
// if that part is negligible. start must not be 0.
func (j *Jacobian) project(ctx context.Context, start []float64, steps int) (h *mat.Dense, outside float64, err error) {
	steps = max(1, min(steps, j.n, maxBasisEntries/j.n))
	h = mat.NewDense(steps, steps, nil)
	basis := [][]float64{slices.Clone(start)}
	normalize(basis[0])
	size := 0.0
	for k := 0; ; k++ {
		next := make([]float64, j.n)
		if err := j.times(ctx, next, basis[k]); err != nil {
			return nil, 0, err
		}
		size = max(size, vector.Norm(next))
		for range 2 { // the second pass removes what cancellation left of the first
			for i, v := range basis {
				along := vector.Dot(v, next)
				vector.AddScaled(next, -along, v)
				h.Set(i, k, h.At(i, k)+along)
			}
			if err := ctx.Err(); err != nil {
				return nil, 0, err
			}
		}
		if outside = normalize(next); outside <= j.noise*size || k+1 == steps {
			return mat.DenseCopyOf(h.Slice(0, k+1, 0, k+1)), outside, nil
		}
		h.Set(k+1, k, outside)
		basis = append(basis, next)
	}
}
