// Package explorer is the state of one live figure: its settings, the runs under way, and the
// panels on screen. The page sends it gestures and asks it for frames.
package explorer

import (
	"slices"
	"time"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// An Explorer is one figure. It does no computing until it is asked to [Explorer.Work].
type Explorer struct {
	setup linear.Setup
	run   linear.Run
	plain linear.Plain
	sweep linear.Sweep

	spent    time.Duration // on the present run
	stepAxis int
	request  Request
	shown    map[string]*shownPanel
	quads    []byte

	// During a drag: the handle as it was when taken, and the problem at that moment.
	held        *panels.Handle
	heldProblem linear.Problem
}

// New returns an explorer with the settings of a URL's fragment.
func New(fragment string) (*Explorer, []settings.Problem) {
	e := &Explorer{shown: map[string]*shownPanel{}}
	return e, e.Open(fragment)
}

// Setup returns the present settings.
func (e *Explorer) Setup() linear.Setup { return e.setup }

// Run returns the present run, which may not be done.
func (e *Explorer) Run() *linear.Run { return &e.run }

func (e *Explorer) adopt(setup linear.Setup) {
	e.setup = setup
	if problem := setup.Problem(); !problem.Equal(e.run.Problem) {
		e.run.Begin(problem)
		e.plain.Begin(problem)
		e.sweep.Begin(problem)
		e.spent = 0
	}
}

// Open replaces all the settings.
func (e *Explorer) Open(fragment string) []settings.Problem {
	setup, problems := linear.Open(fragment)
	e.Release()
	e.adopt(setup)
	return problems
}

// Change changes some settings by the rules of a link.
func (e *Explorer) Change(changes settings.Changes) []settings.Problem {
	setup, problems := e.setup.With(changes)
	e.adopt(setup)
	return problems
}

// Edit changes some settings by the rules of a control: one eigenvalue pushes the other, and if
// anything is wrong, nothing changes.
func (e *Explorer) Edit(changes settings.Changes) []settings.Problem {
	setup, problems := e.setup.With(e.setup.Pushing(changes))
	if len(problems) == 0 {
		e.adopt(setup)
	}
	return problems
}

// Preset applies the preset with this name, and returns what to notice.
func (e *Explorer) Preset(name string) (note string) {
	if i := slices.IndexFunc(linear.Presets, func(p linear.Preset) bool { return p.Name == name }); i >= 0 {
		var setup linear.Setup
		setup, note = linear.Presets[i].Apply(e.setup)
		e.adopt(setup)
	}
	return note
}

func (e *Explorer) handle(panel, name string) *panels.Handle {
	if shown := e.shown[panel]; shown != nil {
		if i := slices.IndexFunc(shown.Handles, func(h panels.Handle) bool { return h.Name == name }); i >= 0 {
			return &shown.Handles[i]
		}
	}
	return nil
}

// Drag moves a handle to a point of its panel. The first call takes hold of it.
func (e *Explorer) Drag(panel, name string, to figure.Point) {
	if e.held == nil || e.held.Name != name {
		e.held, e.heldProblem = e.handle(panel, name), e.run.Problem
	}
	if e.held != nil {
		e.Edit(e.held.Drag(to))
	}
}

// Release ends a drag.
func (e *Explorer) Release() { e.held = nil }

// Nudge moves a handle by arrow keys.
func (e *Explorer) Nudge(panel, name string, right, up float64) {
	e.redraw(panel) // keys can come faster than frames
	if h := e.handle(panel, name); h != nil {
		e.Edit(h.Nudge(right, up))
	}
}

// Click answers a click on a point of a panel.
func (e *Explorer) Click(panel string, at figure.Point) {
	if shown := e.shown[panel]; shown != nil && shown.Click != nil {
		e.Edit(shown.Click(at))
	}
}

// view is what the panels need, as far as the work has got.
func (e *Explorer) view() panels.View {
	steps := panels.StepAxisLength(e.run.Last(), e.plain.Last())
	if !(panels.View{Setup: e.setup}).Shows("aa") { // the chart is about the plain iteration alone
		steps = panels.StepAxisLength(max(e.run.Last(), e.plain.Last()), 0)
	}
	if !e.run.Done || !e.plain.Done { // an axis that followed the work would flicker
		steps = max(steps, e.stepAxis)
	}
	e.stepAxis = steps
	v := panels.View{
		Setup: e.setup, Run: &e.run, Plain: &e.plain, Sweep: &e.sweep,
		K: min(e.setup.Int("k"), e.run.Last()), Steps: steps, Fitted: e.run.Problem,
	}
	if e.held != nil && len(e.heldProblem.Start) == len(e.run.Start) {
		// Only the picture that is being dragged in needs to keep still.
		switch e.held.Name {
		case "x0":
			v.Fitted.Start = e.heldProblem.Start
		case "lmin", "lmax":
			v.Fitted.Eigenvalues = e.heldProblem.Eigenvalues
		}
	}
	return v
}
