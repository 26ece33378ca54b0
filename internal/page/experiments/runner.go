package experiments

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/problems"
)

// outcomeOf is a run's ending as the reports have it, which tell no failure from another.
func outcomeOf(trace iterate.Trace) iterate.Ending {
	if trace.Ending == iterate.Diverged {
		return iterate.NotFinite
	}
	return trace.Ending
}

// A Run is the result of one job.
type Run struct {
	Job
	Outcome     iterate.Ending `json:"outcome"`
	Evaluations int            `json:"evaluations"` // the one that met the tolerance included
	Seconds     float64        `json:"seconds"`     // of the iteration alone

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
	instances [dataSets]problems.Instance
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
	in, err := r.instance(ctx, r.plan.dataSet(job.Index))
	if err != nil {
		return Run{}, err
	}
	run, err := r.solve(ctx, in, r.plan.methods[which], job, progress)
	if err == nil && r.plan.shows(spectrumChart) && which == 0 && job.Index == 0 {
		run.Eigenvalues, err = in.(*problems.Tyler).Eigenvalues()
	}
	return run, err
}

func (r *Runner) instance(ctx context.Context, dataSet int) (problems.Instance, error) {
	if r.instances[dataSet] == nil {
		in, err := r.plan.problem.New(ctx, r.plan.dataSeed(dataSet))
		if err != nil {
			return nil, fmt.Errorf("solving data set %d: %w", dataSet+1, err)
		}
		r.instances[dataSet] = in
	}
	return r.instances[dataSet], nil
}

// solve runs the paper's algorithm. It has no safeguard, since the problems offer no merit.
func (r *Runner) solve(ctx context.Context, in problems.Instance, m method, job Job, progress func(int)) (Run, error) {
	if m.standard {
		in = in.(*problems.Tyler).Standard()
	}
	start := in.Start(rand.New(rand.NewPCG(r.plan.Seed, 1<<32+uint64(job.Index))))
	live, err := iterate.NewRun(iterate.Drive(in), m.by, start, iterate.Goal{Absolute: tolerance, Evaluations: maxEvaluations})
	if err != nil {
		return Run{}, err
	}
	var errors []float64
	live.Watch = func(*iterate.Run) {
		if r.plan.shows(rateChart) {
			errors = append(errors, in.Distance(live.X))
		}
		progress(live.Evaluations())
	}
	if err := (iterate.Race{live}).Finish(ctx); err != nil {
		return Run{}, err
	}

	sound := live.Last() + 1 // an evaluation that broke down is not counted
	run := Run{
		Job: job, Outcome: outcomeOf(live.Trace), Evaluations: sound, Seconds: live.Elapsed.Seconds(),
		Bound: in.Spectrum().RateBound(), TwoStepBound: in.Spectrum().TwoStepBound(), Curves: map[Chart][]Point{},
	}
	r.plan.measure(&run, live.Residuals[:sound], errors[:min(sound, len(errors))])
	return run, nil
}
