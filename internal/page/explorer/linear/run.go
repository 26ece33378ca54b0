package linear

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/settings"
	"gonum.org/v1/gonum/floats"
)

// Tolerance is the residual, relative to the first, at which a run stops.
const Tolerance = 1e-12

// A Step is what a run knows at x_k.
type Step struct {
	Residual float64        // ‖f_k‖
	Frame    geometry.Frame // valid if Framed
	Framed   bool

	weightsFrom, weightsTo int
}

// A Run is a problem's iterates. It advances one step at a time, so that a page can spread a
// long run over several frames, and it reuses its storage from one problem to the next.
type Run struct {
	Problem
	Steps    []Step
	Done     bool
	CapSteps int // the steps on which a weight reached the cap

	q       mapping
	solver  *accel.Solver
	script  *script   // stands in for the solver, if another thread has done its work
	xs, fs  []float64 // every iterate and residual, end to end
	weights []float64
	x, qx   []float64
	y       []float64 // the combination of residuals that made x
	terms   float64   // Σ |α_j| ‖f_j‖ of that combination
}

// Solve returns a problem's finished run.
func Solve(p Problem) *Run {
	r := new(Run)
	r.Begin(p)
	r.Finish()
	return r
}

// Begin starts the run of a problem, and takes its step 0.
func (r *Run) Begin(p Problem) {
	n := len(p.Start)
	if r.solver == nil || p.Method != r.Method || n != len(r.Start) {
		solver, err := accel.New(n, accel.Options{Depth: p.Depth, Restart: p.Restart, Damping: p.Damping, Cap: p.Cap})
		if err != nil {
			panic(err) // the settings table admits only valid options
		}
		r.solver, r.qx, r.y = solver, make([]float64, n), make([]float64, n)
	}
	r.solver.Reset()
	r.Problem, r.q, r.script = p, p.mapping(), nil
	r.Steps, r.xs, r.fs, r.weights = r.Steps[:0], r.xs[:0], r.fs[:0], r.weights[:0]
	r.x, r.Done, r.CapSteps = append(r.x[:0], p.Start...), false, 0
	r.Advance()
}

// Finish takes the remaining steps.
func (r *Run) Finish() {
	for !r.Done {
		r.Advance()
	}
}

// Advance takes the next step of a run that is not done.
func (r *Run) Advance() {
	k, n := len(r.Steps), len(r.x)
	r.q.apply(r.qx, r.x)
	r.xs = append(r.xs, r.x...)
	r.fs = slices.Grow(r.fs, n)[:len(r.fs)+n]
	step := Step{Residual: length(floats.SubTo(r.F(k), r.qx, r.x))}
	if k >= 2 {
		step.Frame, step.Framed = geometry.NewFrame(r.y, r.F(k-1), r.F(k))
		size := length(r.y) // a deep window can cancel more than NewFrame sees
		step.Framed = step.Framed && (size/r.terms)*(size/r.Steps[k-1].Residual) > 1e-11
	}
	r.Steps = append(r.Steps, step)
	if r.Done = r.Converged() || k == settings.MaxSteps; r.Done {
		return
	}

	var weights []float64
	if r.script != nil {
		weights = r.script.step(k, r.x)
	} else if err := r.solver.Step(r.x, r.qx); err == nil {
		weights = r.solver.Weights()
	}
	if r.Done = weights == nil || !(length(r.x) < 1e300); r.Done { // the next point would overflow
		return
	}
	r.Steps[k].weightsFrom, r.Steps[k].weightsTo = len(r.weights), len(r.weights)+len(weights)
	r.weights = append(r.weights, weights...)
	if r.Cap > 0 && len(weights) > 1 && floats.Norm(weights, math.Inf(1)) >= r.Cap {
		r.CapSteps++
	}
	clear(r.y)
	r.terms = 0
	for i, weight := range weights {
		j := k + 1 - len(weights) + i
		floats.AddScaled(r.y, weight, r.F(j))
		r.terms += math.Abs(weight) * r.Steps[j].Residual
	}
}

// Last is the latest step's k.
func (r *Run) Last() int { return len(r.Steps) - 1 }

// X is x_k.
func (r *Run) X(k int) []float64 { return r.xs[k*len(r.x):][:len(r.x)] }

// F is f_k = q(x_k) − x_k.
func (r *Run) F(k int) []float64 { return r.fs[k*len(r.x):][:len(r.x)] }

// Weights is the α that makes x_(k+1) from the points up to x_k, oldest first. The last step has none.
func (r *Run) Weights(k int) []float64 {
	if k == r.Last() { // even if the run will go on: x_(k+1) is not there to be shown yet
		return nil
	}
	return r.weights[r.Steps[k].weightsFrom:r.Steps[k].weightsTo]
}

// Converged reports whether the latest step met the tolerance.
func (r *Run) Converged() bool { return r.Steps[r.Last()].Residual <= Tolerance*r.Steps[0].Residual }

// Relative is ‖f_k‖/‖f₀‖, or 0 if the run began at the fixed point.
func (r *Run) Relative(k int) float64 { return ratio(r.Steps[k].Residual, r.Steps[0].Residual) }

// Observed is the mean factor by which a step shrank the residual.
func (r *Run) Observed() float64 { return rate(r.Relative(r.Last()), r.Last()) }

// TwoStepRatio is ‖f_(k+1)‖/‖f_(k−1)‖, which Theorem 1 bounds for 2 ≤ k < Last.
func (r *Run) TwoStepRatio(k int) float64 { return ratio(r.Steps[k+1].Residual, r.Steps[k-1].Residual) }

func ratio(a, b float64) float64 {
	if b == 0 {
		return 0
	}
	return a / b
}

func rate(shrinkage float64, steps int) float64 {
	if steps == 0 {
		return shrinkage
	}
	return math.Pow(shrinkage, 1/float64(steps))
}

// Values are a run's headline numbers, as messages and the command line name them.
type Values struct {
	Norm     float64 `json:"norm"`
	W0       float64 `json:"w0"`
	Bound    float64 `json:"bound"`
	Observed float64 `json:"observed"`
}

// Values returns the headline numbers.
func (r *Run) Values() Values {
	s := r.Spectrum()
	return Values{s.Norm(), s.W0(), s.RateBound(), r.Observed()}
}
