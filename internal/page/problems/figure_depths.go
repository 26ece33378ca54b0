package problems

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
)

// depthCaption is empty for one variable, which has only one depth to try.
func (f Figures) depthCaption() Caption {
	if len(f.Start) == 1 || f.cancelled && (len(f.Depths) == 0 || len(f.Depths[0].Endings) == 0) {
		return Caption{}
	}
	c := Caption{"Evaluations against depth", fmt.Sprintf("The paper’s AA from %d starts, with a line through the medians.", f.Starts())}
	if slices.ContainsFunc(f.Depths, func(d study.Depth) bool { return d.Successes() < len(d.Endings) }) {
		c.Remark += " A cross is a run that did not reach the solution."
	}
	if _, found := f.BestDepth(); found {
		c.Remark += " The ring marks a good depth."
	}
	if f.SweepIsCut {
		c.Remark += " The budget was spent before all the runs were made."
	}
	return c
}

func (f Figures) drawDepths(s *figure.Scene) {
	if len(f.Depths) == 0 || len(f.Depths[0].Endings) == 0 {
		return
	}
	across := figure.Axis{Low: -0.5, High: float64(len(f.Depths)) - 0.5, Name: figure.Label{Text: "depth →"}}
	fewest, most := float64(f.Goal.Evaluations), 1.0
	for i, d := range f.Depths {
		across.Ticks = append(across.Ticks, figure.Tick{Value: float64(i), Text: depthName(d)})
		for start, count := range d.Evaluations {
			if d.Endings[start] == iterate.Converged {
				fewest, most = min(fewest, float64(count)), max(most, float64(count))
			}
		}
	}
	fewest, most = min(fewest, most), max(fewest, most)
	c := figure.NewChart(s, s.Box, across, figure.Axis{Low: fewest / 1.6, High: 2 * most, Log: true, Whole: true})

	aside := func(start int) float64 { return (float64(start) - float64(f.Starts()-1)/2) * min(5, c.Plot.Width/70) }
	var medians []figure.Point
	for i, d := range f.Depths {
		ink := figure.AA
		if i == 0 {
			ink = figure.Plain
		}
		if d.Median() > 0 && i > 0 {
			medians = append(medians, c.Place(float64(i), float64(d.Median())))
		} else {
			c.Line(figure.AALine, medians...)
			medians = nil
		}
		for start, count := range d.Evaluations {
			at := c.Place(float64(i), float64(count))
			at.X += aside(start)
			if d.Endings[start] == iterate.Converged {
				c.Dots(ink, 2.4, at)
				continue
			}
			at.Y = c.Plot.Y + 3
			c.Segments(figure.Style{Ink: ink, Width: 1}, figure.CrossAt(at, 2)...)
		}
	}
	c.Line(figure.AALine, medians...)
	if plain := f.Depths[0].Median(); plain > 0 {
		level := c.Level(float64(plain))
		c.Line(figure.Style{Ink: figure.Plain, Width: 1, Dash: 3}, level...)
		c.NameLine(figure.Label{Text: "plain, median: " + english.Count(plain), Ink: figure.Plain}, figure.Above, level, 0.9)
	}
	if best, found := f.BestDepth(); found {
		at := c.Place(float64(slices.IndexFunc(f.Depths, func(d study.Depth) bool { return d.Depth == best.Depth })), float64(best.Evaluations[0]))
		at.X += aside(0)
		c.Ellipse(figure.Style{Ink: figure.AA, Width: 1}, at, 7, 7)
		c.Beside(figure.Label{Text: "depth " + depthName(best) + ": " + english.Count(best.Evaluations[0]), Ink: figure.AA}, figure.Above, 12, at)
	}
}

func depthName(d study.Depth) string {
	if d.Depth == 0 {
		return "plain"
	}
	return strconv.Itoa(d.Depth)
}
