package experiments

import (
	"context"
	"time"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page/model"
)

// Calls lets the controller drive the page.
func (p *Page) Calls() []bridge.Call {
	return model.Calls("experiments", p, append(workerCalls(), bridge.Query("experiments.view", func(model.None) View { return p.View() }))...)
}

// An Assignment is one job of the plan that a fragment's settings describe.
type Assignment struct {
	Fragment string `json:"fragment"`
	Job      Job    `json:"job"`
}

// workerCalls keeps its runner from job to job, and so the data sets that it has solved.
func workerCalls() []bridge.Call {
	var runner *Runner
	return []bridge.Call{bridge.Job("experiments.run", func(in Assignment, x bridge.Progress[int]) (Run, error) {
		values, _ := Settings.Parse(in.Fragment)
		if plan := planOf(values); runner == nil || runner.plan != plan {
			runner = NewRunner(plan)
		}
		return runner.Run(context.Background(), in.Job, func(evaluations int) {
			if x.Due(200 * time.Millisecond) {
				x.Tell(evaluations)
			}
		})
	})}
}
