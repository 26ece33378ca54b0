//go:build js && wasm

package main

import (
	"runtime/debug"
	"time"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// frameBudget is the part of a frame that goes to computing, before drawing.
const frameBudget = 2500 * time.Microsecond

// figure is the page's one explorer.
var live, _ = explorer.New("")

// explorerRequest has the arguments of all the explorer's calls. Each reads those it needs.
type explorerRequest struct {
	Fragment      string
	Changes       settings.Changes
	Name, Panel   string
	Panels        []string
	X, Y          float64
	Width, Height float64
	Dark          bool
}

// A frameRequest may bring a slider's latest change with it.
type frameRequest struct {
	explorer.Request
	Changes settings.Changes
}

func query[Out any](name string, f func(explorerRequest) Out) {
	handle("explorer."+name, func(in explorerRequest, _ *call) (Out, error) { return f(in), nil })
}

func command(name string, f func(explorerRequest)) {
	query(name, func(in explorerRequest) any { f(in); return nil })
}

func init() {
	query("open", func(in explorerRequest) any {
		debug.SetGCPercent(200) // a live figure's heap is small and all garbage, so collect it less often
		return live.Open(in.Fragment)
	})
	query("change", func(in explorerRequest) any { return live.Change(in.Changes) })
	query("edit", func(in explorerRequest) any { return live.Edit(in.Changes) })
	query("preset", func(in explorerRequest) any { return live.Preset(in.Name) })
	command("drag", func(in explorerRequest) { live.Drag(in.Panel, in.Name, figure.Point{X: in.X, Y: in.Y}) })
	command("nudge", func(in explorerRequest) { live.Nudge(in.Panel, in.Name, in.X, in.Y) })
	command("click", func(in explorerRequest) { live.Click(in.Panel, figure.Point{X: in.X, Y: in.Y}) })
	command("release", func(explorerRequest) { live.Release() })

	query("lists", func(explorerRequest) any { return live.Lists() })
	query("summary", func(explorerRequest) any { return live.Summary() })
	query("tables", func(explorerRequest) any { return live.Tables() })
	query("judge", func(in explorerRequest) any { return live.Judge(in.Name) })
	query("csv", func(explorerRequest) any { return live.CSV() })
	query("picture", func(in explorerRequest) any { return live.Picture(in.Panels, in.Dark) })
	query("arrange", func(in explorerRequest) any { return panels.Arrange(in.Panels, in.Width, in.Height) })
	query("naturalHeight", func(in explorerRequest) any { _, height := panels.Natural(in.Panels, in.Width); return height })
	query("state", func(explorerRequest) any {
		state := map[string]any{"fragment": live.Setup().Fragment(), "settings": live.Setup().Map()}
		if live.Run().Done {
			state["values"] = live.Run().Values()
		}
		return state
	})

	handle("explorer.frame", func(in frameRequest, c *call) (frame explorer.Frame, _ error) {
		if in.Changes != nil {
			live.Edit(in.Changes)
		}
		live.Work(frameBudget)
		frame, c.reply = live.Frame(in.Request)
		return frame, nil
	})

	// A worker solves a heavy run, and the page replays it.
	handle("explorer.solve", func(in explorerRequest, c *call) (any, error) {
		setup, _ := linear.Open(in.Fragment)
		c.reply = linear.Solve(setup.Problem()).Script()
		return nil, nil
	})
	handle("explorer.replay", func(in explorerRequest, c *call) (any, error) {
		if setup, _ := linear.Open(in.Fragment); setup.Problem().Equal(live.Run().Problem) {
			live.Run().Replay(c.bytes)
		}
		return nil, nil
	})
}
