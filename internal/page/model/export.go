package model

import (
	"errors"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/job"
)

// A File is an export that is not a picture. The Export dialog has a button for each.
type File struct {
	Name      string `json:"name"`
	Title     string `json:"title"` // follows "Download"
	Extension string `json:"extension"`
	// Write is given the link that the file must state.
	Write func(link string) (Download, error) `json:"-"`
}

// A Download is a file's text, or else the order for the worker that holds its data.
type Download struct {
	Text  string     `json:"text"`
	Order *job.Order `json:"order,omitempty"`
}

// A Print asks for some panels as a picture.
type Print struct {
	Panels []string `json:"panels"`
	figure.Print
}

// PictureOf paints some panels, with the settings that made them.
func PictureOf(m Model, request Print) (string, error) {
	sheet := m.Sheet(request.Panels)
	sheet.Link = m.State().Link
	return request.File(sheet)
}

// Export writes the file with this name.
func Export(m Model, name string) (Download, error) {
	for _, file := range m.Files() {
		if file.Name == name {
			return file.Write(m.State().Link)
		}
	}
	return Download{}, errors.New("there is no export " + name)
}

// CSV declares a table whose cells hold no line break. It gains a last column, "settings", with the link in its first row.
func CSV(title string, write func() string) File {
	return File{"csv", title + " as CSV", "csv", func(link string) (Download, error) {
		rows := strings.Split(strings.TrimSuffix(write(), "\n"), "\n")
		for i, cell := 0, "settings"; i < len(rows); i, cell = i+1, link {
			if rows[i] += ","; i < 2 {
				rows[i] += AsCell(cell)
			}
		}
		return Download{Text: strings.Join(rows, "\n") + "\n"}, nil
	}}
}

// AsCell writes a link so that it needs no quotes in a CSV file.
func AsCell(link string) string { return strings.ReplaceAll(link, ",", "%2C") }
