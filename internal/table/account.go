package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
)

// How much the notes spell out. Selection.LeftOut has the rest.
const (
	listedInFull = 20 // sentences of one kind
	listedInLine = 12 // items in one sentence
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

// explainColumns gives the reason for each column that the selection lacks.
func (t *Table) explainColumns(s *Selection, flaws []flaw) {
	s.Reasons = make([]string, len(t.Columns))
	var unchosen []string
	for j, c := range t.Columns {
		k := slices.IndexFunc(flaws, func(f flaw) bool { return f.column == j })
		switch {
		case slices.Contains(s.Columns, j):
			continue
		case k >= 0:
			s.Reasons[j] = flaws[k].reason
		case c.Kind == Numbers:
			s.Reasons[j], unchosen = "is not chosen", append(unchosen, c.Name)
			continue
		default:
			s.Reasons[j] = "holds " + string(c.Kind)
		}
		note := fmt.Sprintf("Left out column %s, which %s.", quote(c.Name), s.Reasons[j])
		if c.Usable {
			s.offer(note, "Use "+quote(c.Name), "columns", columnList(with(s.Columns, j)))
		} else {
			s.remark("%s", note)
		}
	}
	if len(unchosen) > 0 {
		s.remark("Left out %s not chosen: %s.", english.Counted(len(unchosen), "column"), list(unchosen, quote))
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
		if len(keep) > len(t.Format.Keep) && len(keep) <= MaxKept {
			s.offer(note, "Keep as data", "keep", commaList(keep))
		} else {
			s.remark("%s", note)
		}
	}
	if t.blank > 0 {
		s.remark("Skipped %s.", english.Counted(t.blank, "blank line"))
	}
}

// Describe names some omissions of one kind, as in "2 rows (rows 4, 9; lines 5, 10)".
func Describe(group []Omission) string {
	rows := list(group, func(o Omission) string { return strconv.Itoa(o.Row) })
	lines := list(group, func(o Omission) string { return strconv.Itoa(o.Line) })
	switch first := group[0]; {
	case first.Row == 0 && len(group) == 1:
		return "line " + lines
	case first.Row == 0:
		return fmt.Sprintf("%d lines (%s)", len(group), lines)
	case first.Line == 0: // the data did not come from a file
		return fmt.Sprintf("%s (%s)", english.Counted(len(group), "row"), rows)
	case len(group) == 1:
		return fmt.Sprintf("1 row (row %s, line %s)", rows, lines)
	}
	return fmt.Sprintf("%d rows (rows %s; lines %s)", len(group), rows, lines)
}

func list[T any](items []T, name func(T) string) string {
	var names []string
	for _, item := range items[:min(len(items), listedInLine)] {
		names = append(names, name(item))
	}
	text := strings.Join(names, ", ")
	if more := len(items) - len(names); more > 0 {
		text += fmt.Sprintf(" and %d more", more)
	}
	return text
}
