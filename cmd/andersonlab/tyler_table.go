package main

import (
	"encoding/csv"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/andersonlab/andersonlab/internal/page/tyler"
	"github.com/andersonlab/andersonlab/internal/table"
)

// tableFlags say how a table is to be read.
type tableFlags struct {
	format  table.Format
	columns string
}

func newTableFlags(flags *flag.FlagSet) *tableFlags {
	f := new(tableFlags)
	flags.StringVar(&f.columns, "columns", "", "the columns to use, as a `list` of names or numbers from 1 (default: all that hold numbers)")
	flags.StringVar((*string)(&f.format.Separator), "separator", "", "`comma|semicolon|tab|space|bar` (default: detected)")
	flags.StringVar((*string)(&f.format.Decimal), "decimal", "", "the decimal mark: `point|comma` (default: detected)")
	flags.StringVar((*string)(&f.format.Header), "header", "", "whether a line names the columns: `yes|no` (default: detected)")
	return f
}

func (f *tableFlags) load(path string, stdin io.Reader) (tyler.Data, error) {
	content, err := readUpToLimit(path, stdin)
	if err != nil {
		return tyler.Data{}, err
	}
	return readData(content, f.format, f.columns)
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

func readData(content []byte, format table.Format, columnList string) (tyler.Data, error) {
	t, err := table.Read(content, format)
	if unclear, ok := errors.AsType[*table.UnclearError](err); ok {
		choices := map[string]string{"separator": "comma|semicolon|tab|space|bar", "decimal": "point|comma", "header": "yes|no"}
		err = fmt.Errorf("%w (--%s %s)", err, unclear.Field, choices[unclear.Field])
	}
	if err != nil {
		return tyler.Data{}, err
	}
	var columns []int
	if columnList != "" {
		names, err := csv.NewReader(strings.NewReader(columnList)).Read() // so that a name with a comma can be quoted
		if err != nil {
			return tyler.Data{}, fmt.Errorf("--columns: %w", err)
		}
		if columns, err = t.Find(names); err != nil {
			return tyler.Data{}, err
		}
	}
	selection, err := t.Select(columns)
	if err != nil {
		return tyler.Data{}, err
	}
	return tyler.FromSelection(selection)
}
