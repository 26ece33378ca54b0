package linear

import (
	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// trials are runs of one problem from many starts, one after another. They share their storage,
// since a short run takes no longer than making a solver.
type trials struct {
	problem Problem
	run     *iterate.Run
}

func (p Problem) trials() *trials { return &trials{problem: p} }

// from begins the next run, and takes its step 0.
func (t *trials) from(start []float64) *iterate.Run {
	if t.run == nil {
		t.problem.Start = start
		t.run = t.problem.start(t.problem.Anderson, nil)
		return t.run
	}
	t.run.Stepper.(*anderson.Paper).Reset()
	t.run.Rewind(start)
	t.run.Advance()
	return t.run
}

// rateFrom solves from a start, and also says about how many multiplications that took.
func (t *trials) rateFrom(start []float64) (rate float64, effort int) {
	const overhead = 100 // of any step
	run := t.from(start)
	for !run.Done() {
		run.Advance()
	}
	window := min(t.problem.window(), run.Evaluations())
	if t.problem.Cap > 0 {
		window *= window
	}
	return run.Rate(), run.Evaluations() * (len(start)*window + overhead)
}
