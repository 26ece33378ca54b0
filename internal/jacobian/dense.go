package jacobian

import (
	"context"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/mat"
)

// entries forms the matrix, and bounds the error of each entry.
func (j *Jacobian) entries(ctx context.Context) (matrix, errs *mat.Dense, err error) {
	if err := j.prepare(ctx); err != nil {
		return nil, nil, err
	}
	matrix, errs = mat.NewDense(j.n, j.n, nil), mat.NewDense(j.n, j.n, nil)
	unit, column, columnErrs := make([]float64, j.n), make([]float64, j.n), make([]float64, j.n)
	for c := range unit {
		clear(unit)
		unit[c] = 1
		if d := j.differences; d != nil && !d.ordinary {
			d.column(ctx, column, columnErrs, unit)
			err = check(column, d.err)
		} else {
			err = j.times(ctx, column, unit)
		}
		if err != nil {
			return nil, nil, err
		}
		for r, entry := range column {
			if d := j.differences; d != nil && d.ordinary {
				columnErrs[r] = d.noise
			}
			if entry != 0 { // a value that did not move at all does not depend on this variable
				matrix.Set(r, c, entry)
				errs.Set(r, c, columnErrs[r]+j.leastNoise*math.Abs(entry))
			}
		}
	}
	if !finite(errs.RawMatrix().Data) {
		return nil, nil, errNoSlope
	}
	return matrix, errs, nil
}

func productWith(matrix *mat.Dense) func(ctx context.Context, dst, v []float64) error {
	return func(ctx context.Context, dst, v []float64) error {
		mat.NewVecDense(len(dst), dst).MulVec(matrix, mat.NewVecDense(len(v), v))
		return ctx.Err()
	}
}

// denseSpectrum forms the matrix, and finds every eigenvalue.
func (j *Jacobian) denseSpectrum(ctx context.Context) (s Spectrum, err error) {
	if j.n == 0 {
		return s, errNoEigenpair
	}
	matrix, errs, err := j.entries(ctx)
	if err != nil {
		return s, err
	}
	doubt := max(errs.Norm(1), errs.Norm(math.Inf(1))) // which bounds how far a symmetric matrix's eigenvalues move
	if j.differences != nil {                          // later products need not evaluate the map
		j.product, j.noise = productWith(matrix), max(j.leastNoise, doubt/max(1, matrix.Norm(2)))
	}
	var skew mat.Dense
	if skew.Sub(matrix, matrix.T()); j.symmetricWithin(skew.Norm(2), matrix.Norm(2)) {
		skew.Scale(0.5, &skew)
		skew.Sub(matrix, &skew)
		var eigen mat.EigenSym
		if !eigen.Factorize(mat.NewSymDense(j.n, skew.RawMatrix().Data), false) {
			return s, errNoEigenpair
		}
		s = symmetricSpanning(eigen.Values(nil)...)
		s.Doubt = doubt
	} else {
		scales := balancing(matrix)
		if s, err = j.shakenSpectrum(ctx, rescaled(matrix, scales), rescaled(errs, scales)); err != nil {
			return s, err
		}
	}
	s.Complete, s.Settled = true, true
	return s, nil
}

// shakenSpectrum finds a matrix's eigenvalues, and checks them against those of two copies whose
// entries are moved by their errors. Each copy is also rounded differently on the way.
func (j *Jacobian) shakenSpectrum(ctx context.Context, matrix, errs *mat.Dense) (Spectrum, error) {
	random, shaken := rand.New(rand.NewPCG(1, 1)), mat.DenseCopyOf(matrix)
	var tries [3][]complex128
	for try := range tries {
		var eigen mat.Eigen
		if !finite(shaken.RawMatrix().Data) || !eigen.Factorize(shaken, mat.EigenNone) {
			return Spectrum{}, errNoEigenpair
		}
		if err := ctx.Err(); err != nil {
			return Spectrum{}, err
		}
		tries[try] = eigen.Values(nil)
		shaken.Apply(func(r, c int, entry float64) float64 { return entry + random.NormFloat64()*errs.At(r, c) }, matrix)
	}
	return j.compare(tries[0], tries[1:]...), nil
}
