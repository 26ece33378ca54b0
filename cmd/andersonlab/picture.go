package main

import (
	"errors"
	"flag"
	"io"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/model"
)

// pictureFlags ask a command for its figure in place of its text.
type pictureFlags struct {
	svg, tikz   bool
	millimetres float64
}

func newPictureFlags(flags *flag.FlagSet, what string) *pictureFlags {
	f := new(pictureFlags)
	flags.BoolVar(&f.svg, "svg", false, "print "+what+" as a standalone SVG")
	flags.BoolVar(&f.tikz, "tikz", false, "print "+what+" as TikZ, for LaTeX's \\input")
	flags.Func("width", "the picture's `width` on paper, such as 8.5cm, 85mm, 3.3in or 240pt (default: pixels for SVG, 15cm for TikZ)", func(text string) (err error) {
		if f.millimetres, err = parseLength(text); err != nil {
			return err
		}
		return figure.Print{Millimetres: f.millimetres}.Check()
	})
	return f
}

// parseLength returns millimetres. A point is TeX's, as in \the\columnwidth.
func parseLength(text string) (float64, error) {
	for unit, millimetres := range map[string]float64{"mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72.27} {
		if digits, found := strings.CutSuffix(text, unit); found {
			if number, err := strconv.ParseFloat(strings.TrimSpace(digits), 64); err == nil && number > 0 {
				return number * millimetres, nil
			}
		}
	}
	return 0, errors.New("give a positive number and its unit, such as 8.5cm, 85mm, 3.3in or 240pt")
}

func (f *pictureFlags) wanted() bool { return f.svg || f.tikz }

// check refuses flags that do not go together.
func (f *pictureFlags) check(asJSON, asCSV bool) error {
	switch {
	case f.svg && f.tikz || asJSON && asCSV || f.wanted() && (asJSON || asCSV):
		return errors.New("choose one of --json, --csv, --svg and --tikz")
	case f.millimetres != 0 && !f.wanted():
		return errors.New("--width goes with --svg or --tikz")
	}
	return nil
}

func (f *pictureFlags) print(isDark bool) figure.Print {
	request := figure.Print{Format: figure.SVG, Dark: isDark, Millimetres: f.millimetres}
	if f.tikz {
		request.Format = figure.TikZ
	}
	return request
}

// write prints what a page's Export dialog would save: its picture if one is wanted, or else the file with this name.
func (f *pictureFlags) write(w io.Writer, page model.Model, file string) (err error) {
	var download model.Download
	if f.wanted() {
		shown := page.State().Settings
		download.Text, err = model.PictureOf(page, model.Print{Panels: shown["panels"].([]string), Print: f.print(shown["theme"] == "dark")})
	} else {
		download, err = model.Export(page, file)
	}
	if err == nil {
		_, err = io.WriteString(w, download.Text)
	}
	return err
}
