package panels

import (
	"math"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A chart is a panel with two linear axes.
type chart struct {
	Panel
	plot                     figure.Box
	left, right, bottom, top float64 // the values at the plot's edges
}

func newChart(width, height, left, right, bottom, top float64) *chart {
	plot := figure.Box{X: 44, Y: 11, Width: width - 44 - 26, Height: height - 11 - 24}
	return &chart{Panel{Scene: figure.New(width, height)}, plot, left, right, bottom, top}
}

func (c *chart) place(x, y float64) figure.Point {
	return figure.Point{
		X: c.plot.X + c.plot.Width*(x-c.left)/(c.right-c.left),
		Y: c.plot.Bottom() - c.plot.Height*(y-c.bottom)/(c.top-c.bottom),
	}
}

func (c *chart) locateX(at figure.Point) float64 {
	return c.left + (c.right-c.left)*(c.plot.Clamp(at).X-c.plot.X)/c.plot.Width
}

// level is the horizontal line at y.
func (c *chart) level(y float64) []figure.Point {
	return []figure.Point{c.place(c.left, y), c.place(c.right, y)}
}

func (c *chart) tickY(y float64, text string) {
	c.Line(gridLine, c.level(y)...)
	c.Text(muted(text), c.place(c.left, y).Minus(figure.Point{X: 8}), figure.End)
}

func (c *chart) tickX(x float64, text string) {
	c.Text(muted(text), c.place(x, c.bottom).Plus(figure.Point{Y: 16}), figure.Middle)
}

// unitAxis marks a vertical axis from 0 to 1.
func (c *chart) unitAxis() {
	c.tickY(0, "0")
	c.tickY(1, "1")
	c.tickY(0.5, "0.5")
}

// stepAxis marks the horizontal axis with steps, and lets a click select one.
func (c *chart) stepAxis(v View) {
	c.Text(muted("step"), figure.Point{X: c.plot.X - 14, Y: c.plot.Bottom() + 16}, figure.End)
	stride := int(roundUp(max(1, (c.right-c.left)*50/c.plot.Width)))
	for k := (int(math.Ceil(c.left)) + stride - 1) / stride * stride; k <= int(c.right); k += stride {
		c.tickX(float64(k), strconv.Itoa(k))
	}
	c.Click = func(at figure.Point) settings.Changes {
		return set("k", max(0, min(math.Round(c.locateX(at)), float64(v.Run.Last()))))
	}
}

// bars draws upright bars between pairs of points, as wide as their spacing allows.
func (c *chart) bars(ink figure.Ink, atLeast float64, pairs ...figure.Point) {
	c.Segments(figure.Style{Ink: ink, Width: max(atLeast, min(0.5*c.plot.Width/(c.right-c.left), 5))}, pairs...)
}

// roundUp returns the smallest of 1, 2, 5, 10, 20 and so on that is at least x.
func roundUp(x float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(x))))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= x {
			return factor * power
		}
	}
	return 10 * power
}

// StepAxisLength is a round number of steps that holds AA's run and some more of the plain one.
func StepAxisLength(aaSteps, plainSteps int) int {
	wanted := float64(max(10, aaSteps, min(plainSteps, max(20, aaSteps*5/4))))
	stride := roundUp(wanted / 10)
	return int(math.Ceil(wanted/stride) * stride)
}
