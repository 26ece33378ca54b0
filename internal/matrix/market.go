package matrix

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/english"
)

// An entry is a value with its place, counted from 0, and its line in the text.
type entry struct {
	row, column, line int32
	value             float64
}

func readMarketMatrix(s *scanner) (*Matrix, error) {
	h, err := readHeader(s)
	switch {
	case err != nil:
		return nil, err
	case h.rows != h.columns:
		return nil, h.notSquare()
	case h.sparse:
		entries := make([]entry, 0, h.entries)
		if err := h.readEntries(s, func(e entry) { entries = append(entries, e) }); err != nil {
			return nil, err
		}
		return compress(entries, h.rows, h.line)
	case h.rows > MaxDense:
		return nil, errorAt(h.line, "a dense matrix may be at most %d × %d: write a larger one in coordinate format", MaxDense, MaxDense)
	}
	n := h.rows
	m := &Matrix{size: n, values: make([]float64, n*n), diagonalLines: slices.Repeat([]int{h.line}, n)}
	err = h.readEntries(s, func(e entry) {
		m.values[int(e.row)*n+int(e.column)] = e.value
		if e.row == e.column {
			m.diagonalLines[e.row] = int(e.line)
		}
	})
	if err != nil {
		return nil, err
	}
	return m, nil
}

func readMarketVector(s *scanner, n int) ([]float64, error) {
	h, err := readHeader(s)
	if err != nil {
		return nil, err
	}
	if n == AnyLength {
		n = max(h.rows, h.columns)
	}
	if min(h.rows, h.columns) != 1 || max(h.rows, h.columns) != n {
		return nil, errorAt(h.line, "this is %d × %d, and it must be %d × 1", h.rows, h.columns, n)
	}
	b := make([]float64, n)
	var overflow error
	err = h.readEntries(s, func(e entry) {
		i := max(e.row, e.column)
		if b[i] += e.value; math.IsInf(b[i], 0) && overflow == nil {
			overflow = e.overflows()
		}
	})
	if err == nil {
		err = overflow
	}
	if err != nil {
		return nil, err
	}
	return b, nil
}

// readEntries hands over every entry of the file, and the mirror image of each that has one.
func (h *header) readEntries(s *scanner, add func(entry)) error {
	read, expected := h.arrayReader()
	if h.sparse {
		read, expected = h.coordinateReader(), h.entries
	}
	for done := range expected {
		if s.skipBlankLines(); s.rest == "" {
			return errorAt(h.line, "the sizes call for %s, but the file has only %d", english.Counted(expected, "entry"), done)
		}
		e, err := read(s)
		if err != nil {
			return err
		}
		if e.value, err = h.readValue(s); err != nil {
			return err
		}
		if s.skipBlanks(); !s.atLineEnd() {
			return s.errorf("%s follows the entry, where the line should end", quote(s.restOfLine()))
		}
		if h.mirror == skew && e.row == e.column && e.value != 0 {
			return s.errorf("a skew-symmetric matrix has only zeros on its diagonal")
		}
		e.line = int32(s.line)
		add(e)
		if h.mirror != general && e.row != e.column {
			add(entry{row: e.column, column: e.row, line: e.line, value: h.mirror * e.value})
		}
	}
	if s.skipBlankLines(); s.rest != "" {
		return s.errorf("the file has more than the %s that its sizes call for", english.Counted(expected, "entry"))
	}
	return nil
}

// A placeReader finds the row and the column of the next entry.
type placeReader func(*scanner) (entry, error)

// arrayReader goes down each column in turn, and leaves out what symmetry implies.
func (h *header) arrayReader() (read placeReader, entries int) {
	firstRow, entries := func(int32) int32 { return 0 }, h.rows*h.columns
	switch h.mirror {
	case symmetric:
		firstRow, entries = func(column int32) int32 { return column }, (entries+h.rows)/2
	case skew:
		firstRow, entries = func(column int32) int32 { return column + 1 }, (entries-h.rows)/2
	}
	next := entry{row: firstRow(0)}
	return func(*scanner) (entry, error) {
		e := next
		if next.row++; int(next.row) == h.rows {
			next = entry{row: firstRow(e.column + 1), column: e.column + 1}
		}
		return e, nil
	}, entries
}

func (h *header) coordinateReader() placeReader {
	var above, below bool
	return func(s *scanner) (entry, error) {
		row, column := s.wholeNumber(), s.wholeNumber()
		above, below = above || row < column, below || row > column
		switch {
		case row < 1 || row > h.rows || column < 1 || column > h.columns:
			return entry{}, s.errorf("an entry must start with a row from 1 to %d and a column from 1 to %d", h.rows, h.columns)
		case h.mirror != general && above && below:
			// Mirroring both triangles would double the matrix without a word.
			return entry{}, s.errorf("a file with symmetry lists one triangle, but this has entries on both sides of the diagonal")
		}
		return entry{row: int32(row - 1), column: int32(column - 1)}, nil
	}
}

func (h *header) readValue(s *scanner) (float64, error) {
	if h.field == "pattern" {
		return 1, s.cancelled()
	}
	if s.skipBlanks(); s.atLineEnd() {
		return 0, s.errorf("the entry has no value")
	}
	value, err := s.number()
	if err == nil && h.field == "integer" && value != math.Trunc(value) {
		return 0, s.errorf("%v is not an integer, as the banner says it is", value)
	}
	return value, err
}
