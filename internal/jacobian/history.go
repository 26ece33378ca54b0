package jacobian

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/mat"
)

// A History holds the latest moves of a run, and the moves of their images. Each pair is nearly a product with the Jacobian.
type History struct {
	moves, imageMoves [][]float64 // the newest first, scaled so that each move has length 1
	x, image          []float64
}

// Add takes the run's next point and its image.
func (h *History) Add(x, image []float64) {
	if !finite(x) || !finite(image) {
		return
	}
	if h.x != nil {
		move, imageMove := vector.Sub(h.x, x, h.x), vector.Sub(h.image, image, h.image)
		if length := normalize(move); length > 1e-11*vector.Norm(x) { // or it is mostly rounding
			vector.Scale(imageMove, 1/length, imageMove)
			kept := min(len(h.moves), 39, 4<<20/len(x))
			h.moves, h.imageMoves = slices.Insert(h.moves[:kept], 0, move), slices.Insert(h.imageMoves[:kept], 0, imageMove)
		}
	}
	h.x, h.image = slices.Clone(x), slices.Clone(image)
}

// Radius estimates the spectral radius, with no evaluation. It is the largest Ritz value on the span of the latest
// moves, for the number of them that makes it most nearly an eigenvalue. Older moves would bring in what is nonlinear.
func (h *History) Radius() (radius float64, found bool) {
	m := len(h.moves)
	if m == 0 {
		return 0, false
	}
	gram, mixed, images := mat.NewSymDense(m, nil), mat.NewDense(m, m, nil), mat.NewSymDense(m, nil)
	for i := range m {
		for j := range m {
			if mixed.Set(i, j, vector.Dot(h.moves[i], h.imageMoves[j])); j <= i {
				gram.SetSym(i, j, vector.Dot(h.moves[i], h.moves[j]))
				images.SetSym(i, j, vector.Dot(h.imageMoves[i], h.imageMoves[j]))
			}
		}
	}
	least := 0.2
	for k := 1; k <= m; k++ {
		if size, miss := largestRitz(gram.SliceSym(0, k), mixed.Slice(0, k, 0, k), images.SliceSym(0, k)); miss < least {
			radius, least, found = size, miss, true
		}
	}
	return radius, found
}

// largestRitz takes XᵀX, XᵀJX and (JX)ᵀJX. miss is the length of Jv − θv, relative to that of θv.
func largestRitz(gram mat.Symmetric, mixed, images mat.Matrix) (size, miss float64) {
	var axes mat.EigenSym
	if !axes.Factorize(gram, true) {
		return 0, math.Inf(1)
	}
	var basis, projected, squared mat.Dense
	axes.VectorsTo(&basis)
	weights := axes.Values(nil)
	basis.Apply(func(_, j int, entry float64) float64 {
		if weights[j] < 1e-9 { // the moves hardly span this direction
			return 0
		}
		return entry / math.Sqrt(weights[j])
	}, &basis)
	projected.Product(basis.T(), mixed, &basis)
	squared.Product(basis.T(), images, &basis)
	var eigen mat.Eigen
	if !eigen.Factorize(&projected, mat.EigenRight) {
		return 0, math.Inf(1)
	}
	var vectors mat.CDense
	eigen.VectorsTo(&vectors)
	largest, imageLength := 0, 0.0
	for i, value := range eigen.Values(nil) {
		if cmplx.Abs(value) > size {
			largest, size = i, cmplx.Abs(value)
		}
	}
	for i := range weights {
		for j := range weights {
			imageLength += squared.At(i, j) * real(cmplx.Conj(vectors.At(i, largest))*vectors.At(j, largest))
		}
	}
	return size, math.Sqrt(math.Abs(imageLength-size*size)) / size
}
