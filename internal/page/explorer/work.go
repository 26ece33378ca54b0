package explorer

import (
	"time"
)

// heavyAfter is how much of a page's time a run may take before a worker should finish it.
const heavyAfter = 100 * time.Millisecond

func (e *Explorer) needsSweep() bool {
	return !e.sweep.Done() && e.shows("directions")
}

// Pending reports whether [Explorer.Work] has anything to do.
func (e *Explorer) Pending() bool {
	return !e.run.Done && !e.Heavy() || !e.plain.Done || e.needsSweep()
}

// Heavy reports whether the run has proved too slow for the page. It then waits for
// [linear.Run.Replay], so that no long step ever blocks a handle.
func (e *Explorer) Heavy() bool { return !e.run.Done && !e.run.Replaying() && e.spent > heavyAfter }

// Work computes for about as long as the budget allows. The run, the plain iteration and the
// sweep take turns, so that each has something to show.
func (e *Explorer) Work(budget time.Duration) {
	// Reading the clock costs as much as a small step, so small steps go in batches.
	depth := min(e.run.Depth, len(e.run.Start))
	batch := max(1, min(6000/(len(e.run.Start)*(1+depth)), 64))
	if e.run.Cap > 0 {
		batch = 1
	}
	now := time.Now()
	for deadline := now.Add(budget); e.Pending() && now.Before(deadline); {
		running := !e.run.Done && !e.Heavy()
		for range batch {
			if running && !e.run.Done {
				e.run.Advance()
			}
			if !e.plain.Done && (!running || e.run.Done || e.plain.Last() < e.run.Last()) {
				e.plain.Advance()
			}
		}
		for i := 0; i < 1+batch/8 && e.needsSweep(); i++ {
			e.sweep.Advance()
		}
		before := now
		if now = time.Now(); running {
			e.spent += now.Sub(before)
		}
	}
}

// Finish does all the remaining work, however long it takes.
func (e *Explorer) Finish() {
	e.run.Finish()
	for e.Pending() {
		e.Work(time.Second)
	}
}
