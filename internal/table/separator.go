package table

import (
	"slices"
	"strings"
)

// sampleLength is how many records decide the separator and the layout.
const sampleLength = 400

// A sample is the first records of a file, without its blank lines.
type sample struct {
	records []record
	width   int // the usual number of cells in a record with numbers
}

func takeSample(text string, separator Separator, from position) sample {
	var s sample
	// Files that open with thousands of comments exist; only the last of a run can be a header.
	for lines := newScanner(text, separator, from); len(s.records) < sampleLength; {
		r, ok := lines.next()
		if !ok {
			break
		}
		if r.blank() {
			continue
		}
		if last := len(s.records) - 1; r.comment && last >= 0 && s.records[last].comment {
			s.records = s.records[:last]
		}
		r.cells = slices.Clone(r.cells)
		s.records = append(s.records, r)
	}
	votes := map[int]int{}
	for _, r := range s.records {
		if r.comment {
			continue
		}
		// Any record with numbers outweighs all those without, and one with several outweighs "Year, 2020".
		votes[r.count] += []int{1, sampleLength, 8 * sampleLength}[min(countFunc(r.cells, isNumber), 2)]
		if votes[r.count] > votes[s.width] {
			s.width = r.count
		}
	}
	return s
}

// body returns the records of the usual width.
func (s sample) body() []record {
	return slices.DeleteFunc(slices.Clone(s.records), func(r record) bool { return r.comment || r.count != s.width })
}

// score says how much the sample looks like a table of numbers.
func (s sample) score() float64 {
	if s.width < 2 {
		return 0
	}
	score := 0.0
	for _, r := range s.body() {
		score += []float64{1e-6, 1e-3, 1}[min(countFunc(r.cells, isNumber), 2)]
	}
	return score
}

// commasAreInNumbers reports whether every comma in a row of numbers is part of one, as in "1,5 2,5".
func (s sample) commasAreInNumbers() bool {
	for _, r := range s.body() {
		stray := slices.ContainsFunc(r.cells, func(c string) bool { return strings.Contains(c, ",") && !isNumber(c) })
		if stray && slices.ContainsFunc(r.cells, isNumber) {
			return false
		}
	}
	return true
}

// detectSeparator picks the separator that gives the most rows of numbers of one width. Commas and
// spaces also occur inside cells, so they must do clearly better than the rarer characters.
func detectSeparator(text string) Separator {
	const clearly = 1.5
	best, bestScore := Comma, 0.0
	for _, separator := range []Separator{Tab, Semicolon, Bar, Comma, Space} {
		if isSepLine(firstLine(text)) && text[len("sep=")] == separatorBytes[separator] {
			return separator
		}
		if separator != Space && strings.IndexByte(text, separatorBytes[separator]) < 0 {
			continue
		}
		s := takeSample(text, separator, startOfText)
		score := s.score()
		decimalCommas := separator == Space && best == Comma && score >= max(bestScore, 1) && s.commasAreInNumbers()
		if score > clearly*bestScore || decimalCommas {
			best, bestScore = separator, score
		}
	}
	return best
}

// isSepLine reports whether the line is Excel's way to name the separator.
func isSepLine(line string) bool { return len(line) == len("sep=,") && strings.HasPrefix(line, "sep=") }

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

func countFunc[T any](items []T, counts func(T) bool) int {
	n := 0
	for _, item := range items {
		if counts(item) {
			n++
		}
	}
	return n
}
