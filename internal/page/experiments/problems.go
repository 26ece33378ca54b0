package experiments

import (
	"context"
	"math"
	"math/rand/v2"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// A problem is a family of fixed-point maps: diagonal linear ones, or Tyler's for a data model.
type problem struct {
	eigenvalues func(seed uint64) []float64
	points      func(seed uint64) *mat.Dense
}

var (
	w1 = &problem{eigenvalues: func(uint64) []float64 { return []float64{-0.07, 0.62, -0.55, -0.6, 0.15} }}
	// A diagonal W is enough, since a rotation changes neither the methods nor a normal start.
	w2 = &problem{eigenvalues: func(seed uint64) []float64 {
		random, values := rand.New(rand.NewPCG(seed, 0)), []float64{-0.95}
		for len(values) < 500 {
			values = append(values, 1.8*random.Float64()-0.9)
		}
		return values
	}}
	model1      = &problem{points: func(seed uint64) *mat.Dense { return tme.Model1(110, 100, seed) }}
	model1Large = &problem{points: func(seed uint64) *mat.Dense { return tme.Model1(210, 200, seed) }}
	model2      = &problem{points: func(seed uint64) *mat.Dense { return tme.Model2(997, 100, seed) }}
)

func (p *problem) linear() bool { return p.points == nil }

// dataSet says which data set a run uses. Runs take them in turn, so that 100 runs
// are 10 starts on each of 10. A linear experiment has one matrix.
func (p *problem) dataSet(run int) int {
	if p.linear() {
		return 0
	}
	return run % dataSets
}

// An instance is one matrix or data set, with what is known of its solution.
type instance struct {
	spectrum    geometry.Spectrum
	eigenvalues []float64     // of a linear map
	points      *mat.Dense    // of Tyler's
	solution    *mat.SymDense // of Tyler's
}

func (p *problem) instance(ctx context.Context, seed uint64, dataSet int) (*instance, error) {
	if p.linear() {
		return linearInstance(p.eigenvalues(seed)), nil
	}
	return tylerInstance(ctx, p.points(seed*dataSets+uint64(dataSet)))
}

func linearInstance(eigenvalues []float64) *instance {
	return &instance{spectrum: geometry.Spectrum{Min: floats.Min(eigenvalues), Max: floats.Max(eigenvalues)}, eigenvalues: eigenvalues}
}

func tylerInstance(ctx context.Context, points *mat.Dense) (*instance, error) {
	// The solution must be more exact than the runs that are measured against it.
	estimate, err := tme.Estimate(ctx, points, tme.Options{Centering: tme.Origin, Tolerance: tolerance / 5})
	if err != nil {
		return nil, err
	}
	spectrum, err := estimate.Spectrum(ctx)
	return &instance{spectrum: spectrum, points: points, solution: estimate.Shape}, err
}

// A fixedPoint is a map for AA to solve.
type fixedPoint struct {
	size    int
	q       func(dst, x []float64)
	errorAt func(x []float64) float64 // the distance from the solution
}

func (in *instance) fixedPoint() (fixedPoint, error) {
	if in.points == nil {
		return fixedPoint{
			len(in.eigenvalues),
			func(dst, x []float64) { floats.MulTo(dst, in.eigenvalues, x) },
			func(x []float64) float64 { return floats.Norm(x, 2) },
		}, nil
	}
	problem, err := tme.NewProblem(in.points)
	if err != nil {
		return fixedPoint{}, err
	}
	n, _ := in.points.Dims()
	return fixedPoint{n, problem.F, func(w []float64) float64 {
		shape, err := problem.Shape(w)
		if err != nil {
			return math.NaN()
		}
		return spectralDistance(shape, in.solution)
	}}, nil
}
