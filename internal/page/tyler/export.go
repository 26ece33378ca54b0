package tyler

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/table"
)

// CSVKinds lists the exports that are CSV. The other is "result", which is JSON.
var CSVKinds = []string{"shape", "rows", "local-shape", "aligned"}

// Export writes one of the result's files. The JSON and the rows state the link that made them. The others
// are a matrix, or are made to be pasted beside the table, and have no place for it.
func (a *Analysis) Export(w io.Writer, kind string, quantile float64, link string) error {
	report := func() Report {
		r := a.Report(quantile)
		r.ResidualKind, r.Settings = "absolute", link
		return r
	}
	switch kind {
	case "result":
		return report().WriteJSON(w)
	case "shape":
		return a.Summary(quantile).WriteShapeCSV(w)
	case "rows":
		return report().WriteRowsCSV(w)
	case "local-shape":
		return a.WriteLocalShapeCSV(w)
	case "aligned":
		return a.WriteAlignedCSV(w, quantile)
	}
	return fmt.Errorf("there is no export %q", kind)
}

// flagText is empty where there are too few rows to flag any.
func flagText(flagged, canFlag bool) string {
	switch {
	case !canFlag:
		return ""
	case flagged:
		return "TRUE"
	}
	return "FALSE"
}

// WriteJSON writes the whole report.
// The rows go in batches, since the encoder would hold several copies of millions of them.
func (r Report) WriteJSON(w io.Writer) error {
	frame, err := json.Marshal(r)
	if err != nil {
		return err
	}
	const opening = `"rows":[` // a string cannot hold these quotes unescaped
	before, after, _ := bytes.Cut(frame, []byte(opening))
	out, comma := bufio.NewWriter(w), ""
	fmt.Fprintf(out, "%s%s", before, opening)
	for batch := range batches(r.rows, 1000) {
		list, err := json.Marshal(batch)
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "%s%s", comma, list[1:len(list)-1])
		comma = ","
	}
	fmt.Fprintf(out, "%s\n", after)
	return out.Flush()
}

// batches yields some rows at a time, in a slice that it reuses.
func batches(rows iter.Seq[Distance], size int) iter.Seq[[]Distance] {
	return func(yield func([]Distance) bool) {
		var batch []Distance
		for row := range rows {
			if batch = append(batch, row); len(batch) == size {
				if !yield(batch) {
					return
				}
				batch = batch[:0]
			}
		}
		if len(batch) > 0 {
			yield(batch)
		}
	}
}

// WriteShapeCSV writes the shape matrix, with the columns' names along both sides.
func (s Summary) WriteShapeCSV(w io.Writer) error { return s.writeShape(w, standardCSV) }

// WriteLocalShapeCSV is WriteShapeCSV with the separator and decimal mark of the table.
func (a *Analysis) WriteLocalShapeCSV(w io.Writer) error {
	return a.Summary(DefaultQuantile).writeShape(w, a.data.dialect())
}

func (s Summary) writeShape(w io.Writer, d dialect) error {
	records := [][]string{{""}}
	for i, name := range s.Columns {
		records[0] = append(records[0], d.text(name))
		record := []string{d.text(name)}
		for _, x := range s.Shape[i] {
			record = append(record, d.number(x))
		}
		records = append(records, record)
	}
	return d.write(w, records)
}

// WriteRowsCSV writes one record for each row of the data, in order, so that it can be pasted
// beside the original. A row that was left out has a reason in place of a distance.
func (r Report) WriteRowsCSV(w io.Writer) error {
	leftOut := slices.DeleteFunc(slices.Clone(r.LeftOut), func(o table.Omission) bool { return o.Row == 0 })
	slices.SortFunc(leftOut, func(a, b table.Omission) int { return cmp.Compare(a.Row, b.Row) })
	onlyASCII := !slices.ContainsFunc(leftOut, func(o table.Omission) bool { return notASCII(o.Label + o.Reason) })
	for d := range r.rows {
		onlyASCII = onlyASCII && !notASCII(d.Label)
	}
	out, err := standardCSV.open(w, onlyASCII)
	if err != nil {
		return err
	}
	// The writer keeps its first error.
	_ = out.Write([]string{"row", "line", "label", "distance", "outlier", "left out", "settings"})
	link := model.AsCell(r.Settings)
	write := func(row, line int, label, distance, outlier, reason string) {
		lineText := ""
		if line > 0 {
			lineText = strconv.Itoa(line)
		}
		_ = out.Write([]string{strconv.Itoa(row), lineText, standardCSV.text(label), distance, outlier, reason, link})
		link = ""
	}
	writeLeftOutBefore := func(row int) {
		for ; len(leftOut) > 0 && leftOut[0].Row < row; leftOut = leftOut[1:] {
			o := leftOut[0]
			write(o.Row, o.Line, o.Label, "", "", standardCSV.text(o.Reason))
		}
	}
	for d := range r.rows {
		writeLeftOutBefore(d.Row)
		write(d.Row, d.Line, d.Label, exact(d.Distance), flagText(d.Outlier, r.Cutoff != nil), "")
	}
	writeLeftOutBefore(math.MaxInt)
	out.Flush()
	return out.Error()
}

