package table

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// findHeader returns the index of the header among the grid's records, or -1 if there is none.
// The record at first is the first that is surely data.
func (t *Table) findHeader(g grid, first int) (int, error) {
	if t.Format.Header == NoHeader {
		return -1, nil
	}
	best, bestScore := -1, 0
	for i, r := range g.records[:first] {
		if !t.fits(g, r) || r.comment && i != first-1 || g.count(r, isNumber) > g.count(r, isWord) {
			continue
		}
		// Of two rows that name as many columns the lower is the header, unless it says more about the upper.
		score := distinctWords(headerCells(r))
		if best >= 0 && (r.comment || g.count(r, isCensored) > 0 || score == bestScore && describes(r, g.records[best])) {
			continue
		}
		if score > 0 && score >= bestScore {
			best, bestScore = i, score
		}
	}
	if best >= 0 {
		if bestScore == 1 && len(g.numeric) > 2 && (looksLikeNumberedHeader(g, first) == surely || isHeadedByYears(g, first)) {
			t.remarkOnHeader(g.records[first])
			return first, nil // the other was a title, padded with separators
		}
		if r := g.records[best]; !r.comment && g.count(r, isNumber) > 0 {
			t.remarkOnHeader(r)
		}
		return best, nil
	}
	if isHeadedByYears(g, first) {
		t.remarkOnHeader(g.records[first])
		return first, nil
	}
	if err := t.checkMisfit(g, first); err != nil {
		return -1, err
	}
	if t.Format.Header == WithHeader {
		return slices.IndexFunc(g.records, func(r record) bool { return !r.comment && r.count == g.width }), nil
	}
	switch r := g.records[first]; looksLikeNumberedHeader(g, first) {
	case surely:
		t.remarkOnHeader(r)
		return first, nil
	case perhaps:
		return -1, unclear("header", "line %d, %s, could be the columns' names or a row of data; say whether there is a header",
			r.line, Quote(r.text))
	default:
		t.Remark("There is no header, so the columns are numbered.")
		return -1, nil
	}
}

func (t *Table) remarkOnHeader(r record) {
	t.Remark("Line %d, %s, was read as the header, although it holds numbers.", r.line, Quote(r.text))
}

// fits reports whether the record has the right number of cells to be the header.
func (t *Table) fits(g grid, r record) bool {
	cells := len(headerCells(r))
	switch {
	case isSepLine(r.text) || strings.HasPrefix(r.text, "```"):
		return false
	case cells == g.filled || cells == g.width:
		return true
	case r.comment:
		return false
	case cells == g.filled-1:
		return cells > 1 && g.startsWithRowNames()
	}
	// Rows may stop short of columns that are empty, but with spaces the extra cells are a title's words.
	return cells > g.filled && t.Format.Separator != Space
}

// checkMisfit refuses a file whose line above the data has several names, but too few. Taking that
// line for a title would hide the usual cause: numbers cut in two at their commas.
func (t *Table) checkMisfit(g grid, first int) error {
	if first == 0 || t.Format.Separator == Space {
		return nil
	}
	r := g.records[first-1]
	if r.comment || r.count >= g.filled || distinctWords(r.cells) < 2 {
		return nil
	}
	return unclear("header", "line %d has %d names, but line %d has %d cells; if numbers contain the separator (%s), "+
		"save the file with another one, and if line %[1]d is a title, say that there is no header",
		r.line, r.count, g.records[first].line, g.filled, t.Format.Separator)
}

// startsWithRowNames reports whether the first column could be an index: distinct words, or rising whole numbers.
func (g grid) startsWithRowNames() bool {
	seen, last := map[string]bool{}, math.Inf(-1)
	for _, r := range g.body() {
		name := r.cell(0)
		// R quotes its row names, which need not be in order.
		if n, ok := parseNumber(name, DecimalPoint); ok && r.text[0] != '"' {
			if n.value <= last || !isWhole(n.value) {
				return false
			}
			last = n.value
		}
		if seen[name] {
			return false
		}
		seen[name] = true
	}
	return true
}

// headerCells returns a copy of the record's cells, without the "#" that NumPy puts before a header,
// or a caption such as "Data:" before names between spaces.
func headerCells(r record) []string {
	cells := slices.Clone(r.cells)
	if len(cells) > 2 && strings.HasSuffix(cells[0], ":") && !strings.HasSuffix(cells[1], ":") && !strings.ContainsAny(r.text, ",;|\t") {
		return cells[1:]
	}
	if !r.comment || meansNumberOf(cells[0]) {
		return cells
	}
	cells[0] = trim(strings.TrimLeft(cells[0], "#%/"))
	if cells[0] == "" && !strings.ContainsAny(r.text, ",;|\t") {
		return cells[1:]
	}
	return cells
}

// meansNumberOf reports whether the name's "#" is a word, as in "# of visits".
func meansNumberOf(name string) bool {
	words := strings.Fields(strings.ToLower(name))
	return len(words) > 2 && words[0] == "#" && slices.Contains(strings.Fields("of de des di der von van av af"), words[1])
}

