package table

import "bytes"

// These are what package workbook takes and gives. They stand here so that a page can ask another
// program for a sheet without carrying that package.

// A SheetRequest says how to read a workbook.
type SheetRequest struct {
	Sheet string `json:"sheet"` // by default the visible one with the most numbers
	// Decimal is the mark of the numbers that are stored as text. By default they show it themselves.
	Decimal Decimal `json:"decimal"`
}

// A Sheet is one sheet of a workbook.
type Sheet struct {
	Name    string   `json:"name"`
	Sheets  []string `json:"sheets"` // all that the workbook has
	Notes   []string `json:"notes"`
	Decimal Decimal  `json:"decimal"`
	// Text has the stored values, with that decimal mark, and dates as in ISO 8601.
	Text []byte `json:"-"`
}

// IsWorkbook reports whether a file begins as an .xlsx workbook does.
func IsWorkbook(content []byte) bool { return bytes.HasPrefix(content, []byte("PK\x03\x04")) }
