// Package workbook turns a sheet of an .xlsx file into tab-separated text, a line for each of its
// rows, so that the table reader can judge it as it does any other table.
//
// It brings in excelize, which is larger than a page's whole program, so it has a program of its own.
package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Limits of a workbook.
const (
	// MaxExpanded is the most that its parts may add up to, in bytes. excelize needs about ten times that in memory.
	MaxExpanded = 150_000_000
	// maxCells counts a sheet's whole rectangle, since one far-off cell would make it all into text.
	maxCells = 20_000_000
)

// A Sheet is one sheet of a workbook.
type Sheet struct {
	Name   string   `json:"name"`
	Sheets []string `json:"sheets"` // all that the workbook has
	Notes  []string `json:"notes"`
	// Text has the stored values, with a point for the decimal mark, and dates as in ISO 8601.
	Text []byte `json:"-"`
}

// IsZip reports whether a file begins as an .xlsx workbook does.
func IsZip(content []byte) bool { return bytes.HasPrefix(content, []byte("PK\x03\x04")) }

// Read reads the named sheet. Without a name it takes the visible one with the most numbers.
func Read(content []byte, name string) (sheet Sheet, err error) {
	if err := checkArchive(content); err != nil {
		return sheet, err
	}
	defer func() {
		if recover() != nil { // excelize trusts the indices in a file
			err = errors.New("the workbook is damaged")
		}
	}()
	// With equal limits no part spills to a temporary file, which a browser cannot make.
	file, err := excelize.OpenReader(bytes.NewReader(content), excelize.Options{UnzipSizeLimit: MaxExpanded, UnzipXMLSizeLimit: MaxExpanded, RawCellValue: true})
	if err != nil {
		return sheet, fmt.Errorf("the workbook is damaged: %w", err)
	}
	defer func() { err = errors.Join(err, file.Close()) }()

	sheet.Sheets = file.GetSheetList()
	chosen, err := choose(file, sheet.Sheets, name)
	if err != nil {
		return sheet, err
	}
	sheet.Name = chosen.name
	if name == "" && len(sheet.Sheets) > 1 {
		sheet.Notes = []string{aboutChoice(file, sheet)}
	}
	notes, err := chosen.interpret(file)
	if err != nil {
		return sheet, fmt.Errorf("the workbook is damaged: %w", err)
	}
	sheet.Notes, sheet.Text = append(sheet.Notes, notes...), chosen.text()
	return sheet, nil
}

// aboutChoice says why a sheet was taken from among several.
func aboutChoice(file *excelize.File, sheet Sheet) string {
	hidden := slices.DeleteFunc(slices.Clone(sheet.Sheets), func(name string) bool {
		visible, _ := file.GetSheetVisible(name)
		return visible
	})
	if len(hidden) > 0 {
		return fmt.Sprintf("Using the sheet “%s”, which has the most numbers of the visible sheets. The workbook hides %s.", sheet.Name, quoted(hidden))
	}
	return fmt.Sprintf("Using the sheet “%s”, which has the most numbers of the workbook’s %d.", sheet.Name, len(sheet.Sheets))
}

// checkArchive names what else a zip file is, and refuses one that would expand too far.
func checkArchive(content []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return errors.New("this workbook or zip archive is damaged, or was cut short")
	}
	has := func(prefix string) bool {
		return slices.ContainsFunc(archive.File, func(f *zip.File) bool { return strings.HasPrefix(f.Name, prefix) })
	}
	other := ""
	switch {
	case has("xl/workbook.bin"):
		other = "a binary Excel workbook (.xlsb)"
	case has("xl/"):
	case has("content.xml"):
		other = "an OpenDocument file (.ods)"
	case has("Index/") || has("Index.zip"):
		other = "a Numbers workbook"
	default:
		return errors.New("this is a zip archive, and not an .xlsx workbook; unpack it, and open the table inside")
	}
	if other != "" {
		return fmt.Errorf("this is %s; save it as .xlsx or CSV, or copy its cells and paste them", other)
	}
	expanded := 0.0
	for _, part := range archive.File {
		expanded += float64(part.UncompressedSize64)
	}
	if expanded > MaxExpanded {
		return fmt.Errorf("the workbook expands to %.0f MB, which is over the limit of %d MB; save the sheet as CSV", expanded/1e6, MaxExpanded/1_000_000)
	}
	return nil
}

func choose(file *excelize.File, sheets []string, name string) (best *grid, err error) {
	if name != "" {
		i := slices.IndexFunc(sheets, func(s string) bool { return strings.EqualFold(s, name) })
		if i < 0 {
			return nil, fmt.Errorf("the workbook has no sheet %.40q; its sheets are %s", name, quoted(sheets))
		}
		sheets = sheets[i : i+1]
	}
	for _, sheet := range sheets {
		if visible, _ := file.GetSheetVisible(sheet); !visible && name == "" {
			continue
		}
		g, err := readGrid(file, sheet)
		if err != nil {
			return nil, fmt.Errorf("the sheet “%s” cannot be read: %w", sheet, err)
		}
		if g.width > 0 && (best == nil || g.numbers > best.numbers) {
			best = g
		}
	}
	if best == nil {
		return nil, errors.New("there are no cells in " + quoted(sheets))
	}
	return best, nil
}

func quoted(names []string) string {
	list := make([]string, len(names))
	for i, name := range names {
		list[i] = strconv.Quote(name)
	}
	return strings.Join(list, ", ")
}
