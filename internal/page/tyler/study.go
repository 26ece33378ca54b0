package tyler

import (
	"fmt"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/table"
)

// A study is a table with its choices and its result. A choice that calls for a new estimate makes a
// new study, so nothing of one table can reach another.
type study struct {
	source  *source
	values  settings.Values
	preview *Preview     // how the table was read, even if there is no estimate. A model has none
	earlier *Preview     // of the same table, which stays on show until it has been read again
	sheet   *table.Sheet // where in a workbook the table is

	result   *Result
	answered settings.Values // the choices that the result was last asked for
	isStale  bool            // that failed
}

// The settings, by what a change to them calls for.
var (
	layoutKeys   = []string{"sheet", "table", "separator", "header"} // which decide the columns' numbers
	tableKeys    = slices.Concat(layoutKeys, []string{"encoding", "decimal", "missing", "keep", "drop", "log", "columns", "center", "shrink"})
	sourceKeys   = []string{"data", "csv"}
	estimateKeys = slices.Concat(sourceKeys, tableKeys, []string{"n", "p", "seed"})
	plotKeys     = []string{"axes", "x", "y", "zoom", "k"} // whose controls belong to the study on screen
	resultKeys   = []string{"flag", "axes", "x", "y", "zoom"}
)

func differ(a, b settings.Values, keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return a.Text(key) != b.Text(key) })
}

// without returns a copy of some values, with the defaults for some keys.
func without(values settings.Values, keys ...string) settings.Values {
	values = values.Clone()
	for _, key := range keys {
		values.Reset(key)
	}
	return values
}

// withoutTable leaves out the settings that suit only one table.
func withoutTable(values settings.Values) settings.Values {
	return without(without(values, tableKeys...), "x", "y", "k", "zoom")
}

// withDisplay returns a study's own settings, with the page's display from elsewhere.
func withDisplay(values, page settings.Values) settings.Values {
	values = values.Clone()
	for _, f := range Settings {
		if f.IsDisplay {
			values.Put(f.Key, page.Map()[f.Key])
		}
	}
	return values
}

func (s *study) name() string {
	if s.sheet != nil {
		return s.source.name + ", sheet " + s.sheet.Name
	}
	return s.source.name
}

// link is for an export. It names the reader's own file, and counts the moved points, which no link can hold.
func (s *study) link() string {
	values := s.values.Clone()
	if s.source.isOwn() {
		values.Put("csv", s.source.name)
	}
	link := values.Link("tyler")
	if s.result == nil || len(s.result.Moves) == 0 {
		return link
	}
	if strings.Contains(link, "#") {
		return fmt.Sprint(link, "&moved=", len(s.result.Moves))
	}
	return fmt.Sprint(link, "#moved=", len(s.result.Moves))
}

func isPoint(center string) bool {
	return !slices.Contains([]string{"", "auto", "median", "mean", "none", "joint"}, center)
}

// columns returns the numbers of the columns in use, from 1, and whether a usable one is left out.
func (s *study) columns() (numbers []float64, leavesOut bool) {
	if s.preview != nil {
		for j, column := range s.preview.Columns {
			if leavesOut = leavesOut || column.Usable && !column.Chosen; column.Chosen {
				numbers = append(numbers, float64(j+1))
			}
		}
	}
	if numbers == nil {
		numbers = s.values.Numbers("columns")
	}
	return numbers, leavesOut
}

// typedCenter is a centre for the reader to edit. It names its columns if one was left out, which another centre could bring back.
func (s *study) typedCenter() settings.Changes {
	columns, leavesOut := s.columns()
	changes := settings.Changes{"center": settings.Format(make([]float64, max(1, len(columns)))...)}
	if s.result != nil {
		changes["center"] = s.result.Center
	}
	if leavesOut {
		changes["columns"] = settings.Format(columns...)
	}
	return changes
}

// checkCenter says what is wrong with a typed centre, as far as that can be told before an estimate.
func (s *study) checkCenter(text string) error {
	if !isPoint(text) {
		return nil
	}
	center, err := ParseCenter(text)
	if err == nil && s.result != nil && len(center.point) > 0 && len(center.point) != len(s.result.Columns) {
		return fmt.Errorf("it needs one number for each of the %d columns, and has %d", len(s.result.Columns), len(center.point))
	}
	return err
}

// leadTo returns the study's values without those that do not outlast a change to next, and what the reader should be told.
func (s *study) leadTo(next settings.Values) (settings.Values, []message.Message) {
	moves := func(keys ...string) bool { return differ(s.values, next, keys...) }
	columns, _ := s.columns()
	var lapsed []string
	if moves(estimateKeys...) {
		lapsed = append(lapsed, "k")
	}
	if moves("sheet") {
		lapsed = append(lapsed, "table")
	}
	if moves(layoutKeys...) {
		lapsed = append(lapsed, "columns", "log", "keep", "drop", "x", "y")
	} else if moves("columns") && !slices.Equal(next.Numbers("columns"), columns) {
		lapsed = append(lapsed, "x", "y")
	}
	values, center := without(s.values, lapsed...), s.values.Word("center")
	areOther := moves(layoutKeys...) || moves("log", "p")
	if !isPoint(center) || moves("center") || !areOther && !moves("columns") {
		return values, nil
	}

	typed, kept := strings.Split(center, ","), []string{}
	for _, column := range next.Numbers("columns") {
		if i := slices.Index(columns, column); i >= 0 && len(typed) == len(columns) {
			kept = append(kept, typed[i])
		}
	}
	if !areOther && len(kept) > 0 && len(kept) == len(next.Numbers("columns")) {
		values.Put("center", strings.Join(kept, ","))
		return values, nil
	}
	note := "The centre that you typed (" + center + ") was for other columns, so the usual one is back."
	return without(values, "center"), []message.Message{{ID: "center-lapsed", Text: note}}
}

// undoOffers offers to undo each choice that has no control of its own, unless the preview makes that offer already.
func (s *study) undoOffers() (offers []message.Message) {
	unoffered := func(key string) []float64 {
		chosen := s.values.Numbers(key)
		if key == "table" && s.values.Has(key) {
			chosen = []float64{s.values.Number(key)}
		}
		return slices.DeleteFunc(slices.Clone(chosen), func(x float64) bool {
			return s.preview != nil && slices.ContainsFunc(s.preview.Notes, func(m message.Message) bool {
				return m.ID == key && len(m.Remedy.Changes) == 1 && !slices.Contains(strings.Split(m.Remedy.Changes[key], ","), settings.Format(x))
			})
		})
	}
	undo := func(key, note string, undone ...float64) {
		offers = append(offers, message.Offer("undo", note, "Undo", key, settings.Format(table.Without(s.values.Numbers(key), undone...)...)))
	}
	for _, number := range unoffered("table") {
		undo("table", fmt.Sprintf("You chose table %.0f of the file.", number))
	}
	for _, code := range unoffered("missing") {
		undo("missing", figure.TrueMinus(settings.Format(code))+" counts as a missing value.", code)
	}
	if kept := unoffered("keep"); len(kept) > 0 {
		undo("keep", fmt.Sprintf("Kept as data: %s, from line %.0f.", english.Counted(len(kept), "line"), kept[0]), s.values.Numbers("keep")...)
	}
	for _, number := range unoffered("log") {
		name := settings.Format(number)
		if s.preview != nil && int(number) <= len(s.preview.Columns) {
			name = s.preview.Columns[int(number)-1].Name
		}
		undo("log", "Column “"+name+"” is replaced by its logarithm.", number)
	}
	return offers
}