func distinctWords(cells []string) int {
	words := slices.DeleteFunc(slices.Clone(cells), func(c string) bool { return !isWord(c) })
	slices.Sort(words)
	return len(slices.Compact(words))
}

var commonUnits = strings.Fields("mm cm km in ft mg kg lb ml ms sec min hz pa kpa mv ppm mol deg usd eur gbp years days count")

// unitSymbols could each be a name, so they count only in a row with nothing else.
var unitSymbols = strings.Fields("s m g t h d l L V A K N J W C F T S H Ω kN kW kJ kV mA nm um MPa GPa dB rad rpm bar psi")

// describes reports whether lower holds the units, questions or keys of the names in upper.
func describes(lower, upper record) bool {
	if isRowOfUnits(lower) {
		return true
	}
	if upper.comment {
		return false
	}
	all := func(r record, test func(string) bool) bool {
		return countFunc(r.cells, test) >= countFunc(r.cells, isWord)
	}
	isPhrase := func(c string) bool { return strings.Count(c, " ") >= 2 }
	isSymbol := func(c string) bool {
		return slices.Contains(unitSymbols, c) || slices.Contains(commonUnits, strings.ToLower(c))
	}
	return all(lower, isSymbol) ||
		all(lower, func(c string) bool { return strings.ContainsAny(c, "?？{") }) ||
		all(lower, isPhrase) && !slices.ContainsFunc(upper.cells, isPhrase)
}

func isRowOfUnits(r record) bool {
	units := countFunc(r.cells, func(c string) bool {
		return c != "" && (strings.ContainsAny(c[:1], "([%") || strings.ContainsAny(c, "°µ/^") || slices.Contains(commonUnits, strings.ToLower(c)))
	})
	return units > 0 && 2*units >= countFunc(r.cells, isWord)
}

// The whole numbers that are taken for years.
const firstYear, lastYear = 1800, 2100

func isYear(cell string) bool {
	if len(cell) != 4 || digitsFrom(cell, 0) != 4 {
		return false
	}
	year, err := strconv.Atoi(cell)
	return err == nil && firstYear <= year && year <= lastYear
}

// isRowOfYears reports whether the record's numbers are two or more years, rising or falling.
func isRowOfYears(r record) bool {
	if countFunc(r.cells, isYear) < 2 {
		return false
	}
	years := slices.DeleteFunc(slices.Clone(r.cells), func(c string) bool { return !isNumber(c) })
	if years[0] > years[1] {
		slices.Reverse(years)
	}
	return countFunc(years, isYear) == len(years) && slices.IsSorted(years) && len(slices.Compact(years)) == len(years)
}

// isHeadedByYears reports whether the first row of numbers is years, and the rows below are not like it.
func isHeadedByYears(g grid, first int) bool {
	top, below := g.records[first], g.records[first+1:]
	years := countFunc(top.cells, isYear)
	alike := countFunc(below, func(r record) bool { return countFunc(r.cells, isYear) >= years })
	return isRowOfYears(top) && (years > 2 || isWord(top.cell(0)) && len(below) >= FewRows) && 8*alike < len(below)
}

type likelihood int

const (
	unlikely likelihood = iota
	perhaps
	surely
)

// looksLikeNumberedHeader judges a first row of numbers: pandas numbers its columns 0, 1, 2, and
// people head theirs with years or wavelengths.
func looksLikeNumberedHeader(g grid, first int) likelihood {
	top, below := g.records[first], g.records[first+1:]
	start, step, count := g.progression(top)
	if len(below) == 0 || count < 2 {
		return unlikely
	}
	if top.cell(0) == "" && !slices.ContainsFunc(below, func(r record) bool { return r.cell(0) == "" }) {
		return surely // the corner above an index
	}
	if 2*countFunc(below, func(r record) bool { _, s, n := g.progression(r); return n > 0 && s == step }) > len(below)/4 {
		return unlikely // rows like it are common
	}
	years := 1900 <= start && start <= 2100 && step <= 10
	fractions := 2*countFunc(below, func(r record) bool { return g.count(r, hasFraction) > 0 }) > len(below)
	counts := start == 0 && step == 1
	switch {
	case count > 2 && (years || counts && (fractions || count > 3)):
		return surely
	case years || counts && fractions || count > 2 && fractions || count > 4:
		return perhaps
	}
	return unlikely
}

// progression describes the record's numbers if they are whole and rise in equal steps; otherwise count is 0.
func (g grid) progression(r record) (start, step float64, count int) {
	for _, j := range g.numeric {
		if j == 0 && r.cell(0) == "" {
			continue
		}
		n, ok := parseNumber(r.cell(j), DecimalPoint)
		switch count {
		case 0:
			start = n.value
		case 1:
			step = n.value - start
		}
		if !ok || hasFraction(r.cell(j)) || count > 0 && (step <= 0 || n.value != start+float64(count)*step) {
			return 0, 0, 0
		}
		count++
	}
	return start, step, count
}

func hasFraction(cell string) bool { return strings.ContainsAny(cell, ".,") }

func isWhole(x float64) bool { return x == math.Trunc(x) }
