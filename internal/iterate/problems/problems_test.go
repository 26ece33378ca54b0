package problems

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// small stands in for the problems that are slow.
var small = map[string]Problem{
	Model1Large.Key: {New: tylerOn(tme.Model1, 30, 20)},
	Model2.Key:      {New: tylerOn(tme.Model2, 57, 6)},
}

func instance(t *testing.T, problem Problem) Instance {
	t.Helper()
	if variant, slow := small[problem.Key]; slow {
		problem = variant
	}
	in, err := problem.New(t.Context(), 1)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func solve(t *testing.T, in Instance, method iterate.Method) {
	t.Helper()
	start := in.Start(rand.New(rand.NewPCG(1, 2)))
	run, err := iterate.NewRun(iterate.Drive(in), method, start, iterate.Goal{Absolute: 1e-11, Evaluations: 5000})
	if err != nil {
		t.Fatal(err)
	}
	if err := (iterate.Race{run}).Finish(t.Context()); err != nil {
		t.Fatal(err)
	}
	if before, after := in.Distance(start), in.Distance(run.X); !run.Converged() || !(before > 0.01 && after < 1e-8) {
		t.Errorf("%s: %s after %d evaluations, from a distance of %g to %g", method.Name(), run.Ending, run.Evaluations(), before, after)
	}
}

func TestEveryMethodSolvesEveryProblem(t *testing.T) {
	seen := map[string]bool{}
	for _, problem := range All {
		t.Run(problem.Key, func(t *testing.T) {
			if problem.Source == "" || seen[problem.Key] {
				t.Error("a problem needs a source and a key of its own")
			}
			seen[problem.Key] = true
			in := instance(t, problem)
			for _, family := range methods.All {
				method := family.New(2)
				if told, ok := method.(methods.Told); ok {
					method = told.Tell(in.Spectrum())
				}
				if method != (methods.GMRES{}) || problem.Linear {
					solve(t, in, method)
				}
			}
		})
	}
}

func TestTheStandardIterationHasTheSameSolution(t *testing.T) {
	solve(t, instance(t, Model2).(*Tyler).Standard(), methods.Plain{})
}

func TestTheStandardResidualIsTheFrobeniusChange(t *testing.T) {
	tyler := instance(t, Model2).(*Tyler)
	q, p := tyler.Standard(), tyler.solution.SymmetricDim()
	x, qx, next := q.Start(rand.New(rand.NewPCG(1, 2))), make([]float64, p*p), mat.NewSymDense(p, nil)
	q.Apply(qx, x)
	if err := tyler.maps.G(next, mat.NewSymDense(p, x)); err != nil {
		t.Fatal(err)
	}
	var change mat.Dense
	change.Sub(next, mat.NewSymDense(p, x))
	if got, want := floats.Distance(qx, x, 2), change.Norm(2); !(math.Abs(got/want-1) < 1e-12) {
		t.Errorf("residual %g, want %g", got, want)
	}
	if q.Apply(qx, make([]float64, p*p)); !math.IsNaN(qx[0]) {
		t.Errorf("a singular shape has the image %v", qx)
	}
}

func TestSpectralDistanceMatchesGonum(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, p := range []int{1, 5, 100, 100, 100} {
		a, b := mat.NewSymDense(p, normals(random, p*p)), mat.NewSymDense(p, normals(random, p*p))
		var difference mat.Dense
		difference.Sub(a, b)
		var svd mat.SVD
		svd.Factorize(&difference, mat.SVDNone)
		if got, want := spectralDistance(a, b), svd.Values(nil)[0]; !(math.Abs(got/want-1) < 0.02) {
			t.Errorf("p = %d: spectral norm %g, want %g", p, got, want)
		}
		if got := spectralDistance(a, a); got != 0 {
			t.Errorf("p = %d: a matrix is %g from itself", p, got)
		}
	}
}

func TestWholeSpectrumEndsWhereLanczosSays(t *testing.T) {
	tyler := instance(t, Model1).(*Tyler)
	values, err := tyler.Eigenvalues()
	ends := []float64{tyler.spectrum.Min, tyler.spectrum.Max}
	if err != nil || len(values) != 109 || !floats.EqualApprox([]float64{values[0], values[108]}, ends, 1e-8) {
		t.Errorf("eigenvalues %v, error %v; want them to span %v", values, err, ends)
	}
}
