package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A layout says where the data starts and what its columns are called.
type layout struct {
	names      []string // one per column, empty where the header has none
	headerLine int      // 0 without a header
	joinedLine int      // the other line of a header of two
	firstLine  int      // of the data
	rowNames   bool     // the first column is an index, as R and pandas write it
	labelled   bool     // the first column holds text
	hashLabels bool     // so many lines begin with # that they are hardly rows commented out
	categories []int    // the columns that the file declares to hold classes
}

var errNoNumbers = errors.New("the file has no rows of numbers")

func errTooWide(columns int) error {
	return fmt.Errorf("the table has %d columns, more than the limit of %d", columns, MaxColumns)
}

// A grid is what a sample shows of the table's columns.
type grid struct {
	sample
	filled  int   // the number of columns up to the last that holds anything
	numeric []int // the columns that hold mostly numbers
}

func newGrid(s sample) grid {
	g := grid{sample: s}
	rows := slices.DeleteFunc(s.body(), func(r record) bool { return !slices.ContainsFunc(r.cells, isNumber) })
	for _, r := range rows {
		g.filled = max(g.filled, r.filled)
	}
	for j := range min(g.filled, MaxColumns) {
		numbers := countFunc(rows, func(r record) bool { return isNumber(r.cell(j)) })
		if numbers > 0 && numbers >= countFunc(rows, func(r record) bool { return isWord(r.cell(j)) }) {
			g.numeric = append(g.numeric, j)
		}
	}
	return g
}

// count returns how many of the record's cells in numeric columns are of a kind.
func (g grid) count(r record, kind func(string) bool) int {
	return countFunc(g.numeric, func(j int) bool { return kind(r.cell(j)) })
}

func (g grid) hasNumbers(r record) bool { return !r.comment && g.count(r, isNumber) > 0 }

// firstData returns the index of the first record that is surely data, or -1.
func (g grid) firstData() int {
	isData := func(r record) bool {
		return !r.comment && r.count == g.width && g.count(r, isWord) == 0 && 2*g.count(r, isNumber) > len(g.numeric)
	}
	i := slices.IndexFunc(g.records, isData)
	if i < 0 {
		return slices.IndexFunc(g.records, func(r record) bool { return r.count == g.width && g.hasNumbers(r) })
	}
	// A lone line of numbers above the first names, such as the table's size, is not data.
	if names := slices.IndexFunc(g.records, isAllNames); names == i+1 && names+1 < len(g.records) && isData(g.records[names+1]) {
		return names + 1
	}
	return i
}

func isAllNames(r record) bool {
	return !r.comment && r.filled >= 2 && !slices.ContainsFunc(r.cells, isNumber) && distinctWords(r.cells) >= 2
}

// findLayout finds the header among the titles, units and comments above the data.
func (t *Table) findLayout() (layout, error) {
	g := newGrid(takeSample(t.text, t.Format.Separator, t.start))
	if g.filled > MaxColumns {
		return layout{}, errTooWide(g.filled)
	}
	first := g.firstData()
	if first < 0 {
		return layout{}, t.noNumbers()
	}
	header, err := t.findHeader(g, first)
	if err != nil {
		return layout{}, err
	}
	l := layout{names: make([]string, g.filled)}
	if len(g.records) == sampleLength { // a last column that is empty so far may fill up later
		l.names = make([]string, min(g.width, MaxColumns))
	}
	t.Format.Header = NoHeader
	if header >= 0 {
		t.Format.Header = WithHeader
		if l, err = g.named(g.records[header]); err != nil {
			return layout{}, err
		}
		if t.Format.Separator != Space {
			g.joinSecondLine(&l, header, first)
		}
		if l.joinedLine > 0 {
			t.Remark("Lines %d and %d were read as one header.", l.headerLine, l.joinedLine)
		}
	}
	// Rows with gaps or stray words may come before the first that is surely data.
	below := g.records[header+1:]
	start := slices.IndexFunc(below, func(r record) bool {
		return r.line != l.joinedLine && g.hasNumbers(r) && (header >= 0 || r.count == g.width) || header >= 0 && (isRowOfGaps(r) || !r.comment && g.count(r, isCensored) > 0)
	})
	if start < 0 {
		return layout{}, t.noNumbers()
	}
	if strings.IndexByte(t.text, '#') >= 0 { // far quicker than the counts
		hashes := strings.Count(t.text, "\n#") - strings.Count(t.text, "\n# ")
		l.hashLabels = hashes >= 3 && 10*hashes >= strings.Count(t.text, "\n")
	}
	l.firstLine, l.labelled = below[start].line, !slices.Contains(g.numeric, 0)
	return l, nil
}

