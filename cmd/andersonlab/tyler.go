package main

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/andersonlab/andersonlab/internal/page/tyler"
	"github.com/andersonlab/andersonlab/internal/table"
)

var tylerCommand = command{
	name:    "tyler",
	usage:   "[--json] [--center median|mean|none|a,b,…] FILE",
	summary: "Estimate the shape of a table's columns robustly, and flag its outliers. FILE may be - for standard input.",
	run:     runTyler,
}

func runTyler(ctx context.Context, call invocation) error {
	var format table.Format
	flags := call.flags
	asJSON := flags.Bool("json", false, "print the whole result as JSON")
	asCSV := flags.String("csv", "", "print CSV: the `shape|rows` (the matrix, or each row's distance and flag)")
	centerText := flags.String("center", "median", "the centre: `median|mean|none|a,b,…`")
	columns := flags.String("columns", "", "the columns to use, as a `list` of names or numbers from 1 (default: all that hold numbers)")
	quantile := flags.Float64("quantile", tyler.DefaultQuantile, "flag rows beyond this `share` of normal data")
	flags.StringVar((*string)(&format.Separator), "separator", "", "`comma|semicolon|tab|space|bar` (default: detected)")
	flags.StringVar((*string)(&format.Decimal), "decimal", "", "the decimal mark: `point|comma` (default: detected)")
	flags.StringVar((*string)(&format.Header), "header", "", "whether a line names the columns: `yes|no` (default: detected)")
	files, err := call.operands()
	switch {
	case err != nil:
		return err
	case len(files) != 1:
		return errors.New("name one file, or - for standard input")
	case *asCSV != "" && *asCSV != "shape" && *asCSV != "rows":
		return fmt.Errorf("--csv takes shape or rows, not %q", *asCSV)
	case *asCSV != "" && *asJSON:
		return errors.New("choose one of --json and --csv")
	case !(0 < *quantile && *quantile < 1):
		return fmt.Errorf("--quantile must be between 0 and 1, such as 0.975, not %v", *quantile)
	}
	center, err := tyler.ParseCenter(*centerText)
	if err != nil {
		return err
	}
	content, err := readUpToLimit(files[0], call.stdin)
	if err != nil {
		return err
	}
	data, err := readData(content, format, *columns)
	if err != nil {
		return err
	}
	analysis, err := tyler.Analyze(ctx, data, center, nil)
	if err != nil {
		return err
	}
	if !*asJSON && *asCSV == "" {
		return analysis.WriteText(call.stdout, *quantile)
	}
	report := analysis.Report(*quantile)
	if *asJSON {
		return report.WriteJSON(call.stdout)
	}
	for _, note := range report.Notes { // a CSV has no place for them
		if _, err := fmt.Fprintln(call.stderr, note); err != nil {
			return err
		}
	}
	if *asCSV == "shape" {
		return report.WriteShapeCSV(call.stdout)
	}
	return report.WriteRowsCSV(call.stdout)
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
