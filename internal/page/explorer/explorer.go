// Package explorer is the state of one live figure: its settings, the runs under way, and the
// panels on screen. The page sends it gestures and asks it for frames.
package explorer

import (
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// An Explorer is one figure. It computes a slice for each frame, or all at once in [Explorer.Finish].
type Explorer struct {
	model.Base
	// WantsDepths asks for the search at each depth, even without its panel.
	WantsDepths bool

	setup  linear.Setup
	run    linear.Run
	plain  linear.Plain
	sweep  linear.Sweep
	depths linear.Depths

	solver, searcher   job.Worker
	solving, searching *job.Task
	searched           int // the serial number of that search
	failure            []message.Message

	note string // what to notice in the present run, if a preset made it. The memory has the preset's name

	stepAxis int
	request  Request
	shown    map[string]*shownPanel
	quads    []byte
	texts    map[string]string // the readouts and controls, as the page last got them
	flow     float64
	fitted   []float64 // the start to which the plane is scaled

	// During a drag: the handle as it was when taken, and the circle at that moment.
	held       *panels.Handle
	heldCircle geometry.Circle
}

// New returns an explorer with the settings of a URL's fragment.
func New(fragment string) (*Explorer, []message.Message) {
	e := &Explorer{shown: map[string]*shownPanel{}}
	return e, e.Open(fragment)
}

func (e *Explorer) adopt(setup linear.Setup) {
	e.setup = setup
	if problem := setup.Problem(); !problem.Equal(e.run.Problem) {
		if !slices.Equal(problem.Start, e.run.Start) {
			e.fitted = problem.Start
		}
		e.run.Begin(problem)
		e.plain.Begin(problem)
		e.sweep.Begin(problem)
		e.depths.Begin(problem)
		e.solving.Stop()
		e.solving, e.failure = nil, nil
		e.setPreset("", "")
	}
}

// Open replaces all the settings.
func (e *Explorer) Open(fragment string) []message.Message {
	setup, problems := linear.Open(Settings, fragment)
	preset := e.Memory["preset"]
	e.held = nil
	e.adopt(setup)
	e.recognise(preset)
	return problems
}

// Change changes some settings by the rules of a link.
func (e *Explorer) Change(changes settings.Changes) []message.Message {
	setup, problems := e.setup.With(changes)
	e.adopt(setup)
	return problems
}

// IdeaPanels give the idea of AA, and have a tick box each.
var IdeaPanels = []string{"secant", "leap", "polynomial"}

// Edit changes some settings by the rules of a control, by which one eigenvalue pushes the other.
// It also takes the key "preset", and a tick box for each of the panels that give the idea.
func (e *Explorer) Edit(changes settings.Changes) []message.Message {
	if name := changes["preset"]; name != "" {
		e.Preset(name)
		return nil
	}
	for _, panel := range IdeaPanels {
		if text, given := changes["panel-"+panel]; given {
			changes = settings.Ticked(e.setup.Words("panels"), panel, text != "")
		}
	}
	setup, problems := e.setup.With(e.setup.Pushing(changes))
	if len(problems) == 0 {
		e.adopt(setup)
	}
	return model.Refuse(problems...)
}

func (e *Explorer) setPreset(name, note string) {
	e.note = note
	e.Remember("preset", name)
}

// Preset applies the preset with this name.
func (e *Explorer) Preset(name string) {
	if i := slices.IndexFunc(linear.Presets, func(p linear.Preset) bool { return p.Name == name }); i >= 0 {
		setup, note := linear.Presets[i].Apply(e.setup)
		if panel := linear.Presets[i].Panel; panel != "" && !e.shows(panel) {
			setup, _ = setup.With(settings.Changes{"panels": strings.Join(append([]string{panel}, setup.Words("panels")...), ",")})
		}
		e.adopt(setup)
		e.setPreset(name, note)
	}
}

// recognise brings back the note of the preset with this name, if the present run is that preset's.
func (e *Explorer) recognise(name string) {
	if i := slices.IndexFunc(linear.Presets, func(p linear.Preset) bool { return p.Name == name }); i >= 0 {
		if setup, note := linear.Presets[i].Apply(e.setup); setup.Problem().Equal(e.run.Problem) {
			e.setPreset(name, note)
		}
	}
}

// Gesture answers the pointer or the arrow keys. The first drag takes hold of a handle.
func (e *Explorer) Gesture(g model.Gesture) {
	shown, at := e.shown[g.Name], figure.Point{X: g.X, Y: g.Y}
	if g.Handle == "x0" {
		fitted := e.fitted
		// The plane keeps its scale under the reader's hand, and after, unless the race has become tiny.
		defer func() {
			e.fitted = fitted
			if e.held == nil && vector.Norm(e.run.Start) < vector.Norm(fitted)/6 {
				e.fitted = e.run.Start
			}
		}()
	}
	switch {
	case g.Kind == "release" || shown == nil:
		e.held = nil
	case g.Kind == "drag":
		if e.held == nil || e.held.Name != g.Handle {
			e.held, e.heldCircle = shown.Handle(g.Handle), e.run.Circle().Circle
		}
		if e.held != nil {
			e.Edit(e.held.Drag(at))
		}
	case g.Kind == "nudge" || g.Kind == "jump":
		shown.draw(e.View()) // keys can come faster than frames
		if h := shown.Handle(g.Handle); h != nil && g.Kind == "jump" {
			e.Edit(h.Jump(g.X > 0))
		} else if h != nil {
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
		Setup: e.setup, Run: &e.run, Plain: &e.plain, Sweep: &e.sweep, Depths: &e.depths,
		K: min(e.setup.Int("k"), e.run.Last()), Steps: steps, Fitted: e.fitted,
	}
	if e.flow < 0 || v.K < e.run.Last() {
		v.Flow = e.flow
	}
	if e.held != nil {
		v.Held = e.heldCircle
	}
	return v
}
