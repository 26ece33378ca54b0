package experiments

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// maxCurves is the runs of each method that a chart draws. More add nothing, and would slow the page.
const maxCurves = 100

// A series is one figure of each run, method by method. Most charts are made of one.
type series struct {
	quantity string
	methods  []method
	of       measure
	format   string
}

// view tabulates and describes the converged runs.
func (s series) view(title, remark string, r results) chartView {
	v := chartView{Title: title, Remark: remark}
	v.Table.Columns = []string{capitalised(s.quantity), "Runs", "Least", "Lower quartile", "Median", "Upper quartile", "Greatest"}
	var medians []string
	for _, m := range s.methods {
		runs := r.ended(iterate.Converged).of(m)
		if len(runs) == 0 {
			continue
		}
		box, row := runs.box(s.of), []string{m.name, strconv.Itoa(len(runs))}
		for _, x := range []float64{box.Min, box.Lower, box.Median, box.Upper, box.Max} {
			row = append(row, fmt.Sprintf(s.format, x))
		}
		v.Table.Rows = append(v.Table.Rows, row)
		medians = append(medians, m.name+" "+fmt.Sprintf(s.format, box.Median))
	}
	if len(medians) > 0 {
		v.Description = fmt.Sprintf("%s. Median of %s: %s.", title, s.quantity, strings.Join(medians, ", "))
	}
	return v
}

// boxes has a row for each method's converged runs, and the authors' figures if there are any.
func (s series) boxes(axisName string, r results, published map[string]spread) figure.BoxPlot {
	plot := figure.BoxPlot{Quantity: axisName, Reference: "published"}
	for _, m := range s.methods {
		runs := r.ended(iterate.Converged).of(m)
		plot.Rows = append(plot.Rows, figure.BoxRow{
			Name: m.name, Ink: m.ink(), Values: runs.values(s.of), Median: fmt.Sprintf(s.format, runs.box(s.of).Median), Reference: published[m.name],
		})
	}
	return plot
}

// facets has a facet for each method with its runs' curves, against the step.
func (s series) facets(chart Chart, r results, y figure.Axis) figure.Facets {
	f := figure.Facets{X: figure.Axis{High: 10, Whole: true, Name: figure.Quiet("step ${k}")}, Y: y}
	for _, m := range s.methods {
		facet := figure.Facet{Name: m.name, Ink: m.ink()}
		for _, run := range r.of(m).where(func(run Run) bool { return run.Index < maxCurves }) {
			line := make([]figure.Point, len(run.Curves[chart]))
			for i, point := range run.Curves[chart] {
				line[i] = figure.Point{X: point[0], Y: point[1]}
				f.X.High = max(f.X.High, 1.03*point[0])
			}
			facet.Lines = append(facet.Lines, line)
		}
		f.Facets = append(f.Facets, facet)
	}
	return f
}

// aboutLines says which runs the facets draw.
func aboutLines(r results) string {
	if slices.ContainsFunc(r, func(run Run) bool { return run.Index >= maxCurves }) {
		return fmt.Sprintf("One line for each of a method’s first %d runs.", maxCurves)
	}
	return "One line for each run."
}

// bounded adds a bound to a view's words, and returns it for the facets.
func (v *chartView) bounded(name string, bound float64) figure.Tick {
	if bound > 0 {
		v.Description += fmt.Sprintf(" The bound is %.4f.", bound)
	}
	return figure.Tick{Value: bound, Text: fmt.Sprintf("%s = %.4f", name, bound)}
}

func (m method) ink() figure.Ink {
	if m.name == plainName {
		return figure.Plain
	}
	return figure.AA
}
