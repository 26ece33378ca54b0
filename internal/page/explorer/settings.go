package explorer

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// Settings is the table of the geometry page and of `andersonlab linear`.
var Settings = slices.Concat(
	linear.Settings,
	panels.Settings,
	settings.Table{
		{Key: "painter", Kind: settings.Choice, Default: "auto", Words: []string{"auto", "svg"}, Help: "svg skips the canvas and its download", IsDisplay: true},
	},
	display(),
)

var controlGroups = []string{"sliders", "readouts", "steps", "presets", "method"}

func display() settings.Table {
	var names []string
	for _, kind := range panels.Kinds {
		names = append(names, kind.Name)
	}
	table := settings.Display(names, names[:4], controlGroups)
	controls := &table[slices.IndexFunc(table, func(f settings.Field) bool { return f.Key == "controls" })]
	controls.Default, controls.Help = "", "The controls to show. By default all, and in an embed or the presenter view the first three"
	return table
}

// mostCells is how many panels a fitted figure may show at once.
func (e *Explorer) mostCells() int {
	if e.setup.Flag("present") {
		return 2
	}
	return len(panels.Kinds)
}

// State fills in the defaults that depend on other settings.
func (e *Explorer) State() model.State {
	state := model.State{Fragment: e.setup.Fragment(), Settings: e.setup.Map(), Link: e.setup.Brief().Link("index"), Stem: "anderson"}
	state.Settings["x0"] = e.run.Start
	if !e.setup.Has("controls") {
		state.Settings["controls"] = controlGroups
		if e.setup.Flag("embed") || e.setup.Flag("present") {
			state.Settings["controls"] = controlGroups[:3]
		}
	}
	if e.run.Done() {
		state.Values = e.run.Values()
	}
	return state
}
