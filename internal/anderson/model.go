package anderson

import (
	"math/cmplx"
	"slices"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/lapack"
	"gonum.org/v1/gonum/lapack/gonum"
)

// A model is what a window knows of the Jacobian J, for no evaluation of the map.
//
// Differences of points and of residuals have ΔX = (J − I)⁻¹ ΔF. So with ΔF = QR, the small matrix
// H = Qᵀ ΔX R⁻¹ is (J − I)⁻¹ as the window sees it, and an eigenvalue h of H stands for 1 + 1/h of J.
// Fitting it costs O(nm²).
type model struct {
	matrix           []float64 // Hᵀ, by rows
	real, imag, work []float64
}

func newModel(size int) model {
	return model{make([]float64, size*size), make([]float64, size), make([]float64, size), make([]float64, size)}
}

// fit finds H, and returns its size. That is 0 if there is no model.
func (m *model) fit(w *window, damping float64) int {
	size := w.differences.cols
	if size > len(m.real) {
		*m = newModel(2 * size)
	}
	column := func(j int) []float64 { return m.matrix[j*size:][:size] }
	for j := range size {
		w.differences.project(column(j), w.moved(j, damping))
		r := w.differences.r[j]
		for i := range j {
			vector.AddScaled(column(j), -r[i], column(i))
		}
		vector.Scale(column(j), 1/r[j], column(j))
	}
	if !vector.Finite(vector.Norm(m.matrix[:size*size])) {
		return 0
	}
	return size
}

// pushesAway reports whether J − I has an eigenvalue with a positive real part. No damping would
// then let the plain iteration reach the fixed point that the window aims at.
func (m *model) pushesAway(w *window, damping float64) bool {
	size := m.fit(w, damping)
	if size == 0 {
		return false
	}
	var routines gonum.Implementation
	routines.Dgehd2(size, 0, size-1, m.matrix, size, m.real[:size-1], m.work)
	unconverged := routines.Dlahqr(false, false, size, 0, size-1, m.matrix, size, m.real[:size], m.imag[:size], 0, 0, nil, 1)
	return unconverged == 0 && slices.Max(m.real[:size]) > 0
}

// A mode is an eigenvalue of H, with its condition number and the parts of its unit eigenvector.
type mode struct {
	value     complex128
	condition float64
	re, im    []float64
}

// modes lists one of each conjugate pair. It calls LAPACK itself, since importing gonum's mat would
// add to the explorer's program.
func (m *model) modes(w *window, damping float64) (modes []mode) {
	size := m.fit(w, damping)
	// Those of Hᵀ, by columns. So the left ones belong to H's conjugate eigenvalues, on the right.
	left, right, work := make([]float64, size*size), make([]float64, size*size), make([]float64, 4*size)
	if size == 0 || (gonum.Implementation{}).Dgeev(lapack.LeftEVCompute, lapack.RightEVCompute, size, m.matrix, size,
		m.real[:size], m.imag[:size], left, size, right, size, work, len(work)) != 0 {
		return nil
	}
	for k, turn := range m.imag[:size] {
		if turn < 0 {
			continue
		}
		found := mode{value: complex(m.real[k], -turn), re: make([]float64, size), im: make([]float64, size)}
		var overlap complex128
		for j := range size {
			at := j*size + k
			other := complex(right[at], 0)
			if found.re[j] = left[at]; turn > 0 {
				found.im[j], other = left[at+1], complex(right[at], right[at+1])
			}
			overlap += complex(found.re[j], -found.im[j]) * other
		}
		found.condition = 1 / cmplx.Abs(overlap)
		modes = append(modes, found)
	}
	return modes
}
