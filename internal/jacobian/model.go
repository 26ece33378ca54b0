package jacobian

import (
	"context"
	"errors"
	"math"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// MaxModelSteps is the most Lanczos steps that [Jacobian.Model] takes.
const MaxModelSteps = 200

// Model returns a small diagonal problem, q(x) = diag(eig) x from x0, that runs like the real one
// from a start with the residual f0. For an affine map the first residuals, as many as the Lanczos
// steps, are the real ones up to a common factor, and all are if the process ends early.
//
// The Jacobian must be symmetric. eig ascends, and the largest entry of x0 is 1.
func (j *Jacobian) Model(ctx context.Context, f0 []float64, steps int) (eig, x0 []float64, err error) {
	if len(f0) != j.n || !finite(f0) || vector.Norm(f0) == 0 {
		return nil, nil, errors.New("a model needs a first residual that is finite and not 0")
	}
	if symmetric, err := j.looksSymmetric(ctx); err != nil {
		return nil, nil, err
	} else if !symmetric {
		return nil, nil, errors.New("a model needs a symmetric Jacobian")
	}
	h, _, err := j.project(ctx, f0, min(steps, MaxModelSteps))
	if err != nil {
		return nil, nil, err
	}
	// For a symmetric Jacobian, Arnoldi's process is Lanczos's with full reorthogonalisation.
	var eigen mat.EigenSym
	if !eigen.Factorize(mat.NewSymDense(h.RawMatrix().Rows, h.RawMatrix().Data), true) {
		return nil, nil, errNoEigenpair
	}
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	for i, theta := range eigen.Values(nil) {
		weight := math.Abs(vectors.At(0, i)) // its sign makes no difference to a run
		if weight <= 10*j.noise {
			continue
		}
		if theta = j.tidy(theta); theta == 1 {
			return nil, nil, errors.New("a model needs a first residual with no part along the eigenvalue 1")
		}
		eig, x0 = append(eig, theta), append(x0, weight/math.Abs(1-theta))
	}
	largest := floats.Max(x0)
	for i := range x0 {
		x0[i] = shorten(x0[i] / largest)
	}
	return eig, x0, nil
}

// WithEnds gives a model the Jacobian's own extreme eigenvalues, so that it has the same circle and bound. An end
// that the first residual hardly involves gets a start of 0, and a value beyond an end is rounding's work.
func WithEnds(eig, x0 []float64, low, high float64) (_, _ []float64) {
	near := 1e-6 * (1 - high)
	var kept, start []float64
	for i, value := range eig {
		if value >= low-1e-3 && value <= high+1e-3 {
			kept, start = append(kept, max(low, min(value, high))), append(start, x0[i])
		}
	}
	if len(kept) == 0 || kept[0] > low+near {
		kept, start = slices.Insert(kept, 0, low), slices.Insert(start, 0, 0)
	}
	if kept[len(kept)-1] < high-near {
		kept, start = append(kept, high), append(start, 0)
	}
	kept[0], kept[len(kept)-1] = low, high
	return kept, start
}

// ModelEvaluations counts those that a method needs on a model, as the explorer runs it. It is 0 if the goal is not met.
func ModelEvaluations(model iterate.Map, x0 []float64, method iterate.Method, goal iterate.Goal) int {
	goal.NormAlone = true
	run, err := iterate.NewRun(iterate.Drive(model), method, x0, goal)
	for err == nil && !run.Done() {
		run.Advance()
	}
	if err != nil || !run.Converged() {
		return 0
	}
	return run.Evaluations()
}

// shorten rounds to nine significant digits, so that a link to the model stays short.
func shorten(x float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 8, 64), 64)
	return rounded
}
