// Package workbook turns a sheet of an .xlsx file into tab-separated text, a line for each of its
// rows, so that the table reader can judge it as it does any other table.
//
// It streams the XML, so that memory follows the cells that hold values. Zip and XML would add much
// to a page's program, so it has a program of its own.
package workbook

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/table"
)

// Read reads one sheet.
func Read(content []byte, asked table.SheetRequest) (sheet table.Sheet, err error) {
	b, err := openBook(content)
	if err != nil {
		return sheet, err
	}
	for _, t := range b.tabs {
		sheet.Sheets = append(sheet.Sheets, t.name)
	}
	chosen, err := b.choose(asked.Sheet)
	if err != nil {
		return sheet, err
	}
	width, beyond, err := chosen.width()
	if err != nil {
		return sheet, err
	}
	if sheet.Name = chosen.name; asked.Sheet == "" && len(b.tabs) > 1 {
		sheet.Notes = []string{b.aboutChoice(sheet.Name)}
	}
	sheet.Notes, sheet.Decimal = append(sheet.Notes, chosen.notes(width, beyond)...), cmp.Or(asked.Decimal, chosen.decimalOfText())
	sheet.Text = chosen.text(width, sheet.Decimal)
	return sheet, nil
}

// aboutChoice says why a sheet was taken from among several.
func (b *book) aboutChoice(name string) string {
	if hidden := slices.DeleteFunc(slices.Clone(b.tabs), func(t tab) bool { return !t.hidden }); len(hidden) > 0 {
		return fmt.Sprintf("Using the sheet “%s”, which has the most numbers of the visible sheets. The workbook hides %s.", name, quoted(hidden))
	}
	return fmt.Sprintf("Using the sheet “%s”, which has the most numbers of the workbook’s %d.", name, len(b.tabs))
}

func (b *book) choose(name string) (best *grid, err error) {
	tabs := slices.DeleteFunc(slices.Clone(b.tabs), func(t tab) bool { return name == "" && t.hidden || name != "" && !strings.EqualFold(t.name, name) })
	if len(tabs) == 0 && name != "" {
		return nil, fmt.Errorf("the workbook has no sheet %.40q; its sheets are %s", name, quoted(b.tabs))
	}
	for _, t := range tabs {
		g, err := b.readGrid(t)
		if err != nil {
			return nil, err
		}
		if len(g.cells) > 0 && (best == nil || g.numbers > best.numbers) {
			best = g
		}
	}
	if best == nil {
		return nil, errors.New("there are no cells in " + cmp.Or(quoted(tabs), "the workbook"))
	}
	return best, nil
}

func quoted(tabs []tab) string {
	return table.List(tabs, func(t tab) string { return strconv.Quote(t.name) })
}
