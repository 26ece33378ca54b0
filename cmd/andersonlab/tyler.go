package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/page/tyler"
	"github.com/andersonlab/andersonlab/internal/settings"
)

var tylerCommand = command{
	name:    "tyler",
	usage:   "[--json|--csv KIND|--svg|--tikz] [--width W] [--center auto|median|mean|none|joint|a,b,…] [--shrink auto|ρ] FILE",
	summary: "Estimate the shape of a table's columns robustly, and flag its outliers. FILE may be - for standard input.",
	run:     runTyler,
}

func runTyler(ctx context.Context, call invocation) error {
	flags := call.flags
	asJSON := flags.Bool("json", false, "print the whole result as JSON")
	asCSV := flags.String("csv", "", "print CSV: the `shape|rows|local-shape|aligned` (the matrix, or each row's distance and flag; the last two in the table's own format)")
	centerText := flags.String("center", "auto", "the centre: `auto|median|mean|none|joint|a,b,…`")
	shrink := flags.String("shrink", "", "pull the shape towards a diagonal one by `auto|ρ`, with ρ in (0, 1], so that few rows are enough")
	quantile := flags.Float64("quantile", tyler.DefaultQuantile, "flag rows beyond this `share` of normal data")
	picture := newPictureFlags(flags, "the page's figures")
	panels := flags.String("panels", "", "the figures to print, as a `list` of scatter, race and shape (default: all)")
	reading := newTableFlags(flags)
	files, err := call.operands()
	switch {
	case err != nil:
		return err
	case len(files) != 1:
		return errors.New("name one file, or - for standard input")
	case *asCSV != "" && !slices.Contains(tyler.CSVKinds, *asCSV):
		return fmt.Errorf("--csv takes shape or rows, or local-shape or aligned, not %q", *asCSV)
	case !(0 < *quantile && *quantile < 1):
		return fmt.Errorf("--quantile must be between 0 and 1, such as 0.975, not %v", *quantile)
	case *panels != "" && !picture.wanted():
		return errors.New("--panels goes with --svg or --tikz")
	}
	if err := picture.check(*asJSON, *asCSV != ""); err != nil {
		return err
	}
	shown, _ := tyler.Settings.Parse("")
	if picture.wanted() {
		if wrong := shown.Apply(settings.Changes{"panels": *panels, "flag": settings.Format(100 * *quantile)}); len(wrong) > 0 {
			return fmt.Errorf("the figures cannot take --panels or --quantile as given: %w", wrong[0])
		}
	}
	center, err := tyler.ParseCenter(*centerText)
	if err != nil {
		return err
	}
	if center, err = center.Shrunk(*shrink); err != nil {
		return err
	}
	data, err := reading.load(files[0], center, call)
	if err != nil {
		return err
	}
	analysis, err := tyler.Analyze(ctx, data, center, nil)
	if err != nil {
		return err
	}
	if *asCSV == "" { // a CSV has no place for the spectrum
		if analysis, err = analysis.WithSpectrum(ctx); err != nil {
			return err
		}
	}
	link := reading.link(settings.Changes{"csv": filepath.Base(files[0]), "center": strings.TrimPrefix(*centerText, "auto"), "shrink": *shrink, "flag": settings.Format(100 * *quantile)})
	if !*asJSON && *asCSV == "" && !picture.wanted() {
		return analysis.WriteText(call.stdout, *quantile)
	}
	if *asJSON {
		return analysis.Export(call.stdout, "result", *quantile, link)
	}
	for _, note := range analysis.Summary(*quantile).Notes { // a CSV or a picture has no place for them
		if _, err := fmt.Fprintln(call.stderr, note); err != nil {
			return err
		}
	}
	if picture.wanted() {
		content, err := analysis.Content(ctx, shown)
		if err != nil {
			return err
		}
		if content.Caption.Name = filepath.Base(files[0]); files[0] == "-" {
			content.Caption.Name = "Standard input"
		}
		sheet := content.Sheet(shown.Words("panels"))
		sheet.Link = link
		file, err := picture.print(false).File(sheet)
		if err == nil {
			_, err = io.WriteString(call.stdout, file)
		}
		return err
	}
	return analysis.Export(call.stdout, *asCSV, *quantile, link)
}
