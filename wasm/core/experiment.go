//go:build js && wasm && !lean

package main

import (
	"bytes"
	"context"
	"time"

	"github.com/andersonlab/andersonlab/internal/page/experiments"
)

// An experimentRequest is the page's settings, and whatever else the call needs.
type experimentRequest struct {
	Name        string
	Seed        uint64
	Runs, Plain int

	Job experiments.Job
	experiments.Progress
	Milliseconds float64 // since the start
	Workers      int
}

type planReply struct {
	experiments.Plan
	Jobs     []experiments.Job `json:"jobs"`
	FullRuns int               `json:"fullRuns"`
}

type reportReply struct {
	experiments.Report
	Views  []experiments.View `json:"views"`
	Share  float64            `json:"share"`
	Status string             `json:"status"`
}

// handlePlan registers a function of the plan that a request describes.
func handlePlan[Out any](name string, f func(experiments.Plan, experimentRequest, *call) (Out, error)) {
	handle(name, func(in experimentRequest, c *call) (out Out, err error) {
		plan, err := experiments.NewPlan(in.Name, in.Seed, in.Runs, in.Plain)
		if err != nil {
			return out, err
		}
		return f(plan, in, c)
	})
}

func init() {
	handle("experiment.list", func(struct{}, *call) ([]experiments.Experiment, error) { return experiments.All, nil })

	handlePlan("experiment.plan", func(plan experiments.Plan, _ experimentRequest, _ *call) (planReply, error) {
		return planReply{plan, plan.Jobs(), experiments.FullRuns}, nil
	})

	runners := map[experiments.Plan]*experiments.Runner{} // a worker keeps the data sets that it has solved
	handlePlan("experiment.run", func(plan experiments.Plan, in experimentRequest, c *call) (experiments.Run, error) {
		if runners[plan] == nil {
			runners[plan] = experiments.NewRunner(plan)
		}
		told := time.Now()
		return runners[plan].Run(context.Background(), in.Job, func(evaluations int) {
			if time.Since(told) > 200*time.Millisecond {
				told = time.Now()
				c.progress(evaluations)
			}
		})
	})

	handlePlan("experiment.report", func(plan experiments.Plan, in experimentRequest, _ *call) (reportReply, error) {
		share, status := plan.Status(in.Progress, time.Duration(in.Milliseconds)*time.Millisecond, in.Workers)
		return reportReply{plan.Report(in.Finished), plan.Views(in.Finished), share, status}, nil
	})

	handlePlan("experiment.csv", func(plan experiments.Plan, in experimentRequest, _ *call) (string, error) {
		var text bytes.Buffer
		err := plan.WriteCSV(&text, in.Finished)
		return text.String(), err
	})
}
