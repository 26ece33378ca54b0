package matrix

import (
	"context"
	"strings"
)

const numbersBetweenCancelChecks = 4096

// A scanner walks through the text, and knows which line it is on.
type scanner struct {
	ctx         context.Context
	rest        string
	line        int
	numbersRead int
}

func newScanner(ctx context.Context, data []byte) (*scanner, error) {
	text, err := decode(data)
	return &scanner{ctx: ctx, rest: text, line: 1}, err
}

func (s *scanner) errorf(format string, args ...any) error { return errorAt(s.line, format, args...) }

// peek is the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	if s.rest == "" {
		return 0
	}
	return s.rest[0]
}

func (s *scanner) atLineEnd() bool { return s.rest == "" || s.rest[0] == '\n' }

// skip passes c if it comes next.
func (s *scanner) skip(c byte) bool {
	if s.peek() != c {
		return false
	}
	s.rest = s.rest[1:]
	if c == '\n' {
		s.line++
	}
	return true
}

// skipBlanks passes spaces, tabs and a comment, within the line.
func (s *scanner) skipBlanks() {
	for {
		switch s.peek() {
		case ' ', '\t':
		case '#', '%':
			if startsWithSpreadsheetError(s.rest) {
				return
			}
			s.rest = s.rest[len(s.restOfLine()):]
			return
		default:
			return
		}
		s.rest = s.rest[1:]
	}
}

// skipBlankLines passes blanks, comments and line ends.
func (s *scanner) skipBlankLines() {
	for s.skipBlanks(); s.skip('\n'); {
		s.skipBlanks()
	}
}

func (s *scanner) restOfLine() string {
	line, _, _ := strings.Cut(s.rest, "\n")
	return line
}

// endsWord leaves out # and %, so that neither 5% nor 1.#INF passes for a number with a comment.
var endsWord = [256]bool{' ': true, '\t': true, '\n': true, ',': true, ';': true, '[': true, ']': true}

// word takes everything up to the next blank, separator or square bracket.
func (s *scanner) word() string {
	length := 0
	for length < len(s.rest) && !endsWord[s.rest[length]] {
		length++
	}
	word := s.rest[:length]
	s.rest = s.rest[length:]
	return word
}

// cancelled counts a number, and now and then asks whether to go on.
func (s *scanner) cancelled() error {
	s.numbersRead++
	if s.numbersRead%numbersBetweenCancelChecks != 1 {
		return nil
	}
	return s.ctx.Err()
}

// startsWithSpreadsheetError tells a failed cell from a comment, which would hide the rest of its row.
func startsWithSpreadsheetError(text string) bool {
	for _, cell := range []string{"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"} {
		if strings.HasPrefix(text, cell) {
			return true
		}
	}
	return false
}
