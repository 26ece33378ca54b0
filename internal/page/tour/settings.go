package tour

import "github.com/andersonlab/andersonlab/internal/settings"

// Settings is the tour's own table. It also takes all of the explorer's, over those of the step.
var Settings = settings.Table{
	{
		Key: "step", Kind: settings.Choice, Default: "crawl", Help: "The step of the tour",
		Words: []string{"crawl", "mix", "race", "circle", "triangle", "widest", "bound", "stall", "depth", "nonlinear", "tyler"},
	},
	{
		Key: "solved", Kind: settings.Choices, Default: "none", Words: []string{"crawl", "mix", "widest", "stall", "depth"},
		Help: "The challenges that the reader has solved",
	},
}
