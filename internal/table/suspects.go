package table

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/andersonlab/andersonlab/internal/english"
)

// FewRows is the number of rows below which a column shows no pattern.
const FewRows = 10

// QuoteName returns column j's name, for a message.
func (t *Table) QuoteName(j int) string { return Quote(t.Columns[j].Name) }

// OfferToLeaveOut adds a note about some of a selection's columns, and offers to do without them if two would remain.
func (t *Table) OfferToLeaveOut(s *Selection, note string, columns ...int) {
	if rest := Without(s.Columns, columns...); len(rest) >= 2 {
		s.Offer(note, "Leave out "+List(columns, t.QuoteName), "columns", columnList(rest))
	} else {
		s.Remark("%s", note)
	}
}

// noteSuspectLines names the lines that look like summaries, of some rows that stay in.
func (t *Table) noteSuspectLines(lines []int, rows []row) {
	if len(lines) == 0 {
		return
	}
	named := List(lines, func(line int) string {
		i, _ := slices.BinarySearchFunc(rows, line, func(r row, line int) int { return r.line - line })
		r, _ := t.scan(rows[i].position).next()
		if k := slices.IndexFunc(r.cells, namesSummary); k >= 0 || isWord(r.cell(0)) {
			return fmt.Sprintf("line %d (%s)", line, Quote(r.cell(max(k, 0))))
		}
		return fmt.Sprint("line ", line)
	})
	note := "Perhaps a total or summary, but kept as data since the numbers do not prove it: " + named + "."
	if drop := with(t.Format.Drop, lines...); len(drop) <= MaxKept {
		t.Offer(note, "Leave out "+english.Counted(len(lines), "line"), "drop", CommaList(drop))
	} else {
		t.Remark("%s", note)
	}
}

var (
	// What R and pandas call an index once it has been read back and saved again, and what people call one.
	indexNames   = []string{"unnamed: 0", "...1", "rownames", "row.names"}
	counterNames = []string{"id", "index", "row", "no", "no.", "nr", "obs", "case", "#"}

	identifierWords = strings.Fields("id uid pid identifier identifiant identificador kennung ид")
	numberingWords  = strings.Fields("no nr num number key code serial nummer numéro número numero código номер код 番号 编号")
)

// isIdentifier reports whether both the column's name and its values say that it names the rows.
func (c Column) isIdentifier() bool {
	named := slices.ContainsFunc(wordsOf(c.Name), func(w string) bool { return slices.Contains(identifierWords, w) }) ||
		strings.HasSuffix(c.Name, "Id") || strings.HasSuffix(c.Name, "ID") && c.Name != strings.ToUpper(c.Name)
	return named && c.tellsRowsApart()
}

// tellsRowsApart reports whether the column has whole numbers, of which hardly any repeat.
func (c Column) tellsRowsApart() bool {
	if slices.ContainsFunc(c.Values, func(x float64) bool { return !isWhole(x) && !math.IsNaN(x) }) {
		return false
	}
	values := slices.DeleteFunc(slices.Sorted(slices.Values(c.Values)), math.IsNaN)
	return len(values) >= FewRows && 10*len(slices.Compact(values)) >= 9*len(values)
}

func (c Column) countsRows() bool {
	for i, value := range c.Values {
		if value != c.Values[0]+float64(i) {
			return false
		}
	}
	return true
}

// noteSuspectIdentifiers notes the chosen columns that could name the rows, though nothing proves it.
func (t *Table) noteSuspectIdentifiers(s *Selection) {
	for _, j := range s.Columns {
		c, words := t.Columns[j], wordsOf(t.Columns[j].Name)
		rises := 0
		for i, x := range c.Values[1:] {
			if x > c.Values[i] {
				rises++
			}
		}
		named := len(words) > 0 && (slices.Contains(numberingWords, words[len(words)-1]) || slices.Contains(identifierWords, words[len(words)-1]))
		if (named || 10*rises >= 8*len(c.Values)) && c.tellsRowsApart() {
			t.OfferToLeaveOut(s, fmt.Sprintf("Column %s could be an ID or a count of the rows. If it is not a measurement, leave it out.", Quote(c.Name)), j)
		}
	}
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
}

// noteSuspectCodes notes numbers such as −999 that stand far from the rest of a chosen column.
func (t *Table) noteSuspectCodes(s *Selection) {
	var codes []float64
	columns := map[float64][]int{}
	for _, j := range s.Columns {
		for _, code := range t.Columns[j].suspectCodes() {
			if columns[code] == nil {
				codes = append(codes, code)
			}
			columns[code] = append(columns[code], j)
		}
	}
	for _, code := range codes {
		s.Offer(fmt.Sprintf("The number %.15g in %s may be a code for a missing value.", code, List(columns[code], t.QuoteName)),
			fmt.Sprintf("Read %.15g as missing", code), "missing", CommaList(with(t.Format.Missing, code)))
	}
}

// suspectCodes returns the column's extremes that are written as codes are, and stand apart.
func (c Column) suspectCodes() (codes []float64) {
	var all run
	for _, x := range c.Values {
		all.add(x)
	}
	for _, code := range []float64{all.least, all.greatest} {
		digits := strings.NewReplacer("-", "", ".", "").Replace(fmt.Sprintf("%.15g", code))
		if math.Abs(code) < 99 && code != -9 || strings.Trim(digits, "9") != "" && !slices.Contains([]string{"888", "8888", "777", "7777", "99925", "32768"}, digits) {
			continue
		}
		var rest run
		for _, x := range c.Values {
			if x != code {
				rest.add(x)
			}
		}
		distance := max(rest.least-code, code-rest.greatest)
		if rest.count > 2 && (distance > (rest.greatest-rest.least)/2 || code < 0 && rest.least >= 0) {
			codes = append(codes, code)
		}
	}
	return codes
}
