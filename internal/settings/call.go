package settings

import "github.com/andersonlab/andersonlab/internal/bridge"

// A Query asks for the settings of a fragment after some changes.
type Query struct {
	Fragment string  `json:"fragment"`
	Changes  Changes `json:"changes"`
}

// A Reading answers a query.
type Reading struct {
	Fragment string         `json:"fragment"`
	Settings map[string]any `json:"settings"`
	Problems []Problem      `json:"problems"`
}

// Call lets a page read its settings, as PAGE.settings.
func (t Table) Call(page string) bridge.Call {
	return bridge.Query(page+".settings", func(in Query) Reading {
		values, problems := t.Parse(in.Fragment)
		problems = append(problems, values.Apply(in.Changes)...)
		return Reading{values.Fragment(), values.Map(), problems}
	})
}
