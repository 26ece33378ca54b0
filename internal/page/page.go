// Package page lists the site's pages. Each has a folder here for what it and its command show.
package page

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/page/experiments"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/problems"
	"github.com/andersonlab/andersonlab/internal/page/tour"
	"github.com/andersonlab/andersonlab/internal/page/tyler"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// Settings maps each page's name, without .html, to its table.
var Settings = map[string]settings.Table{
	"index":       explorer.Settings,
	"tour":        tour.Settings,
	"tyler":       tyler.Settings,
	"experiments": experiments.Settings,
	"problems":    problems.Settings,
}

// Calls returns every page's calls.
func Calls() []bridge.Call {
	live, _ := explorer.New("")
	return slices.Concat(live.Calls(), tour.Calls(live), tyler.New().Calls(), experiments.New().Calls(), problems.New().Calls())
}
