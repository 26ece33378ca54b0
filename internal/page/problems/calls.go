package problems

import (
	"time"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Drawing asks for one figure at a size. Its name is plain, aa, race, depth, spectrum or circle.
type Drawing struct {
	Name   string  `json:"name"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// A Picture is one figure, for a page that defines the inks as CSS variables.
type Picture struct {
	SVG   string        `json:"svg"`             // the inside of an <svg>
	Start *figure.Point `json:"start,omitempty"` // the pixel of a start that can be dragged
}

// A Print asks for some panels as a file.
type Print struct {
	Panels []string `json:"panels"`
	figure.Print
}

type none = bridge.None

// Calls lets a page set up a study, work on it in slices, and ask about it in between.
func Calls() []bridge.Call {
	s := newSession()
	return []bridge.Call{
		bridge.Query("problems.catalog", func(none) Catalog { return catalog() }),
		bridge.Query("problems.open", s.open),
		bridge.Query("problems.change", func(changes settings.Changes) []settings.Problem { return s.change(changes) }),
		bridge.Job("problems.give", func(file File, x bridge.Progress[none]) (none, error) { s.give(file, x.Bytes); return none{}, nil }),
		bridge.Query("problems.drag", func(d Drag) none { s.drag(d); return none{} }),
		bridge.Query("problems.work", func(milliseconds int) Status {
			s.work(time.Duration(milliseconds) * time.Millisecond)
			return s.status()
		}),
		bridge.Query("problems.cancel", func(none) none { s.cancel(); return none{} }),
		bridge.Query("problems.restart", func(none) none { s.restart(); return none{} }),
		bridge.Query("problems.state", func(none) State { return s.state() }),
		bridge.Query("problems.view", func(none) View { return s.view() }),
		bridge.Query("problems.tables", func(none) []figure.Table { return s.figures().Tables() }),
		bridge.Query("problems.draw", func(in Drawing) Picture { return s.figures().picture(in) }),
		bridge.Func("problems.svg", func(in Print) (string, error) { return in.File(s.figures().Sheet(in.Panels)) }),
		bridge.Query("problems.csv", func(none) string { return CSV(s.study) }),
		bridge.Func("problems.json", func(none) (string, error) { return NewReport(s.study).JSON() }),
	}
}
