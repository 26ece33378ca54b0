package table

import (
	"runtime"
	"slices"
	"strings"
	"unicode"
)

var separatorBytes = map[Separator]byte{Comma: ',', Semicolon: ';', Tab: '\t', Space: ' ', Bar: '|'}

// A position is the start of a line.
type position struct{ offset, line int }

var startOfText = position{line: 1}

// A record is one line cut into cells, or several lines if a quoted cell runs over them.
type record struct {
	position
	text     string
	cells    []string // at most MaxColumns + 1
	count    int      // the number of cells
	filled   int      // the number of cells up to the last that is not empty
	comment  bool
	closedUp bool // empty cells that only aligned it have been removed
}

func (r record) cell(j int) string {
	if j < len(r.cells) {
		return r.cells[j]
	}
	return ""
}

func (r record) blank() bool { return r.filled == 0 && !r.comment }

// A scanner cuts text into records. It stands in for encoding/csv, which cannot split at runs of
// blanks, allow spaces after a closing quote, or keep a stray quote from swallowing the file.
type scanner struct {
	position
	text      string
	separator byte
	cells     []string
	widest    int // the most cells to keep of a record
	aligned   int // if not 0, a longer record with this many values loses its empty cells
}

func newScanner(text string, separator Separator, from position) *scanner {
	return &scanner{position: from, text: text, separator: separatorBytes[separator], widest: MaxColumns + 1}
}

// next returns the next record, whose cells are valid until the following call.
func (s *scanner) next() (r record, ok bool) {
	if s.offset >= len(s.text) {
		return record{}, false
	}
	if s.line%(1<<15) == 0 {
		// A browser cannot swap a running loop for its optimised code, and nothing interrupts one for the
		// garbage collector. Yielding allows both.
		runtime.Gosched()
	}
	r = record{position: s.position, cells: s.cells[:0]}
	s.skipBlanks()
	r.comment = isComment(s.text[s.offset:])
	for more := true; more; {
		var cell string
		if end := s.bareEnd(); end > 0 {
			cell, more = s.text[s.offset:end], s.text[end] != '\n'
			if s.offset = end; more {
				s.offset++
				s.skipBlanks()
			}
		} else {
			cell, more = s.cell(!r.comment)
		}
		r.count++
		if cell != "" {
			r.filled = r.count
		}
		if r.count <= s.widest {
			r.cells = append(r.cells, cell)
		}
	}
	r.text, s.cells = s.text[r.offset:s.offset], r.cells
	if s.aligned > 0 && r.filled > s.aligned && r.count-countFunc(r.cells, isEmpty) == s.aligned {
		r.cells = slices.DeleteFunc(r.cells, isEmpty)
		r.count, r.filled, r.closedUp = s.aligned, s.aligned, true
	}
	s.offset++
	s.line++
	return r, true
}

func isEmpty(cell string) bool { return cell == "" }

// bareEnd returns the end of a cell that needs no more than cutting out, as most do, and otherwise 0.
func (s *scanner) bareEnd() int {
	text, separator, end := s.text, s.separator, s.offset
	for end < len(text) && text[end]-'#' <= '~'-'#' && text[end] != separator { // no blank, quote or other alphabet
		end++
	}
	if end < len(text) && (text[end] == '\n' || text[end] == separator && separator != ' ') {
		return end
	}
	return 0
}

// cell reads one cell, and reports whether the line has another.
func (s *scanner) cell(multiline bool) (cell string, more bool) {
	cell, ok := s.quoted(multiline)
	if !ok {
		start := s.offset
		for !s.endsCell(s.offset) {
			s.offset++
		}
		cell = s.text[start:s.offset]
	}
	// Excel's Comma style writes 0 as a dash with room for the decimals. A bare dash is a missing value.
	if dash := strings.TrimPrefix(cell, " "); (dash == "-  " || dash == "-   ") && s.separator != '|' {
		cell = "0"
	}
	if s.separator == ' ' {
		s.skipBlanks()
	}
	more = s.offset < len(s.text) && s.text[s.offset] != '\n'
	if more && s.separator != ' ' {
		s.offset++
		s.skipBlanks()
	}
	return trim(cell), more
}

