package tyler

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/settings"
)

// Settings is the table of the page for Tyler's estimator.
var Settings = slices.Concat(
	settings.Table{
		{Key: "data", Kind: settings.Choice, Default: "stars", Words: sampleKeys(), Help: "A sample, or one of the paper's data models"},
		{Key: "csv", Kind: settings.Text, Help: "The relative URL of a table on the same site, in place of data"},
		{Key: "n", Kind: settings.Integer, Min: 3, Max: 1e6, Help: "A model's rows. By default the paper's: 110 for model1 and 997 for model2"},
		{Key: "p", Kind: settings.Integer, Default: "100", Min: 2, Max: 500, Help: "A model's columns"},
		{Key: "seed", Kind: settings.Integer, Default: "1", Max: 1e9, Help: "The seed of a model's random numbers"},
	},
	tableSettings,
	settings.Table{
		{Key: "center", Kind: settings.Text, Help: "auto, median, mean, none, joint, or a point such as 4.4,5. By default auto for a table and none for a model"},
		{Key: "shrink", Min: 1e-6, Max: 1, Words: []string{"auto"}, Help: "The weight ρ that pulls the shape towards a diagonal one, so that few rows are enough. By default, none"},
		{Key: "flag", Default: "97.5", Min: 50, Max: 99.9999, Help: "Rows are flagged beyond the distance that holds this percentage of normal data"},
		{Key: "axes", Kind: settings.Choice, Default: "columns", Words: []string{"columns", "components"}, Help: "Whether to plot two columns or the two leading robust components"},
		{Key: "x", Kind: settings.Integer, Default: "1", Min: 1, Max: 500, Help: "The column plotted across, counted among those in use"},
		{Key: "y", Kind: settings.Integer, Default: "2", Min: 1, Max: 500, Help: "The column plotted upwards"},
		{Key: "zoom", Kind: settings.Flag, Default: "0", Help: "1 zooms the plot to Tyler's ellipse, and keeps farther points at its edge"},
		{Key: "k", Kind: settings.Integer, Max: 5000, Help: "The step whose ellipse is drawn, from 0. By default, the last"},
	},
	settings.Display(panelNames(), panelNames(), []string{"data", "options", "table", "readouts", "axes", "steps"}),
)
