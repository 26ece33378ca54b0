package matrix

import "strings"

// skipOpening passes the first bracket, and any "A =" and "np.array(" before it. It stays put if
// the text does not open that way.
func (s *scanner) skipOpening() (inCall, ok bool) {
	ahead := *s
	name := ahead.name()
	if name != "" && ahead.skip('=') {
		name = ahead.name()
	}
	if name != "" {
		switch name[strings.LastIndexByte(name, '.')+1:] {
		case "array", "asarray", "matrix":
			inCall = ahead.skip('(')
		}
		ahead.skipBlankLines()
	}
	if name != "" && !inCall || !ahead.skip('[') || strings.HasPrefix(ahead.rest, ",1]") { // R prints [,1] over its first column
		return false, false
	}
	*s = ahead
	return inCall, true
}

// name takes a name such as np.array, and the blanks around it.
func (s *scanner) name() string {
	s.skipBlankLines()
	after := strings.TrimLeft(s.rest, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.")
	name := s.rest[:len(s.rest)-len(after)]
	s.rest = after
	s.skipBlanks()
	return name
}

// readBrackets reads all that follows the first bracket.
func (g *grid) readBrackets(s *scanner, inCall bool) error {
	opened := s.line
	s.skipBlankLines()
	var err error
	if s.peek() == '[' {
		err = g.readNestedRows(s, opened)
	} else {
		// NumPy wraps a long vector, and MATLAB's column of lines reads the same when joined.
		err = g.readToBracket(s, opened, rowEnds{semicolon: true, lineEnd: !g.isVector})
	}
	if err != nil {
		return err
	}
	if inCall {
		if err := s.skipEndOfCall(); err != nil {
			return err
		}
	}
	if g.isVector {
		s.skip('\'') // transposing a vector changes nothing
	}
	s.skipBlanks()
	s.skip(';')
	if s.skipBlankLines(); s.rest != "" {
		return s.errorf("%s follows the closing bracket, where nothing should", quote(s.restOfLine()))
	}
	return nil
}

// readNestedRows reads NumPy's form, in which each row has brackets of its own.
func (g *grid) readNestedRows(s *scanner, opened int) error {
	for !s.skip(']') {
		switch {
		case s.rest == "":
			return neverClosed(opened)
		case strings.HasPrefix(s.rest, "..."):
			return s.notANumber("...")
		case !s.skip('['):
			return s.errorf("%s stands outside the brackets of a row", quote(s.restOfLine()))
		}
		rowsBefore := g.rows
		if err := g.readToBracket(s, s.line, rowEnds{}); err != nil {
			return err
		}
		if g.rows == rowsBefore {
			return s.errorf("row %d is empty", g.rows+1)
		}
		s.skipBlankLines()
		_ = s.skip(',') || s.skip(';')
		s.skipBlankLines()
	}
	return nil
}

// rowEnds says what ends a row, besides the closing bracket.
type rowEnds struct{ semicolon, lineEnd bool }

// readToBracket reads numbers up to a closing bracket, and passes it.
func (g *grid) readToBracket(s *scanner, opened int, ends rowEnds) error {
	var used separator
	next := separator(' ')
	for {
		var err error
		switch s.skipBlanks(); {
		case s.rest == "":
			return neverClosed(opened)
		case s.skip(']'):
			return g.endRow(s)
		case ends.semicolon && s.skip(';'), ends.lineEnd && s.skip('\n'):
			used, err = 0, g.endRow(s)
		case s.skip('\n'), ends.semicolon && s.skipContinuation():
		case s.peek() == ';':
			err = s.errorf("a semicolon stands inside the brackets of a row")
		case g.column > 0 && next != ',' && s.skip(','):
			next = ','
		default:
			follows := g.column > 0
			if err = g.readNumber(s); err == nil && follows && !used.keepsTo(next) {
				err = s.mixedSeparators()
			}
			next = ' '
		}
		if err != nil {
			return err
		}
	}
}

// skipContinuation passes the "..." with which MATLAB carries a row over to the next line.
func (s *scanner) skipContinuation() bool {
	if !strings.HasPrefix(s.rest, "...") {
		return false
	}
	ahead := *s
	ahead.rest = ahead.rest[len("..."):]
	if ahead.skipBlanks(); !ahead.skip('\n') {
		return false
	}
	*s = ahead
	return true
}

// skipEndOfCall passes ")" or ", dtype=float32)".
func (s *scanner) skipEndOfCall() error {
	s.skipBlankLines()
	if s.skip(',') && s.name() == "dtype" && s.skip('=') {
		s.skipBlanks()
		_ = s.skip('"') || s.skip('\'')
		if strings.Contains(s.name(), "complex") {
			return s.complexNumbers()
		}
		_ = s.skip('"') || s.skip('\'')
	}
	if s.skipBlankLines(); !s.skip(')') {
		return s.errorf("array( must be closed by a round bracket, after at most a dtype")
	}
	return nil
}

func neverClosed(line int) error { return errorAt(line, "the bracket that opens here is never closed") }

// A separator stands between the numbers of a row. A row keeps to one kind, because "1,5 2,5" could be two decimals or four numbers.
type separator byte

// keepsTo adopts the first separator that it is shown, and compares the others with it.
func (used *separator) keepsTo(next separator) bool {
	if *used == 0 {
		*used = next
	}
	return *used == next
}

func (s *scanner) mixedSeparators() error {
	return s.errorf("this row mixes separators: write decimals with a point, as in 0.5, and rows on lines of their own or as [1 2; 3 4]")
}