// WriteAlignedCSV writes one record for each line of the table from its header on, in its separator
// and decimal mark, so that the two line up in a spreadsheet. A table without a header gets none.
func (a *Analysis) WriteAlignedCSV(w io.Writer, quantile float64) error {
	data, d := a.data, a.data.dialect()
	extent, lineOf := data.extent, func(i int) int { return int(data.rows[i].Line) }
	if extent.Last == 0 { // a model, whose rows go below a header
		extent, lineOf = table.Extent{Header: 1, First: 1, Last: len(data.rows) + 1}, func(i int) int { return i + 2 }
	}
	reasons, plain := map[int]string{}, true
	for _, o := range data.leftOut {
		reasons[o.Line], plain = o.Reason, plain && !notASCII(o.Reason)
	}
	for _, i := range a.result.OnCenter {
		reasons[lineOf(i)] = onCenter
	}
	out, err := d.open(w, plain)
	if err != nil {
		return err
	}
	cutoff, next := a.cutoff(quantile), 0
	for line := extent.First; line <= extent.Last; line++ {
		record := []string{strconv.Itoa(line), "", "", d.text(reasons[line])}
		for next < len(data.rows) && lineOf(next) < line {
			next++
		}
		if line == extent.Header {
			record = []string{"line", "distance", "outlier", "left out"}
		} else if next < len(data.rows) && lineOf(next) == line && reasons[line] == "" {
			record[1], record[2] = d.number(a.distance(next)), flagText(a.distance(next) > cutoff, a.canFlag())
		}
		if err := out.Write(record); err != nil {
			return err
		}
		if k, runsOn := slices.BinarySearchFunc(extent.Continued, line, func(span [2]int, line int) int { return span[0] - line }); runsOn {
			line = extent.Continued[k][1]
		}
	}
	out.Flush()
	return out.Error()
}

// A dialect is a way to write CSV.
type dialect struct {
	separator    rune
	decimalComma bool
}

var standardCSV = dialect{separator: ','}

// dialect answers spaces with tabs, since spaces cannot show an empty cell. A workbook gets the CSV
// that a spreadsheet with its decimal mark opens.
func (d Data) dialect() dialect {
	comma := d.format.Decimal == table.DecimalComma
	switch {
	case d.inSheet && comma:
		return dialect{';', true}
	case d.inSheet:
		return standardCSV
	}
	separators := map[table.Separator]rune{table.Semicolon: ';', table.Tab: '\t', table.Space: '\t', table.Bar: '|'}
	return dialect{cmp.Or(separators[d.format.Separator], ','), comma}
}

func (d dialect) extension() string {
	return cmp.Or(map[rune]string{'\t': "tsv", '|': "txt"}[d.separator], "csv")
}

func (d dialect) number(x float64) string {
	if d.decimalComma {
		return strings.Replace(exact(x), ".", ",", 1)
	}
	return exact(x)
}

func (d dialect) open(w io.Writer, onlyASCII bool) (*csv.Writer, error) {
	// Excel reads a CSV as UTF-8 only after a byte order mark, but some programs trip on one.
	if !onlyASCII {
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return nil, err
		}
	}
	out := csv.NewWriter(w)
	out.Comma = d.separator
	return out, nil
}

func (d dialect) write(w io.Writer, records [][]string) error {
	out, err := d.open(w, !slices.ContainsFunc(records, func(record []string) bool { return slices.ContainsFunc(record, notASCII) }))
	if err != nil {
		return err
	}
	return out.WriteAll(records)
}

func notASCII(cell string) bool {
	return strings.ContainsFunc(cell, func(r rune) bool { return r > '~' })
}

func exact(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

// text keeps a spreadsheet from taking a name for a formula, by putting an apostrophe wherever one
// could start. That includes after another dialect's separator, where a spreadsheet may cut the cell.
func (d dialect) text(name string) string {
	cuts := ";\t"
	if d.separator != ',' { // or else a comma gets the cell quoted
		cuts += ","
	}
	var text strings.Builder
	atStart := true
	for _, r := range name {
		if atStart && strings.ContainsRune("=+-@＝＋－＠", r) {
			text.WriteByte('\'')
		}
		text.WriteRune(r)
		atStart = strings.ContainsRune(cuts, r) || atStart && (r == ' ' || r == '"')
	}
	return text.String()
}
