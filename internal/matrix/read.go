package matrix

import (
	"context"
	"strings"

	"github.com/andersonlab/andersonlab/internal/charset"
	"github.com/andersonlab/andersonlab/internal/english"
)

// The limits on what is read.
const (
	MaxDense   = 2000       // rows of a matrix that is written out in full
	MaxRows    = 100_000    // rows of a sparse matrix
	MaxEntries = 1_000_000  // entries that a sparse file lists, before any are mirrored
	MaxBytes   = 50_000_000 // of a file, and of what it holds compressed. Package packed and the page check it
)

// AnyLength lets a vector's file say how long it is.
const AnyLength = -1

// Read reads rows of numbers, NumPy's or MATLAB's brackets, or Matrix Market. Its error is an *Error, or the context's.
func Read(ctx context.Context, text []byte) (*Matrix, error) {
	s, err := newScanner(ctx, text)
	if err != nil {
		return nil, err
	}
	if s.skipToBanner() {
		return readMarketMatrix(s)
	}
	var g grid
	if err := g.read(s); err != nil {
		return nil, err
	}
	if g.rows != g.width {
		return nil, g.notSquare(english.Counted(g.rows, "row"))
	}
	return &Matrix{size: g.rows, values: g.values, diagonalLines: g.diagonalLines}, nil
}

// ReadVector reads n numbers, as one row or one column in any format of
// Read's. Its error is an *Error.
func ReadVector(text []byte, n int) ([]float64, error) {
	s, err := newScanner(context.Background(), text)
	if err != nil {
		return nil, err
	}
	if s.skipToBanner() {
		return readMarketVector(s, n)
	}
	g := grid{isVector: true, vectorLength: n}
	if err := g.read(s); err != nil {
		return nil, err
	}
	if len(g.values) != n && n != AnyLength {
		return nil, errorAt(g.rowLine, "the right-hand side has %s, and the matrix needs %d", english.Counted(len(g.values), "number"), n)
	}
	return g.values, nil
}

// decode checks that the bytes are text, and gives it plain line ends and minus signs.
func decode(data []byte) (string, error) {
	text, err := charset.UTF8.Decode(data)
	if before, _, isBinary := strings.Cut(text, "\x00"); isBinary || err != nil {
		return "", errorAt(1+strings.Count(before, "\n"), "this is binary data of an unknown kind: save it as UTF-8 text, .npy or Matrix Market")
	}
	return strings.ReplaceAll(text, "−", "-"), nil
}
