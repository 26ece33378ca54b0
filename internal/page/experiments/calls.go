package experiments

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/figure"
)

// An Outline is a plan with its jobs, for the page to hand out.
type Outline struct {
	Plan
	FullRuns int   `json:"fullRuns"`
	Jobs     []Job `json:"jobs"`
}

// A Task is one job of the plan that a fragment's settings describe.
type Task struct {
	Fragment string `json:"fragment"`
	Job      Job    `json:"job"`
}

// An Arrival is a run that a worker has finished.
type Arrival struct {
	Name string `json:"name"`
	Run  Run    `json:"run"`
}

// Work is what an experiment's workers are doing.
type Work struct {
	Name         string  `json:"name"`
	Running      []Tally `json:"running"`
	Milliseconds float64 `json:"milliseconds"` // so far; 0 asks for no forecast
	Workers      int     `json:"workers"`
}

// A Status is how far an experiment has got.
type Status struct {
	Share float64 `json:"share"`
	Text  string  `json:"text"`
}

// An Account is all that the page says of an experiment's runs.
type Account struct {
	Report
	Views []View `json:"views"`
}

// A Drawing asks for one chart at a size.
type Drawing struct {
	Name   string  `json:"name"`
	Chart  Chart   `json:"chart"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// A Print asks for the charts among some panels as a file.
type Print struct {
	Name   string   `json:"name"`
	Panels []string `json:"panels"`
	figure.Print
}

type none = bridge.None

// Calls lets a page plan an experiment, run its jobs in workers, and report on them.
func Calls() []bridge.Call {
	held := trials{}
	return []bridge.Call{
		Settings.Call("experiments"),
		bridge.Query("experiments.list", func(none) []Experiment { return All }),
		bridge.Func("experiments.plan", outline),
		bridge.Job("experiments.run", new(worker).run),
		bridge.Func("experiments.begin", held.begin),
		bridge.Query("experiments.add", held.add),
		bridge.Query("experiments.status", held.status),
		bridge.Query("experiments.account", held.account),
		bridge.Query("experiments.draw", held.draw),
		bridge.Func("experiments.svg", held.picture),
		bridge.Func("experiments.csv", held.csv),
	}
}

func outline(fragment string) (Outline, error) {
	plan, err := planOf(fragment)
	if err != nil {
		return Outline{}, err
	}
	return Outline{plan, FullRuns, plan.Jobs()}, nil
}

// A worker keeps its runner from job to job, and so the data sets that it has solved.
type worker struct{ runner *Runner }

func (w *worker) run(task Task, x bridge.Progress[int]) (Run, error) {
	plan, err := planOf(task.Fragment)
	if err != nil {
		return Run{}, err
	}
	if w.runner == nil || w.runner.plan != plan {
		w.runner = NewRunner(plan)
	}
	return w.runner.Run(context.Background(), task.Job, func(evaluations int) {
		if x.Due(200 * time.Millisecond) {
			x.Tell(evaluations)
		}
	})
}

// trials holds each experiment's latest trial by name, so that a run's curves cross the bridge only
// once. The page asks about an experiment only after it has begun one.
type trials map[string]*trial

type trial struct {
	Plan
	finished []Run
}

func (ts trials) begin(fragment string) (none, error) {
	plan, err := planOf(fragment)
	if err == nil {
		ts[plan.Name] = &trial{Plan: plan}
	}
	return none{}, err
}

func (ts trials) add(in Arrival) none {
	t := ts[in.Name]
	t.finished = append(t.finished, in.Run)
	return none{}
}

func (ts trials) status(in Work) Status {
	t := ts[in.Name]
	share, text := t.Status(Progress{t.finished, in.Running}, time.Duration(in.Milliseconds)*time.Millisecond, in.Workers)
	return Status{share, text}
}

func (ts trials) account(name string) Account {
	t := ts[name]
	return Account{t.Report(t.finished), t.Views(t.finished)}
}

func (ts trials) draw(in Drawing) string {
	t := ts[in.Name]
	return t.view(in.Chart, t.finished).picture(in.Width, in.Height)
}

func (ts trials) picture(in Print) (string, error) {
	t := ts[in.Name]
	var shown []Chart
	for i, chart := range t.Charts {
		if slices.Contains(in.Panels, chartPanels[i]) {
			shown = append(shown, chart)
		}
	}
	return in.File(t.Sheet(t.finished, shown))
}

func (ts trials) csv(name string) (string, error) {
	t := ts[name]
	var text strings.Builder
	err := t.WriteCSV(&text, t.finished)
	return text.String(), err
}
