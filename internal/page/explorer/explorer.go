// Package explorer is the state of one live figure: its settings, the runs under way, and the
// panels on screen. The page sends it gestures and asks it for frames.
package explorer

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// An Explorer is one figure. It computes a slice for each frame, or all at once in [Explorer.Finish].
type Explorer struct {
	setup linear.Setup
	run   linear.Run
	plain linear.Plain
	sweep linear.Sweep

	// The preset that made the present run, if any, and what to notice in it.
	preset, note string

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

func (e *Explorer) adopt(setup linear.Setup) {
	e.setup = setup
	if problem := setup.Problem(); !problem.Equal(e.run.Problem) {
		e.run.Begin(problem)
		e.plain.Begin(problem)
		e.sweep.Begin(problem)
		e.preset, e.note = "", ""
	}
}

// Open replaces all the settings.
func (e *Explorer) Open(fragment string) []settings.Problem {
	setup, problems := linear.Open(Settings, fragment)
	e.held = nil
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

// Preset applies the preset with this name.
func (e *Explorer) Preset(name string) {
	if i := slices.IndexFunc(linear.Presets, func(p linear.Preset) bool { return p.Name == name }); i >= 0 {
		setup, note := linear.Presets[i].Apply(e.setup)
		e.adopt(setup)
		e.preset, e.note = name, note
	}
}

// Gesture answers the pointer or the arrow keys. The first drag takes hold of a handle.
func (e *Explorer) Gesture(g Gesture) {
	shown, at := e.shown[g.Panel], figure.Point{X: g.X, Y: g.Y}
	switch {
	case g.Kind == "release" || shown == nil:
		e.held = nil
	case g.Kind == "drag":
		if e.held == nil || e.held.Name != g.Handle {
			e.held, e.heldProblem = shown.Handle(g.Handle), e.run.Problem
		}
		if e.held != nil {
			e.Edit(e.held.Drag(at))
		}
	case g.Kind == "nudge":
		shown.draw(e.View()) // keys can come faster than frames
		if h := shown.Handle(g.Handle); h != nil {
			e.Edit(h.Nudge(g.X, g.Y))
		}
	case g.Kind == "click" && shown.Click != nil:
		e.Edit(shown.Click(at))
	}
}

// View is what the panels need, as far as the work has got.
func (e *Explorer) View() panels.View {
	steps := panels.StepAxisLength(e.run.Last(), e.plain.Last())
	if !(panels.View{Setup: e.setup}).Shows("aa") { // the chart is about the plain iteration alone
		steps = panels.StepAxisLength(max(e.run.Last(), e.plain.Last()), 0)
	}
	if !e.run.Done() || !e.plain.Done() { // an axis that followed the work would flicker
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
