package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
)

// residuals charts both methods' residuals on a log scale, with the bound's slope.
func residuals(v View, width, height float64) Panel {
	floor := v.Run.Tolerance / 4
	peak := 1.0
	for _, run := range [...]*iterate.Run{v.Run.Run, v.Plain.Run} {
		for k := range min(run.Last(), v.Steps) + 1 {
			peak = max(peak, run.Relative(k))
		}
	}
	p, c := newStepChart(v, width, height, figure.Axis{Low: floor, High: peak, Log: true})
	curve := func(style figure.Style, run *iterate.Run) []figure.Point {
		return c.Curve(style, min(run.Last(), v.Steps)+1, func(k int) (x, y float64) { return float64(k), max(floor, run.Relative(k)) })
	}
	c.Line(figure.Style{Ink: figure.Muted, Width: 1, Alpha: 0.4}, c.Upright(float64(v.K))...)

	v.part(c.Scene, "plain")
	plain := curve(figure.PlainLine, v.Plain.Run)
	v.part(c.Scene, "bound")
	s, bound := v.Run.Circle(), []figure.Point(nil)
	if v.Run.Coverage().Promises() && s.RateBound() > 0 && !c.Faded {
		// The bound starts at step 2, by when the residual has shrunk by ‖W‖² at least.
		start := s.Norm() * s.Norm()
		steps := min(c.X.High-2, math.Log(floor/start)/math.Log(s.RateBound()))
		bound = c.Curve(figure.TheoryLine, 2, func(i int) (x, y float64) {
			return 2 + float64(i)*steps, start * math.Pow(s.RateBound(), float64(i)*steps)
		})
	}
	var aa []figure.Point
	if v.part(c.Scene, "aa"); !c.Faded {
		aa = curve(figure.AALine, v.Run.Run)
		c.Dots(figure.AA, 4.5, aa[v.K])
		c.NameApart(v.Run.Name(), figure.AALine, aa, 0.65, plain, bound)
	}
	v.part(c.Scene, "plain")
	c.NameApart("plain iteration", figure.PlainLine, plain, 0.7, aa, bound)
	v.part(c.Scene, "bound")
	boundText := "bound"
	if v.Run.Coverage() == linear.InTheLimit {
		boundText = "bound, in the limit"
	}
	c.NameApart(boundText, figure.TheoryLine, bound, 0.9, plain, aa)

	if p.Claim = v.Race(); !v.Shows("aa") {
		p.Claim = claim.Of(claim.Nothing)
	} else if v.K >= 2 && v.K < v.Run.Last() && v.Shows("bound") {
		p.Claim = v.Run.TwoSteps(v.K)
	}
	p.Description = "Each method’s residual against the step, relative to the start, on a log scale."
	return p
}
