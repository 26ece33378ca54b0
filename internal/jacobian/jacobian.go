// Package jacobian finds the eigenvalues of a map's Jacobian, from products alone.
//
// It is too large for the explorer's program, which must not import it.
package jacobian

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/vector"
)

var (
	errNotFinite   = errors.New("the Jacobian is not finite at this point")
	errNoSlope     = errors.New("the map seems to have no derivative at this point, or rounding hides it")
	errNoEigenpair = errors.New("the Jacobian’s eigenvalues could not be found")
)

// A Jacobian is a map's derivative at one point. It is not safe for concurrent use.
type Jacobian struct {
	n       int
	product func(ctx context.Context, dst, v []float64) error
	// noise bounds the error of a product with a unit vector, for a Jacobian of norm up to 1. It is
	// leastNoise, unless differences turn out to be less exact than usual.
	noise, leastNoise float64
	differences       *differences      // nil if the map is affine
	defective         iterate.Defective // nil unless the map is
}

// At returns q's Jacobian at x, without evaluating anything yet. It is exact for an
// [iterate.Affine] map, and otherwise comes from differences.
func At(q *iterate.Driver, x []float64) *Jacobian {
	defective, _ := q.Map.(iterate.Defective)
	if q.IsAffine() {
		return &Jacobian{n: len(x), product: q.Linear, noise: 1e-14, leastNoise: 1e-14, defective: defective}
	}
	d := newDifferences(q, slices.Clone(x))
	return &Jacobian{n: len(x), product: d.product, noise: 1e-9, leastNoise: 1e-9, differences: d, defective: defective}
}

// prepare chooses the step of the differences, if that is still to do.
func (j *Jacobian) prepare(ctx context.Context) error {
	d := j.differences
	if d == nil || d.step != 0 {
		return nil
	}
	d.chooseStep(ctx)
	j.noise = max(j.leastNoise, d.noise)
	return d.err
}

// times writes Jv into dst. It checks the context, so that long work can be cancelled.
func (j *Jacobian) times(ctx context.Context, dst, v []float64) error {
	if err := j.prepare(ctx); err != nil {
		return err
	}
	return check(dst, j.product(ctx, dst, v))
}

func check(product []float64, err error) error {
	if err == nil && !finite(product) {
		return errNotFinite
	}
	return err
}

// looksSymmetric compares u·Jv with v·Ju, which for random u and v differ unless J is symmetric.
func (j *Jacobian) looksSymmetric(ctx context.Context) (bool, error) {
	ju, jv := make([]float64, j.n), make([]float64, j.n)
	for probe := range uint64(3) {
		u, v := randomUnit(j.n, 2*probe+1), randomUnit(j.n, 2*probe+2)
		if err := j.times(ctx, ju, u); err != nil {
			return false, err
		}
		if err := j.times(ctx, jv, v); err != nil {
			return false, err
		}
		// A random unit vector sees about 1/√n of another.
		asymmetry := math.Abs(vector.Dot(u, jv)-vector.Dot(v, ju)) * math.Sqrt(float64(j.n))
		if !j.symmetricWithin(asymmetry, vector.Norm(ju)) {
			return false, nil
		}
	}
	return true, nil
}

// symmetricWithin reports whether the products' errors can explain an asymmetry, in a Jacobian of some size.
func (j *Jacobian) symmetricWithin(asymmetry, size float64) bool {
	return asymmetry <= max(1000*j.leastNoise, 5*j.noise)*max(1, size)
}

func randomUnit(n int, seed uint64) []float64 {
	random, v := rand.New(rand.NewPCG(seed, 1)), make([]float64, n)
	for i := range v {
		v[i] = random.NormFloat64()
	}
	normalize(v)
	return v
}

// normalize scales v to length 1, unless it is 0, and returns the length that it had.
func normalize(v []float64) float64 {
	length := vector.Norm(v)
	if length > 0 {
		for i := range v {
			v[i] /= length
		}
	}
	return length
}

func finite(v []float64) bool { return vector.Norm(v) <= math.MaxFloat64 }
