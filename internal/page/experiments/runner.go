package experiments

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/accel"
)

// An Outcome says how a run ended.
type Outcome string

const (
	converged Outcome = "converged"
	capped    Outcome = "capped" // it used all its evaluations
	failed    Outcome = "failed" // the map broke down
)

// A Run is the result of one job.
type Run struct {
	Job
	Outcome     Outcome `json:"outcome"`
	Evaluations int     `json:"evaluations"` // the one that met the tolerance included
	Seconds     float64 `json:"seconds"`     // of the iteration alone

	// The bounds for this run's data set, √(w₀‖W‖) and w₀‖W‖.
	Bound        float64 `json:"bound"`
	TwoStepBound float64 `json:"twoStepBound"`
	// Each of these is 0 unless the experiment charts it.
	WorstRatio float64 `json:"worstRatio"` // the largest two-step ratio to which the bound applies
	Rate       float64 `json:"rate"`       // r_est at the last step
	// Eigenvalues is the Jacobian's spectrum, in ascending order. Only the first run has it.
	Eigenvalues []float64 `json:"eigenvalues,omitempty"`

	// Curves are only for drawing: [Plan.Report] does not read them.
	Curves map[Chart][]Point `json:"curves,omitempty"`
}

// A Runner does the jobs of one plan, one at a time. It keeps the data sets that it has solved.
type Runner struct {
	plan      Plan
	instances [dataSets]*instance
}

// NewRunner returns a runner for the plan.
func NewRunner(plan Plan) *Runner { return &Runner{plan: plan} }

// Run does a job, and tells progress each count of evaluations on the way. A run
// that fails to converge is an outcome, not an error.
func (r *Runner) Run(ctx context.Context, job Job, progress func(evaluations int)) (Run, error) {
	which := slices.IndexFunc(r.plan.methods, func(m method) bool { return m.name == job.Method })
	if which < 0 || job.Index < 0 {
		return Run{}, fmt.Errorf("%s has no run %d of %q", r.plan.Name, job.Index, job.Method)
	}
	in, err := r.instance(ctx, r.plan.problem.dataSet(job.Index))
	if err != nil {
		return Run{}, err
	}
	record := &recorder{withErrors: r.plan.shows(rateChart), progress: progress}
	random := rand.New(rand.NewPCG(r.plan.Seed, 1<<32+uint64(job.Index)))
	err = in.iterate(ctx, r.plan.methods[which], random, record)
	if ctx.Err() != nil {
		return Run{}, ctx.Err()
	}

	run := Run{
		Job: job, Outcome: record.outcome(err), Evaluations: len(record.residuals), Seconds: record.seconds(),
		Bound: in.spectrum.RateBound(), TwoStepBound: in.spectrum.TwoStepBound(), Curves: map[Chart][]Point{},
	}
	r.plan.trace(&run, record)
	if r.plan.shows(spectrumChart) && which == 0 && job.Index == 0 {
		run.Eigenvalues, err = in.jacobianEigenvalues()
		return run, err
	}
	return run, nil
}

func (r *Runner) instance(ctx context.Context, dataSet int) (*instance, error) {
	if r.instances[dataSet] == nil {
		in, err := r.plan.problem.instance(ctx, r.plan.Seed, dataSet)
		if err != nil {
			return nil, fmt.Errorf("solving data set %d: %w", dataSet+1, err)
		}
		r.instances[dataSet] = in
	}
	return r.instances[dataSet], nil
}

// iterate runs the paper's algorithm, with no safeguard, from a standard normal start.
// Reaching the cap is not an error.
func (in *instance) iterate(ctx context.Context, m method, random *rand.Rand, record *recorder) error {
	if m.standard {
		return in.iterateStandard(ctx, random, record)
	}
	f, err := in.fixedPoint()
	if err != nil {
		return err
	}
	start := normals(random, f.size)
	record.start()
	solver, err := accel.New(f.size, accel.Options{
		Depth: m.depth, Restart: m.restart, AbsTol: tolerance, MaxEvaluations: maxEvaluations,
		Observer: func(o accel.Observation) {
			record.add(o.Residual, func() float64 { return f.errorAt(o.X) })
		},
	})
	if err != nil {
		return err
	}
	_, err = solver.Solve(ctx, f.q, start)
	if stop, ok := errors.AsType[*accel.StopError](err); ok && stop.Reason == accel.EvaluationLimit {
		return nil
	}
	return err
}
