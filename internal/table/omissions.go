package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/english"
)

// An Omission is a line that was left out.
type Omission struct {
	Row    int    `json:"row,omitempty"` // 0 if the line is not a row of data
	Line   int    `json:"line"`
	Label  string `json:"label,omitempty"`
	Reason string `json:"reason"`

	stray  bool // it has a word where a number belongs
	judged bool // it could be a row, and Format.Keep would make it one
}

const droppedAsAsked = "not data, as you said"

// skip leaves out a line. Beyond a number it only counts them, so that memory follows the rows of data.
func (t *Table) skip(o Omission) {
	const mostListed = 20_000
	if len(t.skipped) < mostListed || o.judged {
		t.skipped = append(t.skipped, o)
	} else {
		t.unlisted++
	}
}

// explainColumns gives the reason for each column that the selection lacks.
func (t *Table) explainColumns(s *Selection, flaws map[int]string) {
	s.Reasons = make([]string, len(t.Columns))
	var unchosen, empty []string
	for j, c := range t.Columns {
		switch {
		case slices.Contains(s.Columns, j):
			continue
		case flaws[j] != "":
			s.Reasons[j] = flaws[j]
		case c.Kind == Numbers:
			s.Reasons[j], unchosen = "is not chosen", append(unchosen, c.Name)
			continue
		case c.Kind == Empty && countFunc(t.Columns, func(c Column) bool { return c.Kind == Empty }) > 2:
			s.Reasons[j], empty = "holds "+string(Empty), append(empty, c.Name)
			continue
		default:
			s.Reasons[j] = "holds " + string(c.Kind)
		}
		note := fmt.Sprintf("Left out column %s, which %s.", Quote(c.Name), s.Reasons[j])
		if c.Usable {
			s.Offer(note, "Use "+Quote(c.Name), "columns", columnList(with(s.Columns, j)))
		} else {
			s.Remark("%s", note)
		}
	}
	if len(empty) > 0 {
		s.Remark("Left out %d columns that hold no values: %s.", len(empty), List(empty, Quote))
	}
	if len(unchosen) > 0 {
		s.Remark("Left out %s not chosen: %s.", english.Counted(len(unchosen), "column"), List(unchosen, Quote))
	}
}

// explainLines gives a sentence to each reason for leaving lines out.
func (t *Table) explainLines(s *Selection) {
	var reasons []string
	groups := map[string][]Omission{}
	strays := 0
	for _, o := range s.LeftOut {
		if o.stray && groups[o.Reason] == nil {
			if strays++; strays > listedInFull {
				o.Reason = "other cells that are not finite numbers"
			}
		}
		if groups[o.Reason] == nil {
			reasons = append(reasons, o.Reason)
		}
		groups[o.Reason] = append(groups[o.Reason], o)
	}
	for _, reason := range reasons {
		note := fmt.Sprintf("Left out %s: %s.", Describe(groups[reason]), reason)
		keep := slices.Clone(t.Format.Keep)
		for _, o := range groups[reason] {
			if o.judged {
				keep = append(keep, o.Line)
			}
		}
		switch {
		case reason == droppedAsAsked:
			s.Offer(note, "Keep as data", "drop", "")
		case len(keep) > len(t.Format.Keep) && len(keep) <= MaxKept:
			s.Offer(note, "Keep as data", "keep", CommaList(keep))
		default:
			s.Remark("%s", note)
		}
	}
	if t.unlisted > 0 {
		s.Remark("Left out %s of comments or text, too many to list.", english.Counted(t.unlisted, "more line"))
	}
	if t.blank > 0 {
		s.Remark("Skipped %s.", english.Counted(t.blank, "blank line"))
	}
}

// Describe names some omissions of one kind by the lines that a reader will look for, as in "2 rows (lines 5, 10)".
func Describe(group []Omission) string {
	lines := List(group, func(o Omission) string { return strconv.Itoa(cmp.Or(o.Line, o.Row)) })
	switch first := group[0]; {
	case first.Row == 0 && len(group) == 1:
		return "line " + lines
	case first.Row == 0:
		return fmt.Sprintf("%d lines (%s)", len(group), lines)
	case first.Line == 0: // the data did not come from a file
		return fmt.Sprintf("%s (%s)", english.Counted(len(group), "row"), lines)
	case len(group) == 1:
		return "1 row (line " + lines + ")"
	}
	return fmt.Sprintf("%d rows (lines %s)", len(group), lines)
}
