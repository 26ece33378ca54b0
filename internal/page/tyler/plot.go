package tyler

import (
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/floats"
)

const (
	mostMovable = 500  // rows, for which a new estimate keeps up with the pointer
	mostMarks   = 1500 // rows, beyond which those that hide behind others are not drawn
	mostCrosses = 2000 // flagged rows that are drawn even so
)

// A Plot is what the scatter plot draws. Positions are shares of the axes, so 0 to 1 is in view.
type Plot struct {
	Axes     [2]Axis `json:"axes"`
	Marks    []Mark  `json:"marks"` // the farthest first
	Ordinary Ellipse `json:"ordinary"`
	Steps    []Step  `json:"steps"`  // the last is Tyler's estimate
	Radius   float64 `json:"radius"` // at which to draw the ellipses
	Movable  bool    `json:"movable"`
}

// An Axis is the range of one coordinate.
type Axis struct {
	Name string  `json:"name"`
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

// A Mark is one row in the plot.
type Mark struct {
	Index   int        `json:"index"` // for [Analysis.Move]
	At      [2]float64 `json:"at"`
	Outlier bool       `json:"outlier"`
	Name    string     `json:"name"`
	Detail  string     `json:"detail"`
}

// A Step is the ellipse at one step of the iteration.
type Step struct {
	Ellipse Ellipse `json:"ellipse"`
	Text    string  `json:"text"`
}

// QuantileOf returns the quantile beyond which the page's settings flag a row.
func QuantileOf(values settings.Values) float64 { return math.Round(values.Number("flag")*1e6) / 1e8 }

// columnsOf returns two different columns, counted from 0, as near as can be to those asked for.
func (a *Analysis) columnsOf(values settings.Values) (x, y int) {
	p := len(a.data.names)
	x, y = min(values.Int("x"), p)-1, min(values.Int("y"), p)-1
	if x == y {
		y = (x + 1) % p
	}
	return x, y
}

func (a *Analysis) planeOf(values settings.Values) (plane, error) {
	if values.Word("axes") == "components" {
		return a.componentPlane()
	}
	return a.columnPlane(a.columnsOf(values)), nil
}

func (a *Analysis) movable(values settings.Values) bool {
	return len(a.data.names) == 2 && len(a.data.rows) <= mostMovable && values.Word("axes") == "columns"
}

func (a *Analysis) estimate() snapshot { return a.history[len(a.history)-1] }

// axes frames the plane. Moving a point leaves the frame alone, or it would slide under the pointer.
func (a *Analysis) axes(pl plane, values settings.Values) [2]Axis {
	margin := 0.05
	if a.movable(values) {
		a = a.Unmoved()
		pl, margin = a.columnPlane(a.columnsOf(values)), 0.16
	}
	radius := tme.Cutoff(2, QuantileOf(values))
	robust, ordinary := pl.robust(a.estimate()), pl.ordinary
	var axes [2]Axis
	for k := range axes {
		reach := radius * robust.Spread[k]
		low, high := robust.Center[k]-1.6*reach, robust.Center[k]+1.6*reach
		if !values.Flag("zoom") {
			wide := radius * ordinary.Spread[k]
			low = min(floats.Min(pl.coordinates[k]), robust.Center[k]-reach, ordinary.Center[k]-wide)
			high = max(floats.Max(pl.coordinates[k]), robust.Center[k]+reach, ordinary.Center[k]+wide)
		}
		pad := max(margin*(high-low), 1e-14*math.Abs(low), 1e-300)
		axes[k] = Axis{pl.names[k], max(low-pad, -8e307), min(high+pad, 8e307)}
	}
	return axes
}

// share is where a value lies along the axis, kept to a size that can be drawn.
func (x Axis) share(value float64) float64 { return within(-1e6, (value-x.Low)/(x.High-x.Low), 1e6) }

func (e Ellipse) within(axes [2]Axis) Ellipse {
	for k, axis := range axes {
		e.Center[k], e.Spread[k] = axis.share(e.Center[k]), min(e.Spread[k]/(axis.High-axis.Low), 1e6)
	}
	return e
}

func (a *Analysis) plot(pl plane, values settings.Values, flagged int) Plot {
	quantile := QuantileOf(values)
	axes := a.axes(pl, values)
	plot := Plot{
		Axes: axes, Ordinary: pl.ordinary.within(axes), Radius: tme.Cutoff(2, quantile), Movable: a.movable(values),
	}
	for _, it := range a.history {
		text := fmt.Sprintf("evaluation %d of %d, residual %.1e", it.evaluations, a.result.Evaluations, it.residual)
		plot.Steps = append(plot.Steps, Step{pl.robust(it).within(axes), text})
	}
	cutoff := a.cutoff(quantile)
	at := func(i int) [2]float64 {
		return [2]float64{axes[0].share(pl.coordinates[0][i]), axes[1].share(pl.coordinates[1][i])}
	}
	for _, i := range a.drawnRows(cutoff, flagged, at) {
		x, y, distance := pl.coordinates[0][i], pl.coordinates[1][i], a.distance(i)
		detail := fmt.Sprintf("at %s, %s; distance %s", figures(x, 4), figures(y, 4), a.distanceText(i, 3))
		plot.Marks = append(plot.Marks, Mark{i, at(i), distance > cutoff, a.data.rowName(i), detail})
	}
	return plot
}

// drawnRows chooses the rows to draw, the farthest first. Of a great many it keeps the farthest
// flagged rows, and of the rest the farthest in each small square of the plot.
func (a *Analysis) drawnRows(cutoff float64, flagged int, at func(row int) [2]float64) []int {
	if len(a.data.rows) <= mostMarks {
		return a.farthest(mostMarks)
	}
	const squares = 90
	square := func(share float64) int { return int(squares * within(0, share, 1)) }
	type holder struct {
		row      int
		distance float64
		isTaken  bool
	}
	const across = squares + 1
	holders := make([]holder, 2*across*across) // crosses do not use up the dots’ squares
	kept := a.farthest(min(flagged, mostCrosses))
	for i := range a.data.rows {
		position, distance := at(i), a.distance(i)
		spot := square(position[0])*across + square(position[1])
		if distance > cutoff {
			if a.fartherFirst(i, kept[len(kept)-1]) <= 0 {
				continue
			}
			spot += across * across
		}
		if h := &holders[spot]; !h.isTaken || distance > h.distance {
			*h = holder{i, distance, true}
		}
	}
	for _, h := range holders {
		if h.isTaken {
			kept = append(kept, h.row)
		}
	}
	slices.SortFunc(kept, a.fartherFirst)
	return kept
}

// thinningNote says what the plot leaves out, if anything.
func thinningNote(marks []Mark, rows, flagged int) string {
	if len(marks) == rows {
		return ""
	}
	note := fmt.Sprintf("The plot draws %d points; the other %d would lie behind them.", len(marks), rows-len(marks))
	if flagged > mostCrosses {
		note += fmt.Sprintf(" Of the %d flagged rows, the farthest %d each have a cross, and the rest share one with their neighbours.", flagged, mostCrosses)
	}
	return note
}
