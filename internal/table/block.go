package table

import (
	"fmt"
	"slices"
	"strconv"
)

// A block is a stretch of a file that holds one table, with the titles above it.
type block struct {
	start               position
	firstLine, lastLine int      // of its rows of numbers
	rows, columns       int      // of numbers
	heading             []record // the last lines above its numbers
	continues           bool     // it is as wide as the block before it, and could be more of it
}

// A gap is the lines between two rows of numbers.
type gap struct {
	start    position
	lines    []record // the last few that are neither blank nor comments
	hasBlank bool
}

func (g *gap) add(r record) {
	const remembered = 6
	if g.start.line == 0 || r.blank() && !g.hasBlank && len(g.lines) > 0 && !isAllNames(g.lines[0]) {
		g.start = r.position // what stands right below a table is still part of it
	}
	g.hasBlank = g.hasBlank || r.blank()
	if !r.blank() && !r.comment {
		r.cells = slices.Clone(r.cells)
		g.lines = append(g.lines[max(0, len(g.lines)-remembered+1):], r)
	}
}

// findBlocks cuts the file wherever a new header stands between rows of numbers.
func (t *Table) findBlocks() []block {
	width := takeSample(t.text, t.Format.Separator, startOfText).width
	blocks := []block{{start: startOfText}}
	var above gap
	last := position{offset: len(t.text)} // of the last row of numbers
	var lastWidth int
	for lines := t.scan(startOfText); ; {
		r, ok := lines.next()
		if !ok {
			return blocks
		}
		years := above.hasBlank && isRowOfYears(r) && !t.hasYearsAt(lines.position) && !t.hasYearsAt(last)
		if years || !t.isRowOfNumbers(r, width) {
			above.add(r)
			continue
		}
		b := &blocks[len(blocks)-1]
		if b.rows > 0 && len(above.lines) > 0 && !t.keeps(r.line) {
			if b.endsAt(above, r, lastWidth) {
				blocks = append(blocks, block{start: above.start, continues: r.count == lastWidth})
				b = &blocks[len(blocks)-1]
			}
		}
		if b.rows++; b.rows == 1 {
			b.firstLine, b.columns, b.heading = r.line, countFunc(r.cells, isNumber), above.lines
		}
		b.lastLine, last, lastWidth, above = r.line, r.position, r.count, gap{}
	}
}

func (t *Table) hasYearsAt(from position) bool {
	r, _ := t.scan(from).next()
	return slices.ContainsFunc(r.cells, isYear)
}

// isRowOfNumbers reports whether the record has two numbers. Cut at its spaces, a sentence may have too.
func (t *Table) isRowOfNumbers(r record, usualWidth int) bool {
	first := slices.IndexFunc(r.cells, isNumber)
	if r.comment || first < 0 || !slices.ContainsFunc(r.cells[first+1:], isNumber) {
		return false
	}
	return t.Format.Separator != Space || r.count == usualWidth || 2*countFunc(r.cells, isNumber) > r.count
}

// endsAt reports whether the gap holds the header of another table, whose first row is next.
func (b *block) endsAt(g gap, next record, lastWidth int) bool {
	var titled, repeated, renamed bool
	for _, r := range g.lines {
		known := slices.ContainsFunc(b.heading, func(h record) bool { return slices.Equal(h.cells, r.cells) })
		switch names := couldName(r, next); {
		case names && known:
			repeated = true
		case names:
			renamed = true
		case !known && (r.filled == 1 || r.count != next.count):
			titled = true
		}
	}
	if repeated && !renamed {
		return titled && g.hasBlank // a header that merely recurs, or does so under a page number, is that of a new page
	}
	loneFacts := b.rows == 1 && len(b.heading) > 0 && next.count > 2 && couldName(b.heading[len(b.heading)-1], g.lines[0]) &&
		countFunc(g.lines[0].cells, isWord) == next.count
	return renamed && (g.hasBlank || titled || next.count != lastWidth || loneFacts)
}

// couldName reports whether header has a name of its own for each number in row.
func couldName(header, row record) bool {
	cells := headerCells(header)
	if len(cells) == row.filled-1 && len(cells) > 1 {
		cells = slices.Insert(cells, 0, "") // above row names
	}
	if len(cells) < row.filled || header.filled > row.count+1 {
		return false
	}
	if isRowOfYears(header) {
		return true
	}
	var names []string
	for j, cell := range row.cells[:min(row.filled, len(row.cells))] {
		if isNumber(cell) && (j > 0 || cells[0] != "") {
			names = append(names, cells[j])
		}
	}
	return distinctWords(names) == len(names) && !slices.ContainsFunc(names, isCensored)
}

// chooseBlock narrows the text to the table that was asked for, or else the largest, and offers the others.
func (t *Table) chooseBlock(blocks []block) error {
	chosen := t.Format.Table - 1
	if chosen >= len(blocks) {
		return fmt.Errorf("there is no table %d; the file has %d", chosen+1, len(blocks))
	}
	if len(blocks) == 1 {
		return nil
	}
	why := "as asked"
	if chosen < 0 {
		chosen, why = 0, "the largest"
		for i, b := range blocks {
			if b.rows*b.columns > blocks[chosen].rows*blocks[chosen].columns {
				chosen = i
			}
		}
	}
	t.start = blocks[chosen].start
	if chosen+1 < len(blocks) {
		t.text = t.text[:blocks[chosen+1].start.offset]
	}
	t.Remark("The file has %d tables. Using table %d, %s: %v.", len(blocks), chosen+1, why, blocks[chosen])
	var seams []int
	for i, b := range blocks {
		if b.continues {
			seams = append(seams, b.firstLine)
		}
		if number := strconv.Itoa(i + 1); i != chosen && i < listedInLine {
			t.Offer(fmt.Sprintf("Left out table %s: %v.", number, b), "Use table "+number, "table", number, "columns", "log")
		}
	}
	if keep := with(t.Format.Keep, seams...); len(seams) > 0 && len(keep) <= MaxKept {
		t.Offer("Tables of the same width may be parts of one.", "Join them", "keep", CommaList(keep), "table")
	}
	return nil
}

func (b block) String() string {
	if b.rows == 1 {
		return fmt.Sprintf("1 row on line %d", b.firstLine)
	}
	return fmt.Sprintf("%d rows on lines %d to %d", b.rows, b.firstLine, b.lastLine)
}
