package main

import (
	"encoding/csv"
	"errors"
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/charset/codepages"
	"github.com/andersonlab/andersonlab/internal/page/tyler"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/table"
	"github.com/andersonlab/andersonlab/internal/workbook"
)

// tableFlags say how a table is to be read.
type tableFlags struct {
	format         table.Format
	log, chosen    []int // columns, from 1
	columns, sheet string
}

func newTableFlags(flags *flag.FlagSet) *tableFlags {
	f := new(tableFlags)
	flags.StringVar(&f.columns, "columns", "", "the columns to use, as a `list` of names or numbers from 1 (default: all that hold numbers, but for IDs and dependent or nearly constant ones)")
	flags.StringVar((*string)(&f.format.Separator), "separator", "", "`comma|semicolon|tab|space|bar` (default: detected)")
	flags.StringVar((*string)(&f.format.Decimal), "decimal", "", "the decimal mark: `point|comma` (default: detected)")
	flags.StringVar((*string)(&f.format.Header), "header", "", "whether a line names the columns: `yes|no` (default: detected)")
	flags.StringVar(&f.format.Encoding, "encoding", "", "the file's `encoding`: "+strings.Join(codepages.All.Keys(), ", ")+", unless a byte order mark decides it (default: utf-8)")
	flags.StringVar(&f.sheet, "sheet", "", "the `name` of a workbook's sheet (default: the visible one with the most numbers)")
	flags.IntVar(&f.format.Table, "table", 0, "the `number` of the table to use, from 1, if the file has several (default: the largest)")
	flags.Func("missing", "a `list` of numbers that stand for a missing value, such as -999", listInto(&f.format.Missing, parseFloat))
	flags.Func("keep", "a `list` of lines to keep as data, although they look like totals or another table", listInto(&f.format.Keep, strconv.Atoi))
	flags.Func("drop", "a `list` of lines to leave out, such as totals that the numbers do not prove", listInto(&f.format.Drop, strconv.Atoi))
	flags.Func("log", "a `list` of columns, as numbers from 1, to replace by their natural logarithms", listInto(&f.log, strconv.Atoi))
	return f
}

func parseFloat(text string) (float64, error) { return strconv.ParseFloat(text, 64) }

// listInto returns the parser of a flag that holds numbers between commas.
func listInto[T any](numbers *[]T, parse func(string) (T, error)) func(string) error {
	return func(list string) error {
		for _, item := range strings.FieldsFunc(list, func(r rune) bool { return r == ',' || r == ' ' }) {
			number, err := parse(strings.Replace(item, "−", "-", 1))
			if err != nil {
				return fmt.Errorf("%q is not a number that fits here", item)
			}
			*numbers = append(*numbers, number)
		}
		return nil
	}
}

// nameFlags ends each note that has a remedy with the flags that apply it.
func nameFlags(s *table.Selection) {
	for i, note := range s.Notes {
		if note.Remedy == nil {
			continue
		}
		var flags []string
		for _, key := range slices.Sorted(maps.Keys(note.Remedy.Changes)) {
			if value := note.Remedy.Changes[key]; value != "" {
				flags = append(flags, "--"+key+" "+value)
			}
		}
		if len(flags) > 0 {
			s.Notes[i].Text += fmt.Sprintf(" (%s: %s)", note.Remedy.Label, strings.Join(flags, " "))
		}
	}
}

// link states the flags, and some more choices, as the settings of the page.
func (f *tableFlags) link(more settings.Changes) string {
	values, _ := tyler.Settings.Parse("")
	values.Apply(more)
	values.Apply(settings.Changes{
		"separator": string(f.format.Separator), "decimal": string(f.format.Decimal), "header": string(f.format.Header),
		"encoding": f.format.Encoding, "sheet": f.sheet, "table": fmt.Sprintf("%.0d", f.format.Table), "missing": table.CommaList(f.format.Missing),
		"keep": table.CommaList(f.format.Keep), "drop": table.CommaList(f.format.Drop), "log": table.CommaList(f.log), "columns": table.CommaList(f.chosen),
	})
	return values.Link("tyler")
}

func (f *tableFlags) load(path string, center tyler.Center, call invocation) (tyler.Data, error) {
	content, err := readUpToLimit(path, call.stdin)
	if err != nil {
		return tyler.Data{}, err
	}
	if !table.IsWorkbook(content) {
		if f.sheet != "" {
			return tyler.Data{}, errors.New("--sheet goes with an .xlsx workbook")
		}
		return f.read(content, center, nil)
	}
	if err := table.CheckSize(int64(len(content))); err != nil {
		return tyler.Data{}, err
	}
	sheet, err := workbook.Read(content, table.SheetRequest{Sheet: f.sheet, Decimal: f.format.Decimal})
	if err != nil {
		return tyler.Data{}, err
	}
	if f.format.Separator != "" || f.format.Encoding != "" {
		fmt.Fprintln(call.stderr, "andersonlab: ignoring --separator and --encoding, which do not apply to a workbook")
	}
	f.format.Separator, f.format.Decimal, f.format.Encoding = table.Tab, sheet.Decimal, ""
	data, err := f.read(sheet.Text, center, &sheet)
	if err != nil {
		err = fmt.Errorf("the sheet “%s”: %w", sheet.Name, err)
	}
	return data, err
}

// readUpToLimit reads just enough of an oversized file for the table reader to refuse it.
func readUpToLimit(path string, stdin io.Reader) (content []byte, err error) {
	if path == "-" {
		return io.ReadAll(io.LimitReader(stdin, table.MaxBytes+1))
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	content, err = readUpToLimit("-", file)
	return content, errors.Join(err, file.Close())
}

// read reads a table's text, which may be that of a sheet.
func (f *tableFlags) read(text []byte, center tyler.Center, sheet *table.Sheet) (tyler.Data, error) {
	reading := tyler.Reading{Format: f.format, Choose: f.choose, Log: f.log, InSheet: sheet != nil}
	reading.Encoding = strings.TrimPrefix(reading.Encoding, "auto")
	reading.Hear = func(_ *table.Table, s *table.Selection) {
		if s == nil {
			return
		}
		if nameFlags(s); sheet != nil {
			var aboutSheet table.Account
			for _, note := range sheet.Notes {
				aboutSheet.Remark("%s", note)
			}
			s.Notes = append(aboutSheet.Notes, s.Notes...)
		}
	}
	data, err := reading.Data(text, center)
	if unclear, ok := errors.AsType[*table.UnclearError](err); ok {
		choices := map[string]string{
			"separator": "comma|semicolon|tab|space|bar", "decimal": "point|comma", "header": "yes|no", "encoding": strings.Join(codepages.All.Keys(), "|"),
		}
		err = fmt.Errorf("%w (--%s %s)", err, unclear.Field, choices[unclear.Field])
		for _, offer := range unclear.Offers {
			err = fmt.Errorf("%w\n  %s (--%s %s)", err, offer.Text, unclear.Field, offer.Remedy.Changes[unclear.Field])
		}
	}
	return data, err
}

func (f *tableFlags) choose(t *table.Table) ([]int, error) {
	if f.columns == "" {
		return nil, nil
	}
	names, err := csv.NewReader(strings.NewReader(f.columns)).Read() // so that a name with a comma can be quoted
	if err != nil {
		return nil, fmt.Errorf("--columns: %w", err)
	}
	indices, err := t.Find(names)
	for _, j := range indices {
		f.chosen = append(f.chosen, j+1)
	}
	return indices, err
}
