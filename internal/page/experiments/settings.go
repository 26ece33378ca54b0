package experiments

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/settings"
)

// Settings is the page's table.
var Settings = slices.Concat(
	settings.Table{
		{Key: "name", Kind: settings.Choice, Default: "tightness", Help: "The experiment, which starts when the page opens", Words: Names()},
		{Key: "seed", Kind: settings.Integer, Default: "1", Max: MaxSeed, Help: "The seed for the data and the starts"},
		{Key: "runs", Kind: settings.Integer, Min: 1, Max: MaxRuns, Help: "Runs for each method. The paper has 100. By default, enough for a quick run"},
		{Key: "plain", Kind: settings.Integer, Min: 1, Max: MaxRuns, Help: "Runs for the plain iteration. By default as many as the others, but 1 in a quick run on Data Model 2"},
	},
	settings.Display(panelNames, panelNames, []string{"choice", "runs", "downloads"}),
)

var (
	chartPanels = []string{"chart", "second"} // by an experiment's charts
	panelNames  = slices.Concat([]string{"claim"}, chartPanels, []string{"verdict", "numbers"})
)

func planOf(values settings.Values) Plan {
	plan, _ := NewPlan(values.Word("name"), uint64(values.Number("seed")), values.Int("runs"), values.Int("plain")) // the table has its limits
	return plan
}