// isRowOfGaps tells "NA,NA", a row of data, from "-,-", a rule or a row of units.
func isRowOfGaps(r record) bool {
	return !r.comment && countFunc(r.cells, isMissing) == len(r.cells) && !strings.Contains(r.text, "-")
}

func (t *Table) noNumbers() error {
	if start := trim(t.text); strings.HasPrefix(start, "{") || strings.HasPrefix(start, "[") {
		return notText("JSON or program code")
	}
	if !strings.ContainsAny(t.text, "0123456789") { // so the separator is not to blame
		return fmt.Errorf("%w; it starts %s", errNoNumbers, Quote(firstLine(trim(t.text))))
	}
	return fmt.Errorf("%w when read as %s-separated; it starts %s", errNoNumbers, t.Format.Separator, Quote(firstLine(trim(t.text))))
}

// named returns the layout that a header gives.
func (g grid) named(header record) (layout, error) {
	if header.filled > MaxColumns {
		return layout{}, errTooWide(header.filled)
	}
	names := headerCells(header)
	if len(names) < g.filled { // R's write.table gives its row names no heading
		names = slices.Insert(names, 0, "")
	}
	for len(names) > g.filled && names[len(names)-1] == "" {
		names = names[:len(names)-1]
	}
	return layout{names: names, headerLine: header.line, rowNames: len(names) > 1 && names[0] == ""}, nil
}

// joinSecondLine completes a header whose names are missing or repeat, as where cells are merged over
// groups of columns. The line above or below is joined to it if that gives each column a name of its own.
func (g grid) joinSecondLine(l *layout, header, first int) {
	distinct := func(names []string) bool {
		seen := map[string]bool{"": true}
		for _, j := range g.numeric {
			if j >= len(names) || seen[names[j]] && (j > 0 || names[0] != "") { // an index needs no name
				return false
			}
			seen[names[j]] = true
		}
		return true
	}
	for _, at := range []int{header - 1, header} {
		if at < 0 || at >= first || l.joinedLine > 0 {
			continue
		}
		upper, lower := g.records[at], g.records[at+1]
		mergedCorner := at < header && (upper.cell(0) == "") != (lower.cell(0) == "") && distinctWords(upper.cells) >= 2
		if distinct(l.names) && !mergedCorner {
			continue
		}
		isTitle, isData := at < header && upper.filled == 1, at+1 == first && !g.standsOutAsYears(first)
		if upper.comment || lower.comment || lower.line > upper.line+1 || isTitle || isData || at == header && isRowOfUnits(lower) {
			continue
		}
		group, names := "", make([]string, max(len(l.names), min(lower.filled, MaxColumns)))
		for j := range names {
			if upper.cell(j) != "" || lower.cell(j) == "" || j > 0 && lower.cell(j-1) == "" {
				group = upper.cell(j)
			}
			names[j] = strings.TrimSpace(group + " " + lower.cell(j))
		}
		if distinct(names) {
			l.names, l.headerLine, l.joinedLine, l.rowNames = names, upper.line, lower.line, names[0] == ""
		}
	}
}

// standsOutAsYears reports whether a record has a year in every column of numbers, as hardly any below it has.
func (g grid) standsOutAsYears(at int) bool {
	allYears := func(r record) bool { return g.count(r, isYear) == len(g.numeric) }
	below := g.records[at+1:]
	return allYears(g.records[at]) && 8*countFunc(below, func(r record) bool { return 2*g.count(r, isYear) > len(g.numeric) }) < len(below)
}
