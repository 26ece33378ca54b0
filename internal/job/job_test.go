package job

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/andersonlab/andersonlab/internal/bridge"
)

func TestATaskPausesAtItsContextAndEndsWhenStopped(t *testing.T) {
	var r Runner
	var steps int
	var last error
	task := r.Start(func(t *Task) {
		for ; last == nil; last = t.Err() {
			steps++
		}
	})
	for want := 1; want <= 3; want++ {
		if work := r.Advance(0); steps != want || !work.Pending || !work.Busy {
			t.Fatalf("%d steps and %+v after %d slices", steps, work, want)
		}
	}
	if task.Stop(); !errors.Is(last, context.Canceled) || steps != 3 || r.Advance(0).Busy {
		t.Errorf("%v after %d steps", last, steps)
	}
}

func TestAStoppedTaskEndsItsWorkerAndHearsNoMore(t *testing.T) {
	var r Runner
	var worker Worker
	var heard []int
	ask := func(t *Task) {
		var result int
		if _, err := t.Ask(&worker, Request{Call: "count"}, &result, Reports(func(n int) { heard = append(heard, n) })); err == nil {
			heard = append(heard, result)
		}
	}
	first := r.Start(ask)
	old := r.Advance(time.Hour).Orders[0].Worker
	r.Hear(Reply{Worker: old, JSON: "1", IsReport: true})
	first.Stop()
	r.Start(ask)
	orders := r.Advance(time.Hour).Orders
	if len(orders) != 2 || orders[0] != (Order{Worker: old, End: true}) || orders[1].Worker == old {
		t.Fatalf("%+v", orders)
	}
	r.Hear(Reply{Worker: old, JSON: "2"})
	r.Hear(Reply{Worker: orders[1].Worker, JSON: "3"})
	if work := r.Advance(time.Hour); work.Busy || !slices.Equal(heard, []int{1, 3}) {
		t.Errorf("heard %v, with %+v", heard, work)
	}
}

func TestAPoolsWorkerKeepsItsStateAndItsOrder(t *testing.T) {
	pool := Pool{Files: map[string][]byte{"file": {5}, "next": {6}}, Calls: func() []bridge.Call {
		sum := 0
		return []bridge.Call{bridge.Job("add", func(n int, x bridge.Progress[bridge.None]) (int, error) {
			sum += n * int(x.Bytes[0])
			return sum, nil
		})}
	}}
	pool.Obey(t.Context(), []Order{
		{Worker: 1, Request: Request{Call: "add", Input: "file"}, JSON: "1"},
		{Worker: 1, Request: Request{Call: "add", Input: "next"}, JSON: "10"},
	})
	for _, want := range []string{"5\n", "65\n"} {
		if reply, err := pool.Next(t.Context()); err != nil || reply.JSON != want {
			t.Errorf("%+v, %v, want %s", reply, err, want)
		}
	}
}

func TestTasksTogetherEndAtTheFirstFailure(t *testing.T) {
	var r Runner
	var outcome error
	broken, stopped := errors.New("broken"), 0
	r.Start(func(t *Task) {
		outcome = t.Together(3, func(t *Task, hand int) error {
			if hand == 0 {
				return broken
			}
			defer func() { stopped++ }()
			return t.Await(func() bool { return false })
		})
	})
	if work := r.Advance(time.Hour); work.Busy || !errors.Is(outcome, broken) || stopped != 2 {
		t.Errorf("%v, with %d others stopped and %+v", outcome, stopped, work)
	}
}
