package tyler

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/diagonal"
	"github.com/andersonlab/andersonlab/internal/jacobian"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/floats"
)

// explorerLink writes a small diagonal problem whose runs are nearly the race's. It is made by
// Lanczos steps from the race's first residual. It also counts AA(1)'s evaluations on that problem.
func (a *Analysis) explorerLink(ctx context.Context, spectrum geometry.Spectrum) (link string, evaluations int, err error) {
	if spectrum.Max > linear.MaxEigenvalue {
		return "", 0, fmt.Errorf("its eigenvalues stop at %v", linear.MaxEigenvalue)
	}
	first, err := a.firstResidual()
	if err != nil {
		return "", 0, err
	}
	size := floats.Norm(first, 2)
	if size <= raceGoal.Absolute {
		return "", 0, errors.New("the iteration starts at its answer")
	}
	tolerance := max(1e-15, min(linear.RoundDigits(raceGoal.Absolute/size, 2), 1e-4))
	plainSteps := math.Log(tolerance) / math.Log(spectrum.Max)
	// k Lanczos steps match 2k moments of the residual, so a short run needs few.
	lanczosSteps := int(max(4, min(plainSteps/2, 24)))
	if plainSteps > 200 {
		lanczosSteps = 60
	}
	eig, x0, err := jacobian.At(iterate.Drive(linearized{a.result}), first).Model(ctx, first, lanczosSteps)
	if err != nil {
		return "", 0, err
	}
	eig, x0 = jacobian.WithEnds(eig, x0, spectrum.Min, spectrum.Max)
	link = "eig=" + settings.Format(eig...) + "&x0=" + settings.Format(x0...) + "&tolerance=" + settings.Format(tolerance)
	if plainSteps > 200 {
		link += fmt.Sprint("&steps=", raceGoal.Evaluations-1)
	}
	return link, jacobian.ModelEvaluations(diagonal.Map{Eigenvalues: eig}, x0, methods.Anderson{Depth: 1}, iterate.Goal{Relative: tolerance, Evaluations: raceGoal.Evaluations}), nil
}

// firstResidual is the race's, less its mean, which only rescales the shape.
func (a *Analysis) firstResidual() ([]float64, error) {
	q, err := tme.NewIteration(a.data.points, a.center.at(a.result.Center).options(a.data))
	if err != nil {
		return nil, err
	}
	start := q.Start()
	residual := make([]float64, len(start))
	q.Apply(residual, start)
	floats.Sub(residual, start)
	floats.AddConst(-floats.Sum(residual)/float64(len(residual)), residual)
	return residual, nil
}

// linearized is the iteration's Jacobian at the estimate, as an affine map.
type linearized struct{ estimate *tme.Result }

func (l linearized) Apply(dst, x []float64)  { l.estimate.ApplyJacobian(dst, x) }
func (l linearized) Linear(dst, v []float64) { l.estimate.ApplyJacobian(dst, v) }
