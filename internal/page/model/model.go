// Package model is what every page is in Go: the owner of its settings, its work and all that it
// shows. One controller in TypeScript drives any model through [Calls], and the command through [Finish].
package model

import (
	"time"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Model is one page. It embeds [Base], which has the defaults of the last four methods.
type Model interface {
	// Open replaces all the settings by a link's, and Change changes some, as a host does.
	// A bad value is mended, and the messages say how.
	Open(fragment string) []message.Message
	Change(settings.Changes) []message.Message
	// Edit takes a control's change, whose key may be a setting's or the control's own.
	// A bad value is refused, and nothing changes: see [Refuse].
	Edit(settings.Changes) []message.Message
	State() State

	// Sheet is the picture of some panels, and Files lists the other exports.
	Sheet(panels []string) figure.Sheet
	Files() []File
	// Tables returns the tables for the box with this name.
	Tables(name string) []figure.Table

	Advance(slice time.Duration) job.Work
	Draw(Drawing) Picture
	Gesture(Gesture)
	Shared() *Base
}

// Base is the part of a model that is the same on every page.
type Base struct {
	job.Runner
	Host
	// Memory holds what the reader would miss after a reload, but no link has. The page keeps it with its history.
	Memory map[string]string

	isDue bool
}

// A Host is what a model knows of where it runs.
type Host struct {
	Cores  int  `json:"cores"`
	Unseen bool `json:"unseen"` // it is in a frame that is out of sight
}

// Shared returns the part itself.
func (b *Base) Shared() *Base { return b }

// Remember keeps a text in the memory.
func (b *Base) Remember(key, text string) {
	if b.Memory == nil {
		b.Memory = map[string]string{}
	}
	b.Memory[key] = text
}

// Redraw says that the work has a result to show at once. Mere progress is shown now and then.
func (b *Base) Redraw() { b.isDue = true }

// Draw draws nothing.
func (*Base) Draw(Drawing) Picture { return Picture{} }

// Gesture does nothing.
func (*Base) Gesture(Gesture) {}

// A State is what a link, a host and the dialogs get to know.
type State struct {
	Fragment string         `json:"fragment"`
	Settings map[string]any `json:"settings"`
	// Values are the results that a host may read, never the reader's own data. They are absent until they are ready.
	Values Results `json:"values,omitempty"`
	// Link is a link to the page, with the settings of the results on screen but none of their display.
	Link string `json:"link"`
	// Stem begins the name of each exported file.
	Stem string `json:"stem"`
	// Caveat says why a link would not show what is on screen, if it would not.
	Caveat string `json:"caveat,omitempty"`
	// Private says that the reader has given a table or a matrix, which an error might quote.
	Private bool `json:"private,omitempty"`
	// Alone says that the reader's work would be lost if the page followed a linked embed.
	Alone bool `json:"alone,omitempty"`
	// Unfinished says that an export would be of half a result.
	Unfinished bool `json:"unfinished,omitempty"`

	Memory map[string]string `json:"memory,omitempty"`
}

// Results is a page's own type of [State.Values].
type Results any

// Refuse marks what was wrong with an edit as the reason that it was not made.
func Refuse(problems ...message.Message) []message.Message {
	for i := range problems {
		problems[i].IsRefusal, problems[i].Outcome = true, "The figure is unchanged."
	}
	return problems
}

// Check refuses any changes that a link would have had to mend.
func Check(values settings.Values, changes settings.Changes) []message.Message {
	return Refuse(values.Clone().Apply(changes)...)
}

// An Opening is a link's settings, and the memory that was kept with them.
type Opening struct {
	Fragment string            `json:"fragment"`
	Memory   map[string]string `json:"memory"`
}

// A Slice asks for some work.
type Slice struct {
	Host
	Milliseconds int `json:"milliseconds"`
}

// A Stint is what a slice of work has left to do.
type Stint struct {
	job.Work
	Redraw bool `json:"redraw"`
}

// None is the type of an argument or a result that a call does without.
type None = bridge.None

// Calls lets the controller drive a model, as PAGE.open and so on. A page adds its own calls, such as its view.
func Calls(page string, m Model, own ...bridge.Call) []bridge.Call {
	b := m.Shared()
	return append(own,
		bridge.Query(page+".open", func(in Opening) []message.Message {
			for key, text := range in.Memory {
				b.Remember(key, text)
			}
			return m.Open(in.Fragment)
		}),
		bridge.Query(page+".change", m.Change),
		bridge.Query(page+".edit", m.Edit),
		bridge.Query(page+".gesture", func(g Gesture) None { m.Gesture(g); return None{} }),
		bridge.Query(page+".state", func(None) State {
			state := m.State()
			state.Memory = b.Memory
			return state
		}),
		bridge.Query(page+".advance", func(in Slice) Stint {
			b.Host = in.Host
			stint := Stint{Work: m.Advance(time.Duration(in.Milliseconds) * time.Millisecond)}
			stint.Redraw, b.isDue = b.isDue, false
			return stint
		}),
		bridge.Job(page+".hear", func(reply job.Reply, x bridge.Progress[None]) (None, error) {
			reply.Bytes = x.Bytes
			b.Hear(reply)
			return None{}, nil
		}),
		bridge.Query(page+".draw", m.Draw),
		bridge.Query(page+".tables", m.Tables),
		bridge.Func(page+".picture", func(in Print) (string, error) { return PictureOf(m, in) }),
		bridge.Query(page+".files", func(None) []File { return m.Files() }),
		bridge.Func(page+".export", func(name string) (Download, error) { return Export(m, name) }),
	)
}
