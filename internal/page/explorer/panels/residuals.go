package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
)

// residuals charts both methods' residuals on a log scale, with the bound's slope.
func residuals(v View, width, height float64) Panel {
	const floor = -12.6 // a little below the tolerance
	c := newChart(width, height, 0, float64(v.Steps), floor, 0)
	c.tickY(0, "1")
	c.tickY(-12, "10^{−12}")
	c.tickY(-4, "10^{−4}")
	c.tickY(-8, "10^{−8}")
	c.stepAxis(v)
	curve := func(last int, relative func(k int) float64) []figure.Point {
		points := make([]figure.Point, 0, last+1)
		for k := range min(last, v.Steps) + 1 {
			points = append(points, c.place(float64(k), max(floor, min(math.Log10(relative(k)), 0.5))))
		}
		return points
	}
	aa := curve(v.Run.Last(), v.Run.Relative)
	plain := curve(v.Plain.Last(), func(k int) float64 { return v.Plain.Relative[k] })
	c.Line(figure.Style{Ink: figure.Muted, Width: 1, Alpha: 0.4}, c.place(float64(v.K), 0), c.place(float64(v.K), floor))

	v.part(c.Scene, "plain")
	c.Line(plainLine, plain...)
	v.part(c.Scene, "bound")
	s, bound := v.Run.Spectrum(), []figure.Point(nil)
	if v.Run.Coverage() != linear.NotCovered && s.RateBound() > 0 && !c.Faded {
		// The bound starts at step 2, by when the residual has shrunk by ‖W‖² at least.
		start := 2 * math.Log10(s.Norm())
		if from, to, visible := c.plot.ClipSegment(c.place(2, start), c.place(c.right, start+(c.right-2)*math.Log10(s.RateBound()))); visible {
			bound = []figure.Point{from, to}
			c.Line(theoryLine, bound...)
		}
	}
	v.part(c.Scene, "aa")
	if !c.Faded {
		c.Line(aaLine, aa...)
		if v.K > 0 {
			markP(c.Scene, aa[v.K-1])
		}
		markQ(c.Scene, aa[v.K])
	}

	c.Clip = figure.Box{X: c.plot.X, Width: width - c.plot.X, Height: c.plot.Bottom()}
	c.Beside(figure.Label{Text: v.Run.Name(), Ink: figure.AA}, figure.Below*1.5, 6, spots(c.plot, aa, 0.65)...)
	v.part(c.Scene, "plain")
	c.Beside(figure.Label{Text: "plain iteration", Ink: figure.Plain}, figure.Above/2, 5, spots(c.plot, plain, 0.7)...)
	v.part(c.Scene, "bound")
	boundText := "bound"
	if v.Run.Coverage() == linear.InTheLimit {
		boundText = "bound, in the limit"
	}
	c.Beside(figure.Label{Text: boundText, Ink: figure.Theory}, figure.Below*1.5, 5, spots(c.plot, bound, 0.9)...)

	c.Remark = "Relative to the start."
	if v.K >= 2 && v.K < v.Run.Last() && v.Shows("bound") {
		c.Remark = "From " + Indexed("x", v.K-1) + " to " + Indexed("x", v.K+1) + " it shrinks by " + Fixed(v.Run.TwoStepRatio(v.K), 3)
		if v.Run.Coverage() == linear.EveryStep {
			c.Remark += formula("", "≤", "w₀‖W‖", "=", Fixed(s.TwoStepBound(), 3))
		}
		c.Remark += "."
	}
	c.Description = "Each method’s residual against the step, on a log scale. " + v.Race() + "."
	return c.Panel
}
