package matrix

import (
	"bytes"
	"context"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
)

// The limits on what is read.
const (
	MaxDense   = 2000      // rows of a matrix that is written out in full
	MaxRows    = 100_000   // rows of a sparse matrix
	MaxEntries = 1_000_000 // entries that a sparse file lists, before any are mirrored
	MaxBytes   = 50_000_000
)

// Read reads rows of numbers, NumPy's or MATLAB's brackets, or Matrix Market. Its error is an
// *Error, or the context's.
func Read(ctx context.Context, text []byte) (*Matrix, error) {
	s, err := newScanner(ctx, text)
	if err != nil {
		return nil, err
	}
	if s.skipToBanner() {
		return readMarketMatrix(s)
	}
	var t table
	if err := t.read(s); err != nil {
		return nil, err
	}
	if t.rows != t.width {
		return nil, t.notSquare(english.Counted(t.rows, "row"))
	}
	return &Matrix{size: t.rows, values: t.values, diagonalLines: t.diagonalLines}, nil
}

// ReadVector reads a right-hand side of n numbers, as one row or one column in any format of
// Read's. Its error is an *Error.
func ReadVector(text []byte, n int) ([]float64, error) {
	s, err := newScanner(context.Background(), text)
	if err != nil {
		return nil, err
	}
	if s.skipToBanner() {
		return readMarketVector(s, n)
	}
	t := table{isVector: true, vectorLength: n}
	if err := t.read(s); err != nil {
		return nil, err
	}
	if len(t.values) != n {
		return nil, errorAt(t.rowLine, "the right-hand side has %s, and the matrix needs %d", english.Counted(len(t.values), "number"), n)
	}
	return t.values, nil
}

// decode checks that the bytes are text, and gives it plain line ends and minus signs.
func decode(data []byte) (string, error) {
	switch {
	case len(data) > MaxBytes:
		return "", errorAt(1, "the text is larger than the limit of %d MB", MaxBytes/1_000_000)
	case bytes.HasPrefix(data, []byte("\xff\xfe")) || bytes.HasPrefix(data, []byte("\xfe\xff")):
		return "", errorAt(1, "this is UTF-16 text: save it as UTF-8")
	}
	if before, _, binary := bytes.Cut(data, []byte{0}); binary {
		return "", errorAt(1+bytes.Count(before, []byte("\n")), "this is binary data or UTF-16: unpack it, or save it as UTF-8 text")
	}
	text := strings.TrimPrefix(string(data), "\ufeff")
	text = strings.ReplaceAll(text, "\r\n", "\n")
	text = strings.ReplaceAll(text, "\r", "\n")
	return strings.ReplaceAll(text, "−", "-"), nil
}
