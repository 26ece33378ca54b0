// Package table reads a table of numbers from text, as people and their programs save it.
//
// [Read] works out the separator, finds the file's blocks, chooses one, names its columns and sets
// its summaries aside. [Table.Select] then takes the complete rows of some columns. It follows three rules:
//
//   - A row or a column is left out only on evidence that no unit or offset would change. A label alone
//     is none, and nor is order. Whatever is left out gets a note, and a remedy that brings it back.
//   - What only looks like a summary or an ID stays in, with a note and a remedy that leaves it out.
//   - Where a file has two plausible readings, the error says so and names the option that settles it.
//
// A line is a line of the file, and a row is a row of data; both count from 1.
package table

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/charset"
	"github.com/andersonlab/andersonlab/internal/message"
)

// The largest table that Read accepts.
const (
	MaxBytes   = 50_000_000
	MaxColumns = 500
	MaxCells   = 5_000_000
)

// MaxKept is the most lines that a remedy asks to keep or to drop.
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

	Encoding string    `json:"-"` // one of Encodings, for a file with no byte order mark; by default UTF-8
	Table    int       `json:"-"` // which of the file's tables, from 1; 0 for the largest
	Missing  []float64 `json:"-"` // numbers that stand for no value
	Keep     []int     `json:"-"` // lines that are data, whatever they look like
	Drop     []int     `json:"-"` // lines that are not
}

// A Table is a file that has been read.
type Table struct {
	Format  Format
	Columns []Column

	text     string // kept so that a row's cells can be read again, which costs less than storing them
	rows     []row
	skipped  []Omission // the lines that are not rows
	unlisted int        // more of those, which are too many to list
	blank    int        // the number of blank lines
	start    position   // of the block in use; the text ends with it
	aligned  int        // the number of columns, if several tabs may stand for one
	extent   Extent
	Account  // how doubtful things were read
}

// An Extent says which lines a table covers.
type Extent struct {
	Header      int      // 0 without one
	First, Last int      // from the header, or else the first row, to the last row or summary
	Continued   [][2]int // the first and last lines of each row that a cell in quotes carries over several
}

// A row is where a row of data stands in the text.
type row struct {
	position
	cells int       // how many it has, apart from empty ones beyond the last column
	names statistic // what a label in it would usually stand for
}

// Read reads a table from the bytes of a file. The format may name any of the encodings.
func Read(data []byte, format Format, encodings charset.List) (*Table, error) {
	if err := format.check(); err != nil {
		return nil, err
	}
	if err := CheckSize(int64(len(data))); err != nil {
		return nil, err
	}
	t := &Table{Format: format, start: startOfText}
	text, err := t.decode(data, encodings)
	if err != nil {
		return nil, err
	}
	t.text = unquoteLines(text)
	if t.Format.Separator == "" {
		t.Format.Separator = detectSeparator(t.text)
	}
	layout, err := t.findTable()
	if errors.Is(err, errNoNumbers) && len(t.Notes) > 0 && strings.Contains(t.text, charset.BadByte) {
		return nil, t.needsEncoding(err.Error())
	}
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
	if err := t.checkDamage(tallies); err != nil {
		return nil, err
	}
	t.setSparseAside()
	if t.dropSummaries() {
		tallies = t.readColumns(layout)
		t.setSparseAside()
	}
	t.remarkOnColumns(tallies)
	t.remarkOnChoices()
	return t, nil
}

func (t *Table) remarkOnChoices() {
	if len(t.Format.Missing) > 0 {
		t.Offer("Read as missing: "+CommaList(t.Format.Missing)+".", "Read as numbers", "missing", "")
	}
	if len(t.Format.Keep) > 0 {
		t.Offer("Lines kept as data, as asked: "+List(t.Format.Keep, strconv.Itoa)+".", "Judge them again", "keep", "")
	}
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

// Line returns the line of row i, counting i from 0.
func (t *Table) Line(i int) int { return t.rows[i].line }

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
	Field  string            // "encoding", "separator", "decimal" or "header"
	Offers []message.Message // the likeliest choices, if a sample can show them
	cause  string
}

func (e *UnclearError) Error() string { return e.cause }

func unclear(field, format string, args ...any) error {
	return &UnclearError{Field: field, cause: fmt.Sprintf(format, args...)}
}
