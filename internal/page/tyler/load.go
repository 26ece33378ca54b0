package tyler

import (
	"cmp"
	"errors"
	"strings"

	"github.com/andersonlab/andersonlab/internal/charset/codepages"
	"github.com/andersonlab/andersonlab/internal/page/tyler/columns"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/table"
)

// A Reading says how to take data from a table. The page and the command each fill one in.
type Reading struct {
	table.Format
	// Choose returns the indices of the columns to use, or nil for all that allow an estimate.
	Choose  func(*table.Table) ([]int, error)
	Log     []int // columns, from 1, to replace by their logarithms
	InSheet bool  // the text is a workbook's sheet
	// Hear is given the table, and what was selected from it. Either is nil if there is none.
	Hear func(*table.Table, *table.Selection)
}

// Data reads the table, for some estimator.
func (r Reading) Data(content []byte, center Center) (Data, error) {
	t, err := table.Read(content, r.Format, codepages.All)
	if err != nil {
		return Data{}, err
	}
	chosen, err := r.Choose(t)
	if err != nil {
		return Data{}, err
	}
	selection, err := columns.Select(t, columns.Request{Chosen: chosen, Log: r.Log, Tolerance: center.tolerance()})
	if r.Hear(t, selection); err != nil {
		return Data{}, err
	}
	return fromSelection(selection, r)
}

// Load returns the data and the centre that the page's settings ask for. Unless they name a model,
// content is the table, and preview hears how it was read, even when an error follows.
func Load(values settings.Values, content []byte, preview func(Preview)) (Data, Center, error) {
	drawn, isModel := dataModels[values.Word("data")]
	isModel = isModel && !values.Has("csv")
	center, centerErr := centerOf(values, usualCenter(isModel))
	var data Data
	var err error
	if isModel {
		data, err = FromModel(drawn.number, cmp.Or(values.Int("n"), drawn.n), values.Int("p"), uint64(values.Int("seed")))
	} else {
		data, err = loadTable(values, content, center, preview)
	}
	return data, center, cmp.Or(err, centerErr)
}

func usualCenter(isModel bool) string {
	if isModel {
		return "none" // the models are built about the origin
	}
	return "auto"
}

func loadTable(values settings.Values, content []byte, center Center, preview func(Preview)) (Data, error) {
	given := func(key string) string { return strings.TrimPrefix(values.Word(key), "auto") }
	heard := false
	data, err := Reading{
		Format: table.Format{
			Separator: table.Separator(given("separator")), Decimal: table.Decimal(given("decimal")), Header: table.Header(given("header")),
			Encoding: given("encoding"), Table: values.Int("table"), Missing: values.Numbers("missing"),
			Keep: wholes(values.Numbers("keep"), 0), Drop: wholes(values.Numbers("drop"), 0),
		},
		Choose:  func(*table.Table) ([]int, error) { return wholes(values.Numbers("columns"), -1), nil },
		Log:     wholes(values.Numbers("log"), 0),
		InSheet: values.Has("sheet"), // the page names the sheet that it has unpacked
		Hear: func(t *table.Table, s *table.Selection) {
			if heard = true; s == nil {
				s = &table.Selection{Reasons: make([]string, len(t.Columns))}
				s.Notes = t.Notes // a remedy may undo the cause
			}
			preview(newPreview(t, s))
		},
	}.Data(content, center)
	if !heard {
		failed := Preview{Summary: "it could not be read"}
		if unclear, ok := errors.AsType[*table.UnclearError](err); ok {
			failed.Summary, failed.Unclear, failed.Notes = "it needs a choice from you", unclear.Field, unclear.Offers
		}
		preview(failed)
	}
	return data, err
}

func wholes(numbers []float64, plus int) (ints []int) {
	for _, x := range numbers {
		ints = append(ints, int(x)+plus)
	}
	return ints
}
