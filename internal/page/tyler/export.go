package tyler

import (
	"cmp"
	"encoding/csv"
	"encoding/json"
	"io"
	"slices"
	"strconv"
	"strings"
)

// WriteJSON writes the whole report.
func (r Report) WriteJSON(w io.Writer) error { return json.NewEncoder(w).Encode(r) }

// WriteShapeCSV writes the shape matrix, with the columns' names along both sides.
func (s Summary) WriteShapeCSV(w io.Writer) error {
	records := [][]string{{""}}
	for i, name := range s.Columns {
		records[0] = append(records[0], asText(name))
		record := []string{asText(name)}
		for _, x := range s.Shape[i] {
			record = append(record, exact(x))
		}
		records = append(records, record)
	}
	return writeCSV(w, records)
}

// WriteRowsCSV writes one record for each row of the data, in order, so that it can be pasted
// beside the original. A row that was left out has a reason in place of a distance.
func (r Report) WriteRowsCSV(w io.Writer) error {
	type entry struct {
		Distance
		reason string
	}
	var entries []entry
	for _, d := range r.Rows {
		entries = append(entries, entry{Distance: d})
	}
	for _, o := range r.LeftOut {
		if o.Row > 0 {
			entries = append(entries, entry{Distance{Row: o.Row, Line: o.Line, Label: o.Label}, o.Reason})
		}
	}
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Compare(a.Row, b.Row) })
	records := [][]string{{"row", "line", "label", "distance", "outlier", "left out"}}
	for _, e := range entries {
		var line, distance, outlier string
		if e.Line > 0 {
			line = strconv.Itoa(e.Line)
		}
		if e.reason == "" {
			distance, outlier = exact(e.Distance.Distance), strings.ToUpper(strconv.FormatBool(e.Outlier))
		}
		records = append(records, []string{strconv.Itoa(e.Row), line, asText(e.Label), distance, outlier, asText(e.reason)})
	}
	return writeCSV(w, records)
}

func writeCSV(w io.Writer, records [][]string) error {
	// Excel reads a CSV as UTF-8 only after a byte order mark, but some programs trip on one.
	notASCII := func(cell string) bool { return strings.ContainsFunc(cell, func(r rune) bool { return r > '~' }) }
	if slices.ContainsFunc(records, func(record []string) bool { return slices.ContainsFunc(record, notASCII) }) {
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return err
		}
	}
	return csv.NewWriter(w).WriteAll(records)
}

func exact(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

// asText keeps a spreadsheet from taking a name for a formula, by putting an apostrophe wherever
// one could start. That includes after a semicolon, where a spreadsheet in Europe cuts the cell.
func asText(name string) string {
	var text strings.Builder
	atStart := true
	for _, r := range name {
		if atStart && strings.ContainsRune("=+-@＝＋－＠", r) {
			text.WriteByte('\'')
		}
		text.WriteRune(r)
		atStart = r == ';' || atStart && (r == ' ' || r == '"')
	}
	return text.String()
}
