// Package job is the one kind of long work that a page does. A task is written as if it ran straight
// through. It pauses wherever it asks its context for an error, and while it waits for a worker,
// so the page can draw it or cancel it meanwhile. web/src/page/job.ts is the other half.
package job

import (
	"context"
	"iter"
	"slices"
	"time"
)

// A Runner holds a page's tasks and workers.
type Runner struct {
	tasks   []*Task
	workers map[int]*Worker // those that have been started
	orders  []Order
	lastID  int

	sliceEnd time.Duration // since loaded
}

// loaded spares a Runner a time.Time, which would link the whole calendar into every program.
var loaded = time.Now()

// Work is what is left after a slice.
type Work struct {
	Pending bool    `json:"pending"` // another slice would get further
	Busy    bool    `json:"busy"`    // some task has not ended
	Orders  []Order `json:"orders,omitempty"`
}

// A Task is one piece of long work, and also its context.
type Task struct {
	runner *Runner
	resume func() (struct{}, bool)
	stop   func()
	pause  func(struct{}) bool // false once the task is stopped
	until  func() bool         // what it waits for, if anything
	err    error
	ended  bool
}

// Start adds a task, which begins in the next slice.
func (r *Runner) Start(work func(*Task)) *Task {
	t := &Task{runner: r}
	t.resume, t.stop = iter.Pull(func(pause func(struct{}) bool) {
		t.pause = pause
		work(t)
	})
	r.tasks = append(r.tasks, t)
	return t
}

// Advance gives the tasks a slice of time, the newest first.
func (r *Runner) Advance(slice time.Duration) Work {
	r.sliceEnd = time.Since(loaded) + slice
	for t := r.next(); t != nil; t = r.next() {
		_, more := t.resume()
		if t.ended = !more; time.Since(loaded) >= r.sliceEnd {
			break
		}
	}
	work := Work{Pending: r.next() != nil, Busy: len(r.tasks) > 0, Orders: r.orders}
	r.orders = nil
	return work
}

func (r *Runner) next() *Task {
	r.tasks = slices.DeleteFunc(r.tasks, func(t *Task) bool { return t.ended })
	for _, t := range slices.Backward(r.tasks) {
		if t.until == nil || t.until() {
			return t
		}
	}
	return nil
}

// Running reports whether there is a task, and it has not ended.
func (t *Task) Running() bool { return t != nil && !t.ended }

// Stop cancels another task, if there is one, and lets it run to its end at once. That ends any worker which it waits for.
func (t *Task) Stop() {
	if t.Running() {
		t.ended = true
		t.stop()
	}
}

// Await pauses the task until a condition holds. Its error is the context's.
func (t *Task) Await(condition func() bool) error {
	for t.until = condition; t.err == nil && !condition(); {
		t.yield()
	}
	t.until = nil
	return t.err
}

// Together runs some copies of a piece of work as tasks of their own, and waits for them all. It stops
// them early if one fails, and returns that error, or if this task is stopped.
func (t *Task) Together(count int, work func(t *Task, hand int) error) error {
	var failure error
	hands := make([]*Task, count)
	for i := range hands {
		hands[i] = t.runner.Start(func(t *Task) {
			if err := work(t, i); t.err == nil && failure == nil {
				failure = err
			}
		})
	}
	_ = t.Await(func() bool { return failure != nil || !slices.ContainsFunc(hands, (*Task).Running) })
	for _, hand := range hands {
		hand.Stop()
	}
	return failure
}

// Err pauses the task if the slice is used up.
func (t *Task) Err() error {
	if t.err == nil && time.Since(loaded) >= t.runner.sliceEnd {
		t.yield()
	}
	return t.err
}

func (t *Task) yield() {
	if !t.pause(struct{}{}) {
		t.err = context.Canceled
	}
}

// Done is nil, since only Err can tell that a task has been stopped.
func (*Task) Done() <-chan struct{} { return nil }

// Deadline says that there is none.
func (*Task) Deadline() (time.Time, bool) { return time.Time{}, false }

// Value holds nothing.
func (*Task) Value(any) any { return nil }
