package experiments

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Page holds the settings, and each experiment's latest trial, so that going back to a finished one costs nothing.
type Page struct {
	model.Base
	values      settings.Values
	trial       *trial // on screen
	trials      map[string]*trial
	mostWorkers int
	edition     int // of the charts
}

// New returns the page, which starts no experiment until it is opened.
func New() *Page { return &Page{trials: map[string]*trial{}, mostWorkers: mostWorkers} }

// Open replaces all the settings.
func (p *Page) Open(fragment string) (problems []message.Message) {
	p.values, problems = Settings.Parse(fragment)
	p.follow(false)
	return problems
}

// Change changes some settings.
func (p *Page) Change(changes settings.Changes) []message.Message {
	problems := p.values.Apply(changes)
	p.follow(false)
	return problems
}

// Edit takes a control's change. The actions are "cancel", "again", and "full" for the paper's whole protocol.
func (p *Page) Edit(changes settings.Changes) []message.Message {
	switch action := changes[model.Action]; {
	case action == "cancel":
		p.trial.task.Stop()
	case action != "":
		if action == "full" {
			p.values.Apply(settings.Changes{"runs": strconv.Itoa(FullRuns), "plain": ""})
		}
		p.follow(true)
	default:
		if refusals := model.Check(p.values, changes); len(refusals) > 0 {
			return refusals
		}
		if name, isOther := changes["name"]; isOther { // each experiment has its own runs
			var earlier settings.Changes
			if tr := p.trials[name]; tr != nil {
				earlier = settings.Split(tr.fragment)
			}
			changes["runs"], changes["plain"] = earlier["runs"], earlier["plain"]
		}
		if _, given := changes["runs"]; given && p.trial.QuickPlainRuns > 0 && changes["name"] == "" {
			changes["plain"] = strconv.Itoa(p.trial.PlainRuns) // its field is on show, and the runs are very slow
		}
		return p.Change(changes)
	}
	return nil
}

// follow shows the trial that the settings ask for, and starts it if it must, or is told to start afresh.
func (p *Page) follow(afresh bool) {
	plan := planOf(p.values)
	if p.trial != nil && p.trial.Plan == plan && !afresh {
		return
	}
	if p.edition++; p.trial != nil {
		p.trial.task.Stop()
	}
	if p.trial = p.trials[plan.Name]; afresh || p.trial == nil || p.trial.Plan != plan || !p.trial.isFinished() {
		p.trial = p.startTrial(plan)
		p.trials[plan.Name] = p.trial
	}
}

// Finish runs the experiment on every core, unless the context ends, and tells watch how far it has got.
func (p *Page) Finish(ctx context.Context, watch func()) (Plan, []Run, error) {
	p.mostWorkers = math.MaxInt
	err := model.Finish(ctx, p, &job.Pool{Calls: workerCalls}, watch)
	return p.trial.Plan, p.trial.Finished, cmp.Or(err, p.trial.err)
}

// Values are the results that a host may read.
type Values struct {
	State   string    `json:"state"`
	Verdict Verdict   `json:"verdict"`
	Bound   float64   `json:"bound"`
	Methods []Summary `json:"methods"`
}

// State tells a host of a trial when it starts and when it ends, and not as each run arrives.
func (p *Page) State() model.State {
	tr := p.trial
	state := model.State{
		Fragment: p.values.Fragment(), Settings: p.values.Map(), Link: p.values.Link("experiments"),
		Stem: fmt.Sprintf("experiment-%s-seed-%d", tr.Name, tr.Seed), Unfinished: tr.task.Running(),
	}
	runs := tr.Finished
	if tr.task.Running() {
		runs = nil
	} else if !tr.isFinished() {
		state.Caveat = "The link runs the whole experiment, not only the runs that finished here."
	}
	report := tr.Report(runs)
	state.Values = Values{tr.state(), report.Verdict, report.Bound, report.Methods}
	return state
}

// Sheet has the charts among some panels.
func (p *Page) Sheet(panels []string) figure.Sheet {
	var shown []Chart
	for i, chart := range p.trial.Charts {
		if slices.Contains(panels, chartPanels[i]) {
			shown = append(shown, chart)
		}
	}
	return p.trial.Sheet(p.trial.Finished, shown)
}

// Files offers the runs that have finished.
func (p *Page) Files() []model.File {
	return []model.File{model.CSV("the runs", func() string { return p.trial.CSV(p.trial.Finished) })}
}
