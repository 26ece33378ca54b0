package problems

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
)

func (f Figures) ink(lane *study.Lane) figure.Ink {
	if lane == f.Plain {
		return figure.Plain
	}
	return figure.AA
}

// path is a pictured lane's points up to the step.
func (f Figures) path(lane *study.Lane) [][]float64 {
	if path := lane.Trail.UpTo(f.step); len(path) > 0 {
		return path
	}
	return [][]float64{study.Thinned(f.Start)}
}

func (f Figures) answerCaption(lane *study.Lane) Caption {
	if lane != f.Plain && !slices.Contains(f.Lanes, lane) { // the plain iteration is what any other is set against
		return Caption{}
	}
	path, name := f.path(lane), lane.Method.Name()
	k, x := len(path)-1, path[len(path)-1]
	switch lane {
	case f.Plain:
		name = "Plain iteration"
	case f.Auto:
		name = "Guarded AA"
	}
	c := Caption{Title: fmt.Sprintf("%s, step %s", name, english.Count(k))}
	if k < f.step && lane.Trace().Done() {
		c.Title += ", its last"
	}
	switch {
	case f.Instance != nil:
		c.Remark = f.Instance.Describe(x)
	case f.draggable():
		c.Remark = "It is at " + study.Point(x, 6) + "."
		if len(x) == 1 && f.Stage == study.Finished && !f.CanGraph() {
			c.Remark += " No budget is left to draw the map."
		}
	case k < lane.Trace().Evaluations() && k <= lane.Trace().Last():
		c.Remark = "The residual is " + study.ShareOfStart(lane.Trace().Relative(k)) + "."
	}
	if lane.Ending() == iterate.Elsewhere {
		c.Remark = strings.TrimSpace(c.Remark + " This run ends at a point that is not the solution.")
	}
	return c
}

// drawAnswer draws a lane's point in the way that suits the subject.
func (f Figures) drawAnswer(s *figure.Scene, lane *study.Lane) {
	path := f.path(lane)
	switch {
	case f.Instance != nil:
		f.Instance.Draw(s, path[len(path)-1], f.Solution, f.ink(lane))
	case !f.draggable():
		f.drawEntries(s, path[len(path)-1], f.ink(lane))
	case len(f.Start) == 1:
		f.drawCobweb(s, path, lane)
	default:
		f.drawPlane(s, path, lane)
	}
}

// drawEntries draws a point's entries in order, over the solution's.
func (f Figures) drawEntries(s *figure.Scene, x []float64, ink figure.Ink) {
	n, solution := len(f.Start), study.Thinned(f.Solution)
	across := figure.Axis{Low: 0.5, High: float64(n) + 0.5, Whole: true, Name: figure.Label{Text: "entry →"}}
	if stride := study.Stride(n); stride > 1 {
		across.Name.Text = fmt.Sprintf("entry, one in %d →", stride)
	}
	scale := append(study.Thinned(f.Start), solution...)
	if solution == nil {
		scale = append(scale, x...)
	}
	c := figure.NewChart(s, s.Box, across, span(scale, 0.12))
	draw := func(style figure.Style, radius float64, entries []float64) []figure.Point {
		line := c.Curve(style, len(entries), func(i int) (float64, float64) { return float64(1 + i*study.Stride(n)), entries[i] })
		if c.Clip = c.Plot; n <= 40 {
			c.Dots(style.Ink, radius, line...)
		}
		c.Clip = s.Box
		return line
	}
	answer := draw(figure.Style{Ink: figure.Muted, Width: 1, Dash: 3}, 1.6, solution)
	draw(figure.Style{Ink: ink, Width: 1.8}, 3, x)
	if solution != nil {
		c.NameLine(figure.Quiet("solution"), figure.Above, answer, 0.7)
	}
}

// span is an axis that holds the values that can be drawn, with a share of their range to spare at each end.
func span(values []float64, spare float64) figure.Axis {
	low, high := math.Inf(1), math.Inf(-1)
	for _, v := range values {
		if math.Abs(v) < 1e300 {
			low, high = min(low, v), max(high, v)
		}
	}
	if low > high {
		low, high = 0, 0
	}
	margin, size := spare*(high-low), max(-low, high)
	if high-low <= 1e-6*size || size < 1e-290 {
		margin = max(0.5*size, 0.5)
	}
	return figure.Axis{Low: low - margin, High: high + margin}
}
