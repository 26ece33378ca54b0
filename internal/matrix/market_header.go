package matrix

import (
	"cmp"
	"errors"
	"strconv"
	"strings"
)

// A header is what the banner and the size line of a Matrix Market file declare.
type header struct {
	sparse        bool
	field         string  // real, integer or pattern
	mirror        float64 // the factor from an entry to its mirror image, or 0 if there is none
	rows, columns int
	entries       int // that the file lists
	line          int // of the sizes
}

const (
	general   = 0
	symmetric = 1
	skew      = -1
)

const exampleBanner = "%%MatrixMarket matrix coordinate real general"

// skipToBanner passes comments up to a Matrix Market banner. It stays put if there is none.
func (s *scanner) skipToBanner() bool {
	const banner = "matrixmarket"
	for ahead := *s; ; {
		ahead.rest = strings.TrimLeft(ahead.rest, " \t")
		if after := strings.TrimLeft(ahead.rest, "%"); strings.EqualFold(after[:min(len(banner), len(after))], banner) {
			*s = ahead
			s.rest = after[len(banner):]
			return true
		}
		if ahead.skipBlanks(); !ahead.skip('\n') {
			return false
		}
	}
}

func readHeader(s *scanner) (header, error) {
	var h header
	if err := h.readBanner(s); err != nil {
		return h, err
	}
	return h, h.readSizes(s)
}

func (h *header) readBanner(s *scanner) error {
	var words [4]string
	for i := range words {
		s.skipBlanks()
		words[i] = strings.ToLower(s.word())
	}
	object, format, field, symmetry := words[0], words[1], words[2], words[3]
	mirror, known := map[string]float64{"general": general, "symmetric": symmetric, "hermitian": symmetric, "skew-symmetric": skew}[symmetry]
	field = cmp.Or(map[string]string{"double": "real", "unsigned-integer": "integer"}[field], field)
	*h = header{sparse: format == "coordinate", field: field, mirror: mirror}
	switch s.skipBlanks(); {
	case field == "complex":
		return s.complexNumbers()
	case object != "matrix" || symmetry == "" || !s.atLineEnd():
		return s.errorf("the banner must read like %s", exampleBanner)
	case !h.sparse && format != "array":
		return s.errorf("the format %s is neither coordinate nor array", quote(format))
	case field != "real" && field != "integer" && field != "pattern":
		return s.errorf("the field %s is not real, integer or pattern", quote(field))
	case !known:
		return s.errorf("the symmetry %s is not general, symmetric or skew-symmetric", quote(symmetry))
	case field == "pattern" && (!h.sparse || mirror == skew):
		return s.errorf("a pattern must be in coordinate format, and general or symmetric")
	}
	return nil
}

func (h *header) readSizes(s *scanner) error {
	s.skipBlankLines()
	h.line = s.line
	h.rows, h.columns = s.wholeNumber(), s.wholeNumber()
	expected := "rows and columns"
	if h.sparse {
		h.entries, expected = s.wholeNumber(), "rows, columns and entries"
	}
	switch s.skipBlanks(); {
	case h.rows < 1 || h.columns < 1 || h.entries < 0 || !s.atLineEnd():
		return s.errorf("the size line must give the numbers of %s", expected)
	case max(h.rows, h.columns) > MaxRows:
		return s.errorf("a matrix may have at most %d rows if it is sparse, and %d if it is dense", MaxRows, MaxDense)
	case h.entries > MaxEntries:
		return s.errorf("a sparse matrix may list at most %d entries", MaxEntries)
	case h.mirror != general && h.rows != h.columns:
		return h.notSquare()
	}
	return nil
}

func (h *header) notSquare() error {
	return errorAt(h.line, "the matrix must be square, but it is %d × %d", h.rows, h.columns)
}

// wholeNumber takes a size or an index. It is negative for anything else, and the largest int
// for one that is too long.
func (s *scanner) wholeNumber() int {
	s.skipBlanks()
	n, err := strconv.Atoi(s.word())
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		return -1
	}
	return n
}
