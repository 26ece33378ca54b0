package tyler

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"
	"gonum.org/v1/gonum/mat"
)

// takeover returns far rows that share a direction and decide the shape along it, if there are any.
//
// At the estimate, the whitened rows' squared cosines with any direction add up to n/p. So a
// cluster of about n/p rows can fill that sum alone, and the shape stretches until it does.
func (a *Analysis) takeover() []int {
	const (
		mostOfIt = 0.6 // of that sum
		fewest   = 3   // rows that make a cluster
		seeds    = 30
	)
	p := len(a.data.names)
	enough := mostOfIt * float64(a.result.N) / float64(p)
	var far []int
	cutoff := a.cutoff(DefaultQuantile)
	for i, distance := range a.result.Distances {
		if _, off := slices.BinarySearch(a.result.OffRelation, i); distance > cutoff && !off {
			far = append(far, i)
		}
	}
	if float64(len(far)) < enough {
		return nil
	}
	directions := a.whitenedDirections(far)
	for seed := 0; seed < len(directions); seed += 1 + len(directions)/seeds {
		members, sum := clusterAbout(directions[seed], directions)
		if sum >= enough && len(members) >= fewest {
			for k, member := range members {
				members[k] = far[member]
			}
			return members
		}
	}
	return nil
}

// clusterAbout returns the unit vectors that lie near one axis, which it seeks from a first
// guess, and the sum of their squared cosines with it.
func clusterAbout(axis []float64, directions [][]float64) (members []int, sum float64) {
	const nearCosine, rounds = 0.6, 3
	for range rounds {
		better := make([]float64, len(axis))
		members, sum = members[:0], 0
		for k, u := range directions {
			if cosine := floats.Dot(u, axis); math.Abs(cosine) >= nearCosine {
				members, sum = append(members, k), sum+cosine*cosine
				floats.AddScaled(better, cosine, u)
			}
		}
		floats.Scale(1/floats.Norm(better, 2), better)
		axis = better
	}
	return members, sum
}

// whitenedDirections returns some rows as unit vectors, in a basis where the shape is a sphere.
// It returns none if the shape is too thin to factorise.
func (a *Analysis) whitenedDirections(rows []int) (directions [][]float64) {
	factor, ok := choleskyOf(a.result)
	if !ok {
		return nil
	}
	for _, i := range rows {
		u := floats.SubTo(make([]float64, factor.N), a.data.points.RawRowView(i), a.result.Center)
		blas64.Trsv(blas.Trans, factor, blas64.Vector{N: len(u), Inc: 1, Data: u})
		floats.Scale(1/floats.Norm(u, 2), u)
		directions = append(directions, u)
	}
	return directions
}

func choleskyOf(r *tme.Result) (upper blas64.Triangular, ok bool) {
	shape := mat.NewSymDense(len(r.Center), nil)
	shape.CopySym(r.Shape)
	return lapack64.Potrf(shape.RawSymmetric())
}
