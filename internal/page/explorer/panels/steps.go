package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// newChart returns a panel that is one chart, with room on its right to name a level.
func newChart(width, height float64, x, y figure.Axis) (Panel, figure.Chart) {
	s := figure.New(width, height)
	return Panel{Scene: s}, figure.NewChart(s, figure.Box{Width: width - 12, Height: height}, x, y)
}

var unitAxis = figure.Axis{High: 1, Ticks: []figure.Tick{{Value: 0, Text: "0"}, {Value: 1, Text: "1"}, {Value: 0.5, Text: "0.5"}}}

// newStepChart returns a chart against the step, in which a click selects one.
func newStepChart(v View, width, height float64, y figure.Axis) (Panel, figure.Chart) {
	p, c := newChart(width, height, figure.Axis{High: float64(v.Steps), Whole: true}, y)
	c.Text(figure.Quiet("step"), figure.Point{X: c.Plot.X - 12, Y: c.Plot.Bottom() + 16}, figure.End)
	p.Click = func(at figure.Point) settings.Changes {
		k, _ := c.Locate(at)
		return set("k", min(math.Round(k), float64(v.Run.Last())))
	}
	return p, c
}

// nameLevel names a horizontal line at its right end.
func nameLevel(c figure.Chart, y float64, label figure.Label) {
	c.Text(label, c.Place(c.X.High, y).Plus(figure.Point{X: 4}), figure.Start)
}

// StepAxisLength is a round number of steps that holds AA's run and some more of the plain one.
func StepAxisLength(aaSteps, plainSteps int) int {
	wanted := float64(max(10, aaSteps, min(plainSteps, max(20, aaSteps*5/4))))
	stride := figure.RoundUp(wanted / 10)
	return int(math.Ceil(wanted/stride) * stride)
}
