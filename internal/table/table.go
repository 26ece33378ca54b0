// Package table reads a table of numbers from text, as people and their programs save it.
//
// [Read] works out the encoding and the separator, finds the file's blocks, chooses one, names its
// columns and judges its rows; [Table.Select] then judges the columns and takes their complete rows.
// Nothing is left out without a note, and a [Remedy] overrules a judgement. Where a file has two
// plausible readings the error says so and names the option that settles it.
//
// A line is a line of the file, and a row is a row of data; both count from 1.
package table

import (
	"fmt"
	"slices"
)

// The largest table that Read accepts.
const (
	MaxBytes   = 50_000_000
	MaxColumns = 500
	MaxCells   = 5_000_000
)

// MaxKept is the most lines that a Remedy asks to keep.
const MaxKept = 500

// A Separator is what stands between the cells of a row.
type Separator string

// The separators. Space stands for any run of spaces and tabs.
const (
	Comma     Separator = "comma"
	Semicolon Separator = "semicolon"
	Tab       Separator = "tab"
	Space     Separator = "space"
	Bar       Separator = "bar"
)

// A Decimal is the mark before a number's fraction. The other mark may group its thousands.
type Decimal string

// The decimal marks.
const (
	DecimalPoint Decimal = "point"
	DecimalComma Decimal = "comma"
)

// A Header says whether a line of names stands above the data.
type Header string

// The answers to whether there is a header.
const (
	WithHeader Header = "yes"
	NoHeader   Header = "no"
)

// A Format is how a file is written. Given to Read, an empty field means "work it out".
type Format struct {
	Separator Separator `json:"separator"`
	Decimal   Decimal   `json:"decimal"`
	Header    Header    `json:"header"`

	Encoding string    `json:"-"` // one of Encodings
	Table    int       `json:"-"` // which of the file's tables, from 1; 0 for the largest
	Missing  []float64 `json:"-"` // numbers that stand for no value
	Keep     []int     `json:"-"` // lines that are data, whatever they look like
	Log      []int     `json:"-"` // columns, from 1, to replace by their logarithms

	// OffMedian says that the centre is not the median, so that equal values need not lie on it.
	OffMedian bool `json:"-"`
}

// A Table is a file that has been read.
type Table struct {
	Format   Format
	Encoding string
	Columns  []Column

	text    string // kept so that a row's cells can be read again, which costs less than storing them
	rows    []row
	skipped []Omission // the lines that are not rows
	blank   int        // the number of blank lines
	start   position   // of the block in use; the text ends with it
	aligned int        // the number of columns, if several tabs may stand for one
	extent  Extent
	account // how doubtful things were read
}

// An Extent says which lines a table covers.
type Extent struct {
	Header      int   // 0 without one
	First, Last int   // from the header, or else the first row, to the last row or summary
	Continued   []int // the lines that only continue a cell in quotes
}

// A row is where a row of data stands in the text.
type row struct {
	position
	cells int // how many it has, apart from empty ones beyond the last column
}

// Read reads a table from the bytes of a file.
func Read(data []byte, format Format) (*Table, error) {
	if err := format.check(); err != nil {
		return nil, err
	}
	if err := CheckSize(int64(len(data))); err != nil {
		return nil, err
	}
	t := &Table{Format: format, start: startOfText}
	text, err := t.decode(data)
	if err != nil {
		return nil, err
	}
	t.text = unquoteLines(text)
	if t.Format.Separator == "" {
		t.Format.Separator = detectSeparator(t.text)
	}
	layout, err := t.findTable()
	if err != nil {
		return nil, err
	}
	marks, err := t.findRows(layout)
	if err != nil {
		return nil, err
	}
	if t.Format.Decimal == "" {
		if err := t.chooseDecimal(marks); err != nil {
			return nil, err
		}
	}
	tallies := t.readColumns(layout)
	if summaries := t.findSummaries(); len(summaries) > 0 {
		t.dropRows(summaries, "a total or summary of other rows")
		tallies = t.readColumns(layout)
	}
	t.remarkOnColumns(tallies)
	if err := t.takeLogarithms(); err != nil {
		return nil, err
	}
	return t, nil
}

// findTable settles which part of the text is the table, and what its columns are called.
func (t *Table) findTable() (layout, error) {
	l, declared := arffLayout(t.text)
	if !declared {
		if err := t.chooseBlock(t.findBlocks()); err != nil {
			return layout{}, err
		}
		return t.findLayout()
	}
	if len(l.names) > MaxColumns {
		return layout{}, errTooWide(len(l.names))
	}
	t.Format.Header = WithHeader
	return l, t.chooseBlock(make([]block, 1))
}

func (t *Table) keeps(line int) bool { return slices.Contains(t.Format.Keep, line) }

// CheckSize returns the error that Read gives for a file of this size, so that a caller need not load it.
func CheckSize(bytes int64) error {
	if bytes > MaxBytes {
		return fmt.Errorf("the file is larger than the limit of %d MB; save fewer rows or columns", MaxBytes/1_000_000)
	}
	return nil
}

// Rows returns the number of rows, complete or not.
func (t *Table) Rows() int { return len(t.rows) }

// Cells returns the text of row i in each column, counting i from 0.
func (t *Table) Cells(i int) []string {
	r := t.record(i)
	cells := make([]string, len(t.Columns))
	for j := range cells {
		cells[j] = printable(r.cell(j))
	}
	return cells
}

func (t *Table) record(i int) record {
	r, _ := t.scan(t.rows[i].position).next()
	return r
}

func (t *Table) scan(from position) *scanner {
	s := newScanner(t.text, t.Format.Separator, from)
	s.aligned = t.aligned
	return s
}

func (f Format) check() error {
	if f.Table < 0 {
		return fmt.Errorf("tables are numbered from 1, not %d", f.Table)
	}
	if _, known := separatorBytes[f.Separator]; !known && f.Separator != "" {
		return fmt.Errorf("the separator must be comma, semicolon, tab, space or bar, not %q", f.Separator)
	}
	if f.Decimal != "" && f.Decimal != DecimalPoint && f.Decimal != DecimalComma {
		return fmt.Errorf("the decimal mark must be point or comma, not %q", f.Decimal)
	}
	if f.Header != "" && f.Header != WithHeader && f.Header != NoHeader {
		return fmt.Errorf("the header must be yes or no, not %q", f.Header)
	}
	return nil
}

// An UnclearError says that a file cannot be read safely until one field of its Format is given.
type UnclearError struct {
	Field string // "separator", "decimal" or "header"
	cause string
}

func (e *UnclearError) Error() string { return e.cause }

func unclear(field, format string, args ...any) error {
	return &UnclearError{field, fmt.Sprintf(format, args...)}
}
