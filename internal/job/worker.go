package job

import (
	"encoding/json"
	"errors"
	"time"
)

// A Worker is another copy of the program, which takes calls one after another and keeps its state between them.
type Worker struct {
	// Program names another program to run, such as "workbook".
	Program string

	runner *Runner
	id     int // 0 until it is first called
	calls  []*call
}

// An Order tells the page, or the command, what to do with a worker.
type Order struct {
	Worker  int    `json:"worker"`
	Program string `json:"program,omitempty"`
	Request
	JSON string `json:"json,omitempty"` // the request's arguments
	// Wait is a time in milliseconds to let pass, in place of a call.
	Wait int  `json:"wait,omitempty"`
	End  bool `json:"end,omitempty"`
}

// A Request is a call for a worker. A file may be too large to pass through the page's program, so it goes by name.
type Request struct {
	Call      string `json:"call,omitempty"`
	Arguments any    `json:"-"`
	Input     string `json:"input,omitempty"` // the name of the bytes to give it
	Keep      string `json:"keep,omitempty"`  // the name under which to keep the bytes of its reply
}

// A Reply is a worker's report of progress, or the result or the error of its oldest call.
type Reply struct {
	Worker   int    `json:"worker"`
	JSON     string `json:"json,omitempty"`
	Error    string `json:"error,omitempty"`
	IsReport bool   `json:"isReport,omitempty"`
	Bytes    []byte `json:"-"`
}

type call struct {
	hear  func(json string)
	reply *Reply
}

// Order returns the order for a request, and starts the worker if need be. Use it directly only
// for a file that the page will take itself.
func (w *Worker) Order(r *Runner, request Request) Order {
	if w.id == 0 {
		if r.lastID++; r.workers == nil {
			r.workers = map[int]*Worker{}
		}
		w.runner, w.id, r.workers[r.lastID] = r, r.lastID, w
	}
	arguments, _ := json.Marshal(request.Arguments) // the bridge's types always can be
	return Order{Worker: w.id, Program: w.Program, Request: request, JSON: string(arguments)}
}

// End ends the worker at once, and its next call starts a fresh one. No task may be waiting for it.
func (w *Worker) End() {
	if w.id != 0 {
		w.runner.orders = append(w.runner.orders, Order{Worker: w.id, End: true})
		delete(w.runner.workers, w.id)
		w.id, w.calls = 0, nil
	}
}

// Hear takes a worker's reply. One from a worker that has been ended is dropped.
func (r *Runner) Hear(reply Reply) {
	switch w := r.workers[reply.Worker]; {
	case w == nil || len(w.calls) == 0:
	case !reply.IsReport:
		w.calls[0].reply, w.calls = &reply, w.calls[1:]
	case w.calls[0].hear != nil:
		w.calls[0].hear(reply.JSON)
	}
}

// Ask makes a call in a worker and waits for it. The result goes into out, unless that is nil, and
// each report of progress goes to hear, which [Reports] makes.
func (t *Task) Ask(w *Worker, request Request, out any, hear func(json string)) (bytes []byte, err error) {
	reply, err := t.send(w, w.Order(t.runner, request), hear)
	if err == nil && out != nil {
		err = json.Unmarshal([]byte(reply.JSON), out)
	}
	return reply.Bytes, err
}

// Wait lets some time pass, so that a drag can come to rest. The command does not wait.
func (t *Task) Wait(duration time.Duration) error {
	var timer Worker
	defer timer.End()
	order := timer.Order(t.runner, Request{})
	order.Wait = int(duration.Milliseconds())
	_, err := t.send(&timer, order, nil)
	return err
}

func (t *Task) send(w *Worker, order Order, hear func(string)) (Reply, error) {
	c := &call{hear: hear}
	w.calls, t.runner.orders = append(w.calls, c), append(t.runner.orders, order)
	if err := t.Await(func() bool { return c.reply != nil }); err != nil {
		if c.reply == nil {
			w.End()
		}
		return Reply{}, err
	}
	if c.reply.Error != "" {
		return Reply{}, errors.New(c.reply.Error)
	}
	return *c.reply, nil
}

// Reports turns a listener for reports of one type into the listener that [Task.Ask] takes.
func Reports[Report any](hear func(Report)) func(json string) {
	return func(text string) {
		var report Report
		if json.Unmarshal([]byte(text), &report) == nil {
			hear(report)
		}
	}
}
