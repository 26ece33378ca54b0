package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
)

// findRows sorts the lines into rows and others, and gathers the evidence for the decimal mark.
func (t *Table) findRows(l layout) (*marks, error) {
	width := len(l.names)
	marks := newMarks(width)
	var closedUp, hashed, beside evidence
	t.rows = make([]row, 0, min(strings.Count(t.text, "\n")+1, MaxCells/max(width, 1)))
	if t.Format.Separator == Tab {
		t.aligned = width
	}
	for lines := t.scan(t.start); ; {
		r, ok := lines.next()
		if !ok {
			break
		}
		if lines.line > r.line+1 {
			t.extent.Continued = append(t.extent.Continued, [2]int{r.line, lines.line - 1})
		}
		if r.line == l.headerLine || r.line == l.joinedLine {
			continue
		}
		if r.blank() {
			t.blank++
			continue
		}
		if reason := l.whyNotData(r); reason != "" && !t.keeps(r.line) {
			looksLikeRow := r.count == width && !r.comment && r.line > l.headerLine && slices.ContainsFunc(r.cells, isNumber)
			t.skip(Omission{Line: r.line, Reason: reason, judged: looksLikeRow})
			continue
		}
		if slices.Contains(t.Format.Drop, r.line) {
			t.skip(Omission{Line: r.line, Reason: droppedAsAsked})
			continue
		}
		if (len(t.rows)+1)*width > MaxCells {
			return nil, fmt.Errorf("the table has more than the limit of %d million cells; save fewer rows or columns", MaxCells/1_000_000)
		}
		if r.closedUp {
			closedUp.add(r.text, r.line)
		}
		if l.hasHashLabel(r) {
			hashed.add(r.cell(0), r.line)
		}
		if spans := len(t.extent.Continued); lines.line > r.line+1 && spans <= listedInFull {
			t.Remark("Lines %d to %d are one row, because a cell in quotes runs over them.", r.line, lines.line-1)
		}
		if r.filled > width && r.cell(width) == "" { // an empty cell sets the rest apart
			beside.add(r.text, r.line)
			r.filled = width
		}
		t.rows = append(t.rows, row{position: r.position, cells: max(r.filled, min(r.count, width))})
		if r.filled <= width {
			marks.add(r)
		}
	}
	if beside.count > 0 {
		t.Remark("Left out the cells beside the table in %s, such as line %d.", english.Counted(beside.count, "row"), beside.line)
	}
	if closedUp.count > 0 {
		t.Remark("Several tabs were read as one in %s, such as line %d.", english.Counted(closedUp.count, "row"), closedUp.line)
	}
	if hashed.count > 0 {
		t.Remark("A label that starts with # was not taken for a comment in %s, such as %v.", english.Counted(hashed.count, "row"), hashed)
	}
	t.dropFootnotes(l)
	var long []row
	for _, r := range t.rows {
		if r.cells > width {
			long = append(long, r)
		}
	}
	// A few long rows are slips. Many have a common cause, and leaving them out would bias the rest.
	if len(long) > 2 && len(long) > len(t.rows)/20 {
		return nil, unclear("separator", "%d rows have more than the table's %d cells, such as line %d with %d; "+
			"put quotes around cells that contain the separator (%s), or choose another one",
			len(long), width, long[0].line, long[0].cells, t.Format.Separator)
	}
	if len(t.rows) > 0 {
		t.extent.Header, t.extent.First, t.extent.Last = l.headerLine, cmp.Or(l.headerLine, t.rows[0].line), t.rows[len(t.rows)-1].line
	}
	if len(t.rows) == 0 {
		return nil, t.noNumbers()
	}
	return marks, nil
}

// whyNotData returns the reason to skip a record, or "" if it is a row.
func (l layout) whyNotData(r record) string {
	switch {
	case l.hasHashLabel(r):
		return ""
	case r.comment:
		return "a comment"
	case r.line < l.firstLine && r.line > l.headerLine && l.headerLine > 0:
		return "units or text below the header"
	case r.line < l.firstLine:
		return "a title or text above the table"
	case slices.Equal(r.cells, l.names) && !slices.ContainsFunc(r.cells, isNumber):
		return "the header again"
	case r.filled == 1 && isWord(r.cells[0]) && r.count < len(l.names):
		return "text with no numbers"
	}
	return ""
}

// hasHashLabel tells a row with a label such as #A1 from a comment.
func (l layout) hasHashLabel(r record) bool {
	label := r.cell(0)
	return r.comment && l.labelled && l.hashLabels && r.line > l.headerLine && (l.headerLine > 0 || r.line > l.firstLine) && r.filled == len(l.names) &&
		len(label) > 1 && label[0] == '#' && label[1] != ' ' && label[1] != '#' && countFunc(r.cells, isNumber) >= 2
}

// dropFootnotes takes off the last lines if they stand apart from the table, have words, and do not fit its columns.
func (t *Table) dropFootnotes(l layout) {
	end := len(t.rows)
	for i := end - 1; i > 0; i-- {
		r := t.record(i)
		prose := t.Format.Separator == Space && countFunc(r.cells, isWord) > countFunc(r.cells, isNumber)
		fits := t.rows[i].cells == len(l.names) && (l.labelled || !prose)
		if fits || !slices.ContainsFunc(r.cells, isWord) || t.keeps(r.line) {
			break
		}
		if r.line > t.rows[i-1].line+1 || prose && !l.labelled {
			end = i
		}
	}
	for _, r := range t.rows[end:] {
		t.skip(Omission{Line: r.line, Reason: "text below the table"})
	}
	t.rows = t.rows[:end]
}

// dropSummaries leaves out the rows that are proved to be summaries, and names those that only look
// like one. It reports whether any row went.
func (t *Table) dropSummaries() bool {
	proved, suspects := t.findSummaries()
	kept := t.rows[:0]
	for i, r := range t.rows {
		if proved[i] {
			t.skip(Omission{Line: r.line, Reason: "a total or summary of other rows", judged: true})
		} else {
			kept = append(kept, r)
		}
	}
	t.noteSuspectLines(suspects, kept)
	dropped := len(kept) < len(t.rows)
	t.rows = kept
	return dropped
}