// quoted reads a cell in quotes. A quote that does not close at the end of a cell is ordinary text.
func (s *scanner) quoted(multiline bool) (string, bool) {
	if !strings.HasPrefix(s.text[s.offset:], `"`) {
		return "", false
	}
	start := s.offset + 1
	for i := start; i < len(s.text) && (multiline || s.text[i] != '\n'); i++ {
		if s.text[i] != '"' {
			continue
		}
		if strings.HasPrefix(s.text[i:], `""`) {
			i++
			continue
		}
		end := i + 1
		for !s.endsCell(end) && s.text[end] == ' ' {
			end++
		}
		if !s.endsCell(end) {
			break
		}
		inside := s.text[start:i]
		s.offset = end
		s.line += strings.Count(inside, "\n")
		return strings.ReplaceAll(inside, `""`, `"`), true
	}
	return "", false
}

func (s *scanner) endsCell(i int) bool {
	if i >= len(s.text) {
		return true
	}
	c := s.text[i]
	return c == s.separator || c == '\n' || c == '\t' && s.separator == ' '
}

func (s *scanner) skipBlanks() {
	for s.offset < len(s.text) && (s.text[s.offset] == ' ' || s.text[s.offset] == '\t' && s.separator != '\t') {
		s.offset++
	}
}

// unquoteLines undoes what a spreadsheet does when it opens a CSV as one column and saves it again,
// which is to put every line in quotes.
func unquoteLines(text string) string {
	if !strings.Contains(firstLine(text), ",") {
		return text
	}
	var bare strings.Builder
	for line := range strings.Lines(text) {
		s := newScanner(line, Comma, startOfText)
		inside, ok := s.quoted(false)
		if !ok && line != "\n" || s.offset < len(strings.TrimSuffix(line, "\n")) {
			return text
		}
		bare.WriteString(inside + "\n")
	}
	return bare.String()
}

// isComment reports whether text starts with a comment. A spreadsheet's #N/A is a value, and #12 a label.
func isComment(text string) bool {
	rest, hash := strings.CutPrefix(text, "#")
	if !hash {
		return strings.HasPrefix(text, "//") || strings.HasPrefix(text, "% ") || strings.HasPrefix(text, "```")
	}
	head := text[:min(len(text), len("#CONNECT!,"))]
	if end := strings.IndexAny(head, ",;|\t\n "); end >= 0 {
		head = head[:end]
	}
	return !isSpreadsheetError(head) && (rest == "" || !isDigit(rest[0]))
}

// trim removes white space and invisible characters from both ends.
func trim(text string) string {
	if text == "" || isGraphicASCII(text[0]) && isGraphicASCII(text[len(text)-1]) {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || isInvisible(r) })
}

func isGraphicASCII(c byte) bool { return ' ' < c && c <= '~' }

// isInvisible covers control characters, zero-width spaces and the marks that reorder text.
func isInvisible(r rune) bool {
	return unicode.IsControl(r) || r == '\ufeff' || r == '\u200b' || r == '\u200e' || r == '\u200f' ||
		'\u202a' <= r && r <= '\u202e' || '\u2066' <= r && r <= '\u2069'
}

// printable makes a cell fit to show on one line of a page or a terminal.
func printable(text string) string { return shorten(text, 200) }

// Quote returns the start of text in quotation marks, for a message.
func Quote(text string) string { return "“" + shorten(trim(text), 40) + "”" }

func shorten(text string, length int) string {
	var short strings.Builder
	for _, r := range text {
		if length--; length < 0 {
			return short.String() + "…"
		}
		if isInvisible(r) {
			r = ' '
		}
		short.WriteRune(r)
	}
	return short.String()
}
