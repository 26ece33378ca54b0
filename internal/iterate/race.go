package iterate

import (
	"context"
	"time"
)

// A Race is runs that keep level in evaluations, so that it is fair wherever it is stopped.
type Race []*Run

// next is the run that is furthest behind, or nil once all are done.
func (race Race) next() (behind *Run) {
	for _, r := range race {
		if !r.Done() && (behind == nil || r.Evaluations() < behind.Evaluations()) {
			behind = r
		}
	}
	return behind
}

// Advance makes one evaluation, and reports false if none was left to make.
func (race Race) Advance() bool {
	r := race.next()
	if r != nil {
		r.Advance()
	}
	return r != nil
}

// Finish advances, and times, the runs until all are done or the context ends. A race that was
// stopped can be finished later.
func (race Race) Finish(ctx context.Context) error {
	for r := race.next(); r != nil; r = race.next() {
		if err := ctx.Err(); err != nil {
			return err
		}
		started := time.Now()
		evaluated := r.evaluateNext()
		if r.Elapsed += time.Since(started); evaluated {
			r.tell()
		}
	}
	return nil
}
