package problems

import (
	"context"
	"iter"
	"time"
)

// A task does long work in slices, on the page's own thread, since some hosts allow no worker. The
// work is written as if it ran straight through: it pauses wherever it asks its context for an error.
type task struct {
	context.Context

	resume func() (struct{}, bool)
	cancel func()
	pause  func(struct{}) bool // false once the task is cancelled

	resumed time.Time
	slice   time.Duration
	err     error
}

func newTask(work func(context.Context)) *task {
	t := &task{Context: context.Background()}
	t.resume, t.cancel = iter.Pull(func(pause func(struct{}) bool) {
		t.pause = pause
		work(t)
	})
	return t
}

// Err pauses the work if its slice is used up.
func (t *task) Err() error {
	if t.err == nil && time.Since(t.resumed) >= t.slice && !t.pause(struct{}{}) {
		t.err = context.Canceled
	}
	return t.err
}

// advance works for a slice of time, and reports whether there is more to do.
func (t *task) advance(slice time.Duration) bool {
	t.resumed, t.slice = time.Now(), slice
	_, more := t.resume()
	return more
}
