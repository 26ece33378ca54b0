package jacobian

import (
	"context"
	"math"

	"gonum.org/v1/gonum/mat"
)

// maxBalanced is the most variables for which an affine map's matrix is formed in order to balance it.
const maxBalanced = 500

// balancing returns the logarithms of units for the variables in which entries that mirror each
// other have the same size, as far as a spanning tree can arrange it. New units leave the eigenvalues
// alone, and may make them far less sensitive to rounding. All are 0 unless the matrix gets smaller.
func balancing(matrix *mat.Dense) []float64 {
	n, _ := matrix.Dims()
	scales, reached := make([]float64, n), make([]bool, n)
	for root := range n {
		if reached[root] {
			continue
		}
		reached[root] = true
		for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
			r := queue[0]
			for c := range n {
				if there, back := matrix.At(r, c), matrix.At(c, r); !reached[c] && there != 0 && back != 0 {
					scales[c], reached[c] = scales[r]+math.Log(math.Abs(back/there))/2, true
					queue = append(queue, c)
				}
			}
		}
	}
	if !(rescaled(matrix, scales).Norm(2) < matrix.Norm(2)) {
		clear(scales)
	}
	return scales
}

// rescaled is the matrix in the units that [balancing] gives.
func rescaled(matrix *mat.Dense, scales []float64) *mat.Dense {
	var result mat.Dense
	result.Apply(func(r, c int, entry float64) float64 {
		if entry == 0 { // whose factor may overflow
			return 0
		}
		return entry * math.Exp(scales[c]-scales[r])
	}, matrix)
	return &result
}

// symmetricTwin returns a symmetric Jacobian with the same eigenvalues, or nil if balancing finds none.
func (j *Jacobian) symmetricTwin(ctx context.Context) (*Jacobian, error) {
	if j.differences != nil || j.n > maxBalanced {
		return nil, nil
	}
	matrix, _, err := j.entries(ctx)
	if err != nil {
		return nil, err
	}
	twin := &Jacobian{n: j.n, product: productWith(rescaled(matrix, balancing(matrix))), leastNoise: j.leastNoise, noise: j.noise}
	if symmetric, err := twin.looksSymmetric(ctx); !symmetric {
		return nil, err
	}
	return twin, nil
}
