package matrix

import (
	"math"
	"strconv"
	"strings"
)

// number takes a finite real number.
func (s *scanner) number() (float64, error) {
	if err := s.cancelled(); err != nil {
		return 0, err
	}
	word := s.word()
	if len(word) > 2 && word[0] == '"' && word[len(word)-1] == '"' {
		word = word[1 : len(word)-1]
	}
	value, ok := parseDecimal(word)
	if !ok || math.IsInf(value, 0) {
		return 0, s.notANumber(word)
	}
	return value, nil
}

// parseDecimal accepts Fortran's 1D3, but none of Go's hexadecimals, underscores, NaN and Inf.
// A number that overflows is infinite.
func parseDecimal(word string) (value float64, ok bool) {
	var buffer [32]byte // on the stack, so that a number of usual length allocates nothing
	plain := append(buffer[:0], word...)
	for i, c := range plain {
		switch {
		case '0' <= c && c <= '9', c == '.', c == '-', c == '+', c == 'e', c == 'E':
		case c == 'd', c == 'D':
			plain[i] = 'e'
		default:
			return 0, false
		}
	}
	value, err := strconv.ParseFloat(string(plain), 64)
	return value, err == nil || math.IsInf(value, 0)
}

// notANumber gives the likeliest cause.
func (s *scanner) notANumber(word string) error {
	_, overflows := parseDecimal(word)
	switch {
	case word == "" && (s.peek() == '[' || s.peek() == ']'):
		return s.errorf("a bracket stands where a number should")
	case word == "" || word == `""`:
		return s.errorf("a cell is empty: write 0 for a zero")
	case overflows:
		return s.errorf("%s is too large for a 64-bit number", quote(word))
	case word == "..." || word == "…":
		return s.errorf(`"..." stands for entries that were not printed: save them all, as with numpy.savetxt`)
	case isNotFinite(word):
		return s.errorf("%s is not a finite number", quote(word))
	case isComplex(word) || (word == "+" || word == "-") && s.imaginaryPartFollows():
		return s.complexNumbers()
	}
	return s.errorf("%s is not a number", quote(word))
}

func isNotFinite(word string) bool {
	name := strings.ToLower(strings.TrimLeft(word, "+-"))
	return name == "nan" || name == "inf" || name == "infinity" || name == "na" || name == "none" || name == "n/a" || startsWithSpreadsheetError(word)
}

func isComplex(word string) bool {
	word = strings.Trim(word, "()")
	parts := strings.TrimRight(word, "ijm") // Julia writes 2im
	return parts != word && parts != "" && strings.Trim(parts, "0123456789.+-eE") == ""
}

// imaginaryPartFollows looks past the sign in MATLAB's 1 + 2i.
func (s *scanner) imaginaryPartFollows() bool {
	ahead := *s
	ahead.skipBlanks()
	return isComplex(ahead.word())
}

func (s *scanner) complexNumbers() error {
	return s.errorf("the numbers are complex, and only real ones can be read")
}
