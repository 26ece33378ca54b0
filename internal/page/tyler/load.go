package tyler

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/table"
)

// A Preview shows how a table was read. If it could not be, there are no columns.
type Preview struct {
	Summary   string          `json:"summary"`
	Format    table.Format    `json:"format"`
	Unclear   string          `json:"unclear"` // the setting that the reader must choose, if any
	Columns   []PreviewColumn `json:"columns"`
	Rows      []PreviewRow    `json:"rows"`
	Notes     []string        `json:"notes"`
	Offers    []Offer         `json:"offers"`
	Encodings []string        `json:"encodings"` // the values of the setting "encoding"
}

// A PreviewColumn is a column and its tick box.
type PreviewColumn struct {
	table.Column
	Chosen bool   `json:"chosen"`
	Reason string `json:"reason"` // why it is left out
}

// A PreviewRow is one of a table's first rows. The cells of chosen columns show the numbers read.
type PreviewRow struct {
	Cells   []string `json:"cells"` // the row's number, then its cells
	LeftOut bool     `json:"leftOut"`
	Reason  string   `json:"reason"` // why it is left out
}

// Load returns the data and the centre that the page's settings ask for. Unless they name a model,
// content is the table, and preview hears how it was read, even when an error follows.
func Load(values settings.Values, content []byte, preview func(Preview)) (Data, Center, error) {
	model, isModel := map[string]struct{ number, n int }{"model1": {1, 110}, "model2": {2, 997}}[values.Word("data")]
	var data Data
	var err error
	usualCenter := "median"
	if isModel && !values.Has("csv") {
		usualCenter = "none" // the models are built about the origin
		data, err = FromModel(model.number, cmp.Or(values.Int("n"), model.n), values.Int("p"), uint64(values.Int("seed")))
	} else {
		data, err = loadTable(values, content, preview)
	}
	if err != nil {
		return Data{}, Center{}, err
	}
	center, err := centerOf(values, usualCenter)
	return data, center, err
}

func loadTable(values settings.Values, content []byte, preview func(Preview)) (Data, error) {
	given := func(key string) string { return strings.TrimPrefix(values.Word(key), "auto") }
	t, err := table.Read(content, table.Format{
		Separator: table.Separator(given("separator")), Decimal: table.Decimal(given("decimal")), Header: table.Header(given("header")),
		Encoding: given("encoding"), Table: values.Int("table"), Missing: values.Numbers("missing"),
		Keep: wholes(values.Numbers("keep")), Log: wholes(values.Numbers("log")), OffMedian: OffMedian(values.Word("center")),
	})
	if err != nil {
		failed := emptyPreview("it could not be read")
		if unclear, ok := errors.AsType[*table.UnclearError](err); ok {
			failed.Summary, failed.Unclear = "it needs a choice from you", unclear.Field
		}
		preview(failed)
		return Data{}, err
	}
	var columns []int
	for _, number := range values.Numbers("columns") {
		columns = append(columns, int(number)-1)
	}
	selection, err := t.Select(columns)
	if err != nil {
		nothing := &table.Selection{Reasons: make([]string, len(t.Columns))}
		nothing.Remedies = t.Remedies // one of them may undo the cause
		preview(newPreview(t, nothing))
		return Data{}, err
	}
	preview(newPreview(t, selection))
	return FromSelection(selection)
}

func wholes(numbers []float64) []int {
	var ints []int
	for _, x := range numbers {
		ints = append(ints, int(x))
	}
	return ints
}

func emptyPreview(summary string) Preview {
	return Preview{
		Summary: summary, Columns: []PreviewColumn{}, Rows: []PreviewRow{}, Notes: []string{}, Offers: []Offer{}, Encodings: encodingChoices(),
	}
}

func newPreview(t *table.Table, s *table.Selection) Preview {
	const shownRows = 6
	p := emptyPreview(fmt.Sprintf("using %d of %d rows and %d of %d columns, in %s", len(s.Rows), t.Rows(), len(s.Columns), len(t.Columns), t.Encoding))
	p.Format = t.Format
	for _, remedy := range s.Remedies {
		p.Offers = append(p.Offers, Offer{remedy.Note, remedy.Label, remedy.Changes})
	}
	for _, note := range s.Notes {
		if !slices.ContainsFunc(p.Offers, func(o Offer) bool { return o.Note == note }) {
			p.Notes = append(p.Notes, note)
		}
	}
	for j, column := range t.Columns {
		p.Columns = append(p.Columns, PreviewColumn{column, slices.Contains(s.Columns, j), s.Reasons[j]})
	}
	used := 0
	for i := range min(t.Rows(), shownRows) {
		cells := t.Cells(i)
		isUsed := used < len(s.Rows) && s.Rows[used].Number == i+1
		if isUsed {
			for k, j := range s.Columns {
				cells[j] = strconv.FormatFloat(s.Values[used*len(s.Columns)+k], 'g', 12, 64)
			}
			used++
		}
		row := PreviewRow{Cells: append([]string{strconv.Itoa(i + 1)}, cells...), LeftOut: !isUsed}
		if k := slices.IndexFunc(s.LeftOut, func(o table.Omission) bool { return o.Row == i+1 }); k >= 0 {
			row.Reason = s.LeftOut[k].Reason
		}
		p.Rows = append(p.Rows, row)
	}
	return p
}
