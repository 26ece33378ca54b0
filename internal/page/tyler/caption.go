package tyler

import (
	"fmt"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/tme"
)

// A Caption is what a file of the figures must say, since it has no page round it.
type Caption struct {
	Name     string `json:"-"` // of the data, which only the page or the command knows
	Credit   string `json:"-"` // likewise
	Estimate string `json:"estimate"`
	Cutoff   string `json:"cutoff"`
	Marks    string `json:"marks"` // what the scatter plot's marks and lines mean
}

func (a *Analysis) caption(s Summary) Caption {
	c := Caption{
		Estimate: fmt.Sprintf("Tyler’s estimate from %d rows of %d columns, %s", s.N, len(s.Columns), a.method()),
		Cutoff:   s.flagSentence(),
		Marks:    "Tyler’s ellipse is solid, and the ordinary covariance’s is dashed.",
	}
	if len(s.Center) <= 4 && a.center.centering != tme.Origin {
		entries := make([]string, len(s.Center))
		for i, x := range s.Center {
			entries[i] = figures(x, 4)
		}
		c.Estimate += ". The centre is (" + strings.Join(entries, ", ") + ")"
	}
	c.Estimate += "."
	if moved := len(a.data.moved); moved > 0 {
		c.Estimate += fmt.Sprintf(" The data is altered: %s moved by hand.", english.Counted(moved, "row"))
	}
	if a.canFlag() {
		c.Marks = "× marks a row beyond that cutoff, judged by all columns. " + c.Marks
	}
	return c
}

// notes are the caption's paragraphs under some panels.
func (c Content) notes(panels []string) []string {
	notes := []string{c.Caption.Estimate + " " + c.Caption.Cutoff}
	if slices.Contains(panels, "scatter") {
		marks := c.Caption.Marks
		if slices.ContainsFunc(c.Plot.Marks, func(m Mark) bool { return min(m.At[0], m.At[1]) < 0 || max(m.At[0], m.At[1]) > 1 }) {
			marks += " An arrowhead is a row out of view."
		}
		if c.Step >= 0 && c.Step < len(c.Plot.Steps)-1 {
			marks += " The solid one is at " + c.Plot.Steps[c.Step].Text + ". Any faint ones came before it, and the dotted one is the last."
		}
		notes = append(notes, marks)
	}
	if gap := c.raceGap(); gap != "" && slices.Contains(panels, "race") {
		notes = append(notes, gap)
	}
	return append(notes, c.Caption.Credit)
}

// raceGap says why the race's panel is empty or incomplete, if it is.
func (c Content) raceGap() string {
	unfinished := func(l Lane) bool { return l.Outcome == iterate.Running || l.Outcome == iterate.Canceled }
	switch {
	case len(c.Lanes) == 0:
		return "The panel of residuals is empty, since the race of the methods had not been run, or was stopped at its start."
	case len(c.Lanes) < len(racers) || slices.ContainsFunc(c.Lanes, unfinished):
		return "The race of the methods had not finished, so the panel of residuals is incomplete."
	}
	return ""
}
