package matrix

import "strings"

// readRows reads a row from each line that is not blank or a comment.
func (t *table) readRows(s *scanner) error {
	for ; s.rest != ""; s.skipBlankLines() {
		// A spreadsheet saves a blank row as its separators alone.
		if line := s.restOfLine(); strings.Trim(line, ",; \t") == "" {
			s.rest = s.rest[len(line):]
			continue
		}
		if err := t.readLine(s); err != nil {
			return err
		}
		if err := t.endRow(s); err != nil {
			return err
		}
	}
	return nil
}

func (t *table) readLine(s *scanner) error {
	var used separator
	for {
		if err := t.readNumber(s); err != nil {
			return err
		}
		next, tabs := separator(' '), s.skipBlanks()
		if c := s.peek(); c == ',' || c == ';' {
			next = separator(c)
			s.skip(c)
			s.skipBlanks()
		}
		switch {
		case s.atLineEnd():
			return nil
		case next == ' ' && tabs > 1:
			return s.errorf("a cell between two tabs is empty: write 0 for a zero")
		case !used.keepsTo(next):
			return s.mixedSeparators()
		}
	}
}

// A separator stands between the numbers of a row. A row keeps to one kind, because "1,5;2,5"
// could be two decimals, four numbers or two rows.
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
