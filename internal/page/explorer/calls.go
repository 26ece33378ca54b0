package explorer

import (
	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Gesture is what the reader did to a panel, in the panel's own units.
type Gesture struct {
	Kind   GestureKind `json:"kind"`
	Panel  string      `json:"panel"`
	Handle string      `json:"handle,omitempty"`
	X      float64     `json:"x,omitempty"`
	Y      float64     `json:"y,omitempty"`
}

// A GestureKind says what a gesture does. A nudge's X and Y count presses of the arrow keys.
type GestureKind string

// Values lists the kinds.
func (GestureKind) Values() []string { return []string{"drag", "release", "nudge", "click"} }

// A Room is a box for some panels.
type Room struct {
	Panels []string `json:"panels"`
	Width  float64  `json:"width"`
	Height float64  `json:"height"`
}

// An Export asks for a picture of some panels.
type Export struct {
	Panels []string `json:"panels"`
	figure.Print
}

// A Found is one result of a search, on its way from the worker to the page.
type Found struct {
	Search  int            `json:"search"`
	Index   int            `json:"index"`
	Finding linear.Finding `json:"finding"`
}

// A Search asks a worker for the slowest start at each depth.
type Search struct {
	Serial   int    `json:"serial"`
	Fragment string `json:"fragment"`
}

type none = bridge.None

// Calls lets a page drive the figure.
func (e *Explorer) Calls() []bridge.Call {
	return []bridge.Call{
		bridge.Query("explorer.open", e.Open),
		bridge.Query("explorer.change", e.Change),
		bridge.Query("explorer.edit", e.Edit),
		bridge.Query("explorer.recognise", func(name string) none { e.Recognise(name); return none{} }),
		bridge.Query("explorer.preset", func(name string) none { e.Preset(name); return none{} }),
		bridge.Query("explorer.gesture", func(g Gesture) none { e.Gesture(g); return none{} }),

		bridge.Job("explorer.frame", func(in Request, x bridge.Progress[none]) (frame Frame, _ error) {
			if in.Changes != nil {
				e.Edit(in.Changes)
			}
			e.work()
			frame, x.Reply = e.Frame(in)
			return frame, nil
		}),
		bridge.Query("explorer.state", func(none) State { return e.state() }),
		bridge.Query("explorer.lists", func(none) settings.Changes { return e.lists() }),
		bridge.Query("explorer.summary", func(none) string { return e.summary() }),
		bridge.Query("explorer.descriptions", func(none) map[string]string { return e.descriptions() }),
		bridge.Query("explorer.motion", func(none) Motion { return e.motion() }),
		bridge.Query("explorer.tables", func(none) []figure.Table { return e.tables() }),
		bridge.Query("explorer.csv", func(none) string { return e.CSV() }),
		bridge.Func("explorer.picture", func(in Export) (string, error) { return in.File(e.Sheet(in.Panels)) }),
		bridge.Query("explorer.arrange", func(in Room) panels.Arrangement { return panels.Arrange(in.Panels, e.mostCells(), in.Width, in.Height) }),
		bridge.Query("explorer.naturalHeight", func(in Room) float64 { return panels.NaturalHeight(in.Panels, in.Width) }),

		// A worker solves a heavy run, and the page replays it.
		bridge.Job("explorer.solve", func(fragment string, x bridge.Progress[none]) (none, error) {
			setup, _ := linear.Open(Settings, fragment)
			x.Reply = linear.Solve(setup.Problem()).Script()
			return none{}, nil
		}),
		bridge.Job("explorer.replay", func(fragment string, x bridge.Progress[none]) (none, error) {
			if setup, _ := linear.Open(Settings, fragment); setup.Problem().Equal(e.run.Problem) {
				e.run.Replay(x.Bytes)
			}
			return none{}, nil
		}),

		bridge.Job("explorer.search", func(in Search, x bridge.Progress[Found]) (none, error) {
			setup, _ := linear.Open(Settings, in.Fragment)
			var depths linear.Depths
			for depths.Begin(setup.Problem()); !depths.Done(); {
				index := len(depths.Found)
				x.Tell(Found{in.Serial, index, depths.Advance()})
			}
			return none{}, nil
		}),
		bridge.Query("explorer.found", func(in Found) none {
			if in.Search == e.depths.Serial && in.Index == len(e.depths.Found) {
				e.depths.Found = append(e.depths.Found, in.Finding)
			}
			return none{}
		}),
	}
}
