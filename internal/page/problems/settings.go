// Package problems is the page on which a reader races AA and its rivals on a real problem, or on
// their own, and the command that does the same.
package problems

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/gallery"
	"github.com/andersonlab/andersonlab/internal/matrix"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// Settings is the page's table.
var Settings = slices.Concat(
	studySettings,
	settings.Table{{Key: "k", Kind: settings.Integer, Max: study.MaxStep, Help: "The step pictured. By default, the first at which AA has come 98% of the way"}},
	settings.Table{{
		Key: "curves", Kind: settings.Choice, Default: "main", Words: []string{"main", "all"},
		Help: "main shows three methods of the usual race: the plain iteration, the paper’s AA that is pictured, and guarded AA. A race that you choose is always shown whole",
	}},
	settings.Display(panelNames, panelNames[:4], []string{"problem", "options", "methods", "steps"}),
)

// studySettings are those whose change calls for a new study.
var studySettings = slices.Concat(
	settings.Table{{
		Key: "problem", Kind: settings.Choice, Default: "heat", Words: append(galleryKeys(), study.Matrix),
		Help: "A problem of the gallery. matrix is the reader’s own, or an example, since a link never holds a matrix",
	}},
	gallerySettings(),
	settings.Table{
		{Key: "map", Kind: settings.Text, Help: "Formulas with ; between, one for each variable, in place of a problem. They may define parameters, as in `r = 2.8; r*x*(1-x)`"},
		{
			Key: "x0", Kind: settings.Numbers, Min: -1e200, Max: 1e200, MaxCount: matrix.MaxDense,
			Help: "The start: a number for each unknown, or one for all. By default 0.5 for formulas, 0 for a matrix, and a problem’s own",
		},
		{
			Key: "split", Kind: settings.Choice, Default: "none", Words: matrix.Splits,
			Help: "none reads the matrix as W in x ← Wx + b. The others read it as A in Ax = b",
		},
		{Key: "weight", Default: "1", Min: 1e-12, Max: 1e12, Help: "The length of Richardson’s step, or the relaxation of Jacobi’s or Gauss–Seidel’s"},
		{
			Key: "methods", Kind: settings.Text, Default: methods.UsualRace(), Help: "Up to 16 of " + methods.Keys(),
		},
		{Key: "tolerance", Default: "1e-10", Min: 1e-15, Max: 1e-4, Help: "The residual, relative to the first, at which a run stops"},
		{Key: "evaluations", Kind: settings.Integer, Default: "5000", Min: 10, Max: 100_000, Help: "The most evaluations of a run"},
		{
			Key: "budget", Kind: settings.Integer, Min: 1, Max: 1e9,
			Help: "The most evaluations of the map for everything together: the race, the eigenvalues, the depths and the pictures. By default there is no limit",
		},
	},
)

func galleryKeys() (keys []string) {
	for _, p := range gallery.All {
		keys = append(keys, p.Key)
	}
	return keys
}

func gallerySettings() (table settings.Table) {
	for _, p := range gallery.All {
		table = append(table, p.Settings...)
	}
	return table
}
