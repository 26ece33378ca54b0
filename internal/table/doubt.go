package table

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
)

// fewRows is the number of rows below which a column shows no pattern.
const fewRows = 10

// doubtColumns notes the chosen columns that may not be measurements, and offers to do without them.
func (t *Table) doubtColumns(s *Selection) {
	doubt := func(note string, columns ...int) {
		if rest := without(s.Columns, columns...); len(rest) >= 2 {
			s.offer(note, "Leave out "+list(columns, t.quoteName), "columns", columnList(rest))
		} else {
			s.remark("%s", note)
		}
	}
	t.doubtCodes(s)
	if len(t.rows) < fewRows {
		return
	}
	var classes, dateParts []int
	for _, j := range s.Columns {
		switch c := t.Columns[j]; {
		case c.isDatePart():
			dateParts = append(dateParts, j)
		case c.countsRows():
			doubt(fmt.Sprintf("Column %s counts the rows. If it is not a measurement, leave it out.", quote(c.Name)), j)
		case len(s.Columns) > 2 && c.holdsClasses():
			classes = append(classes, j)
		}
	}
	if len(dateParts) > 0 {
		doubt("Perhaps part of a date or time, not a measurement: "+list(dateParts, t.quoteName)+".", dateParts...)
	}
	if len(classes) > 0 {
		doubt("Only a few whole numbers, perhaps codes for classes: "+list(classes, t.quoteName)+".", classes...)
	}
	twins := t.twins(s.Columns)
	for _, pair := range twins[:min(len(twins), listedInLine)] {
		doubt(fmt.Sprintf("Column %s equals %s in most rows, so the rows where they differ will look like outliers.",
			t.quoteName(pair[1]), t.quoteName(pair[0])), pair[1])
	}
}

func (t *Table) quoteName(j int) string { return quote(t.Columns[j].Name) }

// twins returns pairs of columns that agree in most rows of a sample, though their values vary.
func (t *Table) twins(columns []int) (pairs [][2]int) {
	if len(t.rows) < fewRows {
		return nil
	}
	samples := make([][]float64, len(columns))
	for b, j := range columns {
		samples[b] = spread(t.Columns[j].values, 200)
		if a := slices.IndexFunc(samples[:b], func(other []float64) bool { return agree(other, samples[b]) }); a >= 0 {
			pairs = append(pairs, [2]int{columns[a], j})
		}
	}
	return pairs
}

func agree(a, b []float64) bool {
	var shared []float64
	for i, x := range a {
		if x == b[i] {
			shared = append(shared, x)
		}
	}
	if 3*len(shared) < 2*len(a) {
		return false
	}
	slices.Sort(shared)
	return len(slices.Compact(shared)) > 5 // two columns of zeros and ones are not twins
}

// holdsClasses reports whether the column has only a few whole numbers, each of them many times.
func (c Column) holdsClasses() bool {
	var seen []float64
	for _, x := range c.values {
		if math.IsNaN(x) || slices.Contains(seen, x) {
			continue
		}
		if seen = append(seen, x); !isWhole(x) || len(seen) > min(7, len(c.values)/5) {
			return false
		}
	}
	return len(seen) > 1
}

var datePartRanges = []struct {
	names           string
	least, greatest float64
}{
	{"year yr yyyy jahr année annee año ano anno rok год 年", 1500, 2200},
	{"month mon mo mm monat mois mes mês mese месяц 月", 1, 12},
	{"day dd tag jour día dia giorno день 日", 1, 31},
	{"hour hr hh stunde heure hora ora час 時", 0, 24},
}

func (c Column) isDatePart() bool {
	for _, part := range datePartRanges {
		if slices.Contains(strings.Fields(part.names), strings.ToLower(c.Name)) {
			return !slices.ContainsFunc(c.values, func(x float64) bool {
				return !math.IsNaN(x) && (!isWhole(x) || x < part.least || x > part.greatest)
			})
		}
	}
	return false
}

var (
	identifierWords = strings.Fields("id uid pid identifier identifiant identificador kennung ид")
	numberingWords  = strings.Fields("no nr num number key code serial nummer numéro número numero código номер код 番号 编号")
)

// isIdentifier reports whether the column has distinct whole numbers that name the rows. The less
// its name says so, the more they must look like a count.
func (c Column) isIdentifier(first bool) bool {
	n := len(c.values)
	if n < fewRows || slices.ContainsFunc(c.values, func(x float64) bool { return !isWhole(x) || x < 0 }) {
		return false
	}
	rises, steps := 0, 0
	for i, x := range c.values[1:] {
		if x > c.values[i] {
			rises++
		}
		if x == c.values[i]+1 {
			steps++
		}
	}
	words := wordsOf(c.Name)
	switch {
	case slices.ContainsFunc(words, func(w string) bool { return slices.Contains(identifierWords, w) }),
		strings.HasSuffix(c.Name, "Id"), strings.HasSuffix(c.Name, "ID") && c.Name != strings.ToUpper(c.Name):
		return rises == n-1 || len(slices.Compact(slices.Sorted(slices.Values(c.values)))) == n
	case rises < n-1:
		return false
	case len(words) > 0 && slices.Contains(numberingWords, words[len(words)-1]):
		return true
	}
	years := c.values[0] >= firstYear && c.values[n-1] <= lastYear
	return first && !years && n >= 2*fewRows && 4*steps > 3*n && steps < n-1 // an unbroken count may be a time
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
}

// doubtCodes notes numbers such as −999 that stand far from the rest of a chosen column.
func (t *Table) doubtCodes(s *Selection) {
	var codes []float64
	columns := map[float64][]int{}
	for _, j := range s.Columns {
		for _, code := range t.Columns[j].codes {
			if columns[code] == nil {
				codes = append(codes, code)
			}
			columns[code] = append(columns[code], j)
		}
	}
	for _, code := range codes {
		s.offer(fmt.Sprintf("The number %.15g in %s may be a code for a missing value.", code, list(columns[code], t.quoteName)),
			fmt.Sprintf("Read %.15g as missing", code), "missing", commaList(with(t.Format.Missing, code)))
	}
}

// suspectCodes returns the column's extremes that are written as codes are, and stand apart.
func (c Column) suspectCodes() (codes []float64) {
	var all run
	for _, x := range c.values {
		all.add(x)
	}
	for _, code := range []float64{all.least, all.greatest} {
		digits := strings.NewReplacer("-", "", ".", "").Replace(fmt.Sprintf("%.15g", code))
		if math.Abs(code) < 99 && code != -9 || strings.Trim(digits, "9") != "" && !slices.Contains([]string{"888", "8888", "777", "7777", "99925", "32768"}, digits) {
			continue
		}
		var rest run
		for _, x := range c.values {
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
