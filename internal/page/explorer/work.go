package explorer

import (
	"context"
	"errors"
	"time"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/page/model"
)

// heavyEffort is how much a run may compute before a worker should finish it: about a tenth of a
// second's worth. It is a count, so that a link behaves alike on every machine.
const heavyEffort = 10_000_000

// The parts of a frame that may go to computing. A whole run is worth more to a drag than a whole sweep.
const (
	runBudget   = 10 * time.Millisecond
	sweepBudget = 4 * time.Millisecond
)

// heavy reports whether the run has proved too slow for the page. It then waits for a worker's
// script, so that no long step ever blocks a handle.
func (e *Explorer) heavy() bool {
	return !e.run.Done() && !e.run.Replaying() && e.run.Effort > heavyEffort
}

func (e *Explorer) needsSweep() bool { return !e.sweep.Done() && e.shows("directions") }

// pending reports whether [Explorer.work] has anything to do.
func (e *Explorer) pending() bool {
	return !e.run.Done() && !e.heavy() || !e.plain.Done() || e.needsSweep()
}

// work computes for one frame.
func (e *Explorer) work() {
	started := time.Now()
	for more := true; more && time.Since(started) < runBudget; {
		more = e.advanceRace()
	}
	until := min(time.Since(started)+sweepBudget, runBudget)
	for e.needsSweep() {
		for i := 0; i < 32 && !e.sweep.Done(); i++ {
			e.sweep.Advance()
		}
		if time.Since(started) > until {
			break
		}
	}
}

// advanceRace takes a batch of steps, since reading the clock costs as much as a small one. It
// reports whether there may be more to take.
func (e *Explorer) advanceRace() bool {
	race := iterate.Race{e.plain.Run, e.run.Run}
	if e.heavy() {
		race = race[:1]
	}
	for steps, until := 0, e.run.Effort+10_000; steps < 64 && e.run.Effort < until; steps++ {
		if !race.Advance() {
			return false
		}
	}
	return true
}

// Advance computes for one frame, and hands to workers what is too slow for that.
func (e *Explorer) Advance(slice time.Duration) job.Work {
	e.work()
	if e.heavy() && e.solving == nil {
		e.solving = e.Start(e.solveInWorker)
	}
	if wanted := e.search(); wanted != e.searched {
		e.searching.Stop()
		if e.searched = wanted; wanted != 0 {
			e.searching = e.Start(e.searchInWorkers)
		}
	}
	work := e.Runner.Advance(slice)
	work.Pending = work.Pending || e.pending()
	return work
}

// Finish does all the remaining work, however long it takes, unless the context ends.
func (e *Explorer) Finish(ctx context.Context) error {
	if err := model.Finish(ctx, e, &job.Pool{Calls: workerCalls}, nil); err != nil || e.failure == nil {
		return err
	}
	return errors.New(e.failure[0].Text)
}
