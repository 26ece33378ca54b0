package tyler

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
)

type sample struct{ key, name, about string }

// samples lists the data that the site offers. All but the models are files of web/samples.
var samples = []sample{
	{"stars", "Stars", "The cluster CYG OB1, with four giants. Rousseeuw and Leroy (1987), data from C. Doom; from the R package robustbase (GPL ≥ 2)."},
	{"hbk", "Planted outliers", "75 constructed points, 14 of them outliers. Hawkins, Bradu and Kass (1984); from the R package robustbase (GPL ≥ 2)."},
	{"bushfire", "Bushfire", "38 satellite pixels in five bands. Campbell, via Maronna and Yohai (1995); from the R package robustbase (GPL ≥ 2)."},
	{"iris", "Irises", "150 flowers of three species. Anderson (1935) and Fisher (1936); from R and the UCI repository (CC BY 4.0)."},
	{"wine", "Wines", "13 measurements of 178 wines. Aeberhard and Forina; from the UCI repository (CC BY 4.0)."},
	{"wdbc", "Breast masses", "569 breast-mass samples in 30 badly scaled columns. Wolberg, Mangasarian, Street and Street; from the UCI repository (CC BY 4.0)."},
	{"model1", "Data Model 1", "Normal data with no outliers, whose neighbouring columns have correlation 0.7. After Garner, Lerman and Zhang."},
	{"model2", "Data Model 2", "Almost half the rows lie in a subspace of half the dimension, so the estimate only just exists. After Garner, Lerman and Zhang."},
}

// dataModels has the number of each of the paper's models, and its usual count of rows.
var dataModels = map[string]struct{ number, n int }{"model1": {1, 110}, "model2": {2, 997}}

func sampleKeys() (keys []string) {
	for _, s := range samples {
		keys = append(keys, s.key)
	}
	return keys
}

// A source is where a table comes from: a sample, a file beside the site, or the reader.
type source struct {
	name, about string
	// input names its bytes to the page, as "sample:", "csv:" or "own:" and then which. A model has none.
	input      string
	isWorkbook bool // which is known once it has been read

	label string // in the data list, which one of the reader's tables joins with its first estimate
	// How the reader left it, and each of its sheets.
	fragment string
	moves    []MovedRow
	bySheet  map[string]settings.Values
}

// isOwn reports whether it is the reader's own data, of which nothing may reach a URL or a host page.
func (s *source) isOwn() bool { return strings.HasPrefix(s.input, "own:") }

// publicSource is the source that the settings name.
func publicSource(values settings.Values) *source {
	if csv := values.Word("csv"); csv != "" {
		return &source{name: cmp.Or(csv[strings.LastIndex(csv, "/")+1:], csv), input: "csv:" + csv}
	}
	s := samples[slices.Index(sampleKeys(), values.Word("data"))]
	if _, isModel := dataModels[s.key]; isModel {
		return &source{name: s.name, about: s.about}
	}
	return &source{name: s.name, about: s.about, input: "sample:" + s.key}
}

// An OwnTable is one of the reader's tables, as the page keeps it for the life of the tab.
type OwnTable struct {
	Input    string     `json:"input"`
	Name     string     `json:"name"`
	Fragment string     `json:"fragment"`
	Moves    []MovedRow `json:"moves"`
}

func (t OwnTable) source() *source {
	const about = "Your data stays in this browser, and is never part of a link."
	return &source{name: t.Name, about: about, input: t.Input, fragment: t.Fragment, moves: t.Moves}
}

// list adds one of the reader's tables to the data list, under a label that no other has.
func (p *Page) list(s *source) {
	s.label = s.name
	for i := 2; slices.ContainsFunc(p.own, func(other *source) bool { return other.label == s.label }); i++ {
		s.label = fmt.Sprintf("%s (%d)", s.name, i)
	}
	p.own = append(p.own, s)
}

// keepChoices notes how the table on screen stands, for when it is opened again.
func (p *Page) keepChoices() {
	if s := p.shown; s != nil {
		s.source.fragment, s.source.moves = s.values.Fragment(), s.result.Moves
		if key := s.values.Word("data"); !s.source.isOwn() && !s.values.Has("csv") {
			p.visited[key] = s.source
		}
		if s.sheet != nil {
			if s.source.bySheet == nil {
				s.source.bySheet = map[string]settings.Values{}
			}
			s.source.bySheet[s.sheet.Name] = s.values.Clone()
		}
	}
}

// dataOptions is the data list, and its entry for the study asked for.
func (p *Page) dataOptions() (options []model.Option, chosen string) {
	for _, s := range p.own {
		options = append(options, model.Option{Value: s.input, Title: s.label, Group: "Your tables"})
	}
	for _, s := range samples {
		group := "Samples"
		if _, isModel := dataModels[s.key]; isModel {
			group = "The paper’s models"
		}
		options = append(options, model.Option{Value: s.key, Title: s.name, Group: group})
	}
	switch s := p.asked.source; {
	case s.label != "":
		return options, s.input
	case s.isOwn():
		return append(options, model.Option{Title: s.name}), ""
	case p.asked.values.Has("csv"):
		return append(options, model.Option{Title: "This site’s file"}), ""
	}
	return options, p.asked.values.Word("data")
}
