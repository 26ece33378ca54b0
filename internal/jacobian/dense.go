package jacobian

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// denseSpectrum forms the matrix, and finds every eigenvalue.
func (j *Jacobian) denseSpectrum(ctx context.Context) (s Spectrum, err error) {
	if j.n == 0 {
		return s, errNoEigenpair
	}
	matrix, unit, column := mat.NewDense(j.n, j.n, nil), make([]float64, j.n), make([]float64, j.n)
	for i := range unit {
		clear(unit)
		unit[i] = 1
		if err := j.times(ctx, column, unit); err != nil {
			return s, err
		}
		matrix.SetCol(i, column)
	}
	var skew mat.Dense
	skew.Sub(matrix, matrix.T())
	if j.symmetricWithin(skew.Norm(2), matrix.Norm(2)) {
		skew.Scale(0.5, &skew)
		matrix.Sub(matrix, &skew)
		var eigen mat.EigenSym
		if !eigen.Factorize(mat.NewSymDense(j.n, matrix.RawMatrix().Data), false) {
			return s, errNoEigenpair
		}
		s = symmetricSpanning(eigen.Values(nil)...)
	} else {
		var eigen mat.Eigen
		if !eigen.Factorize(matrix, mat.EigenNone) {
			return s, errNoEigenpair
		}
		s = spanning(eigen.Values(nil))
		s.Real = !slices.ContainsFunc(s.Eigenvalues, func(z complex128) bool { return !j.nearlyReal(z, 0) })
	}
	s.Complete, s.Settled = true, true
	return s, nil
}
