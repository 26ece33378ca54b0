package experiments

import (
	"time"

	"github.com/andersonlab/andersonlab/internal/job"
)

// mostWorkers limits the copies of the program that a trial runs in a browser.
const mostWorkers = 8

// A trial is one go at a plan. The runs that have finished are kept whatever happens.
type trial struct {
	Plan
	Progress
	fragment string
	queue    []Job
	task     *job.Task
	began    time.Time
	err      error
}

func (tr *trial) isFinished() bool { return len(tr.Finished) == len(tr.Jobs()) }

// state is what a host hears of it.
func (tr *trial) state() string {
	switch {
	case tr.task.Running():
		return "running"
	case tr.isFinished():
		return "finished"
	}
	return "stopped"
}

func (p *Page) startTrial(plan Plan) *trial {
	tr := &trial{Plan: plan, fragment: p.values.Fragment(), queue: plan.Jobs(), began: time.Now()}
	tr.task = p.Start(func(t *job.Task) {
		tr.Running = make([]Tally, min(max(p.Cores, 1), p.mostWorkers, len(tr.queue)))
		tr.err = t.Together(len(tr.Running), func(t *job.Task, hand int) error { return p.work(t, tr, &tr.Running[hand]) })
	})
	return tr
}

// work does a trial's jobs in one worker. A frame pauses between them while it is out of sight.
func (p *Page) work(t *job.Task, tr *trial, tally *Tally) error {
	var worker job.Worker
	defer worker.End()
	for t.Await(func() bool { return !p.Unseen || len(tr.queue) == 0 }) == nil && len(tr.queue) > 0 {
		next := tr.queue[0]
		tr.queue = tr.queue[1:]
		var run Run
		_, err := t.Ask(&worker, job.Request{Call: "experiments.run", Arguments: Assignment{tr.fragment, next}}, &run,
			job.Reports(func(evaluations int) { *tally = Tally{next, evaluations} }))
		if *tally = (Tally{}); err != nil {
			return err
		}
		tr.Finished = append(tr.Finished, run)
		p.edition++
	}
	return nil
}
