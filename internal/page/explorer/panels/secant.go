package panels

import (
	"cmp"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// secant is the cobweb of the map in one variable: λmax's direction alone. There AA(1) is the secant method.
func secant(v View, width, height float64) Panel {
	p, plane := Panel{Scene: figure.New(width, height)}, v.Run.Plane()
	p.Description = "The graph of q and the diagonal. The plain iteration climbs stairs between them, and AA(1) follows a line through two points of the graph."
	start := plane.At(v.Run.Start)
	problem := v.Run.Alone(v.Setup.Number("lmax"), real(start))
	run, plain := linear.Solve(problem), linear.Plain{}
	for plain.Begin(problem); !plain.Done(); {
		plain.Advance()
	}
	race := run.Race(&plain)
	if p.Claim = claim.Of(claim.InOneVariable, race.Numbers[0], race.Numbers[1]); run.Last() == 0 {
		p.Claim = claim.Of(claim.NoStartAcross)
	} else if len(v.Run.Start) > 1 {
		p.Claim.Kind = claim.AlongOneDirection
	}

	far := cmp.Or(real(plane.At(v.Fitted)), 1)
	near := far * min(-0.3, problem.Eigenvalues[0])
	low, high := min(far, near), max(far, near)
	axis := figure.Axis{Low: low - 0.08*(high-low), High: high + 0.08*(high-low), Ticks: []figure.Tick{}}
	across, up := axis, axis
	across.Name, up.Name = figure.Label{Text: "guess ${x} →"}, figure.Label{Text: "↑ next guess ${q}(${x})"}
	c, q := figure.NewChart(p.Scene, p.Box, across, up), problem.ScalarMap()
	diagonal := c.Curve(figure.Style{Ink: figure.Muted, Width: 1}, 2, func(i int) (x, y float64) { return axis.Value(float64(i)), axis.Value(float64(i)) })
	graph := c.Curve(figure.Style{Ink: figure.Text, Width: 1.8}, 61, func(i int) (x, y float64) { return axis.Value(float64(i) / 60), q(axis.Value(float64(i) / 60)) })

	v.part(p.Scene, "plain")
	stairs := c.Curve(figure.PlainLine, 2*min(plain.Last(), longestPath)+1, func(i int) (x, y float64) {
		return real(plain.Path[i/2]), real(plain.Path[(i+1)/2])
	})
	v.part(p.Scene, "aa")
	k := min(max(v.K, 2), run.Last())
	var leap []figure.Point
	if onGraph := func(j int) figure.Point { return c.Place(run.X(j)[0], q(run.X(j)[0])) }; k >= 2 {
		leap = []figure.Point{onGraph(k - 2), onGraph(k - 1), c.Place(run.X(k)[0], run.X(k)[0])}
		c.Clip = c.Plot
		c.Line(figure.Style{Ink: figure.AA, Width: 2.2, Dash: 6}, leap...)
		c.Dots(figure.AA, 5, leap[:2]...)
		ring(p.Scene, leap[2])
		c.Clip = c.Box
	}
	v.part(p.Scene)
	answer := c.Place(0, 0)
	c.Dots(figure.Text, 3.5, answer)

	put := func(x float64) settings.Changes {
		x = linear.RoundDigits(max(axis.Low, min(x, axis.High)), 3)
		return set("x0", plane.Move(v.Run.Start, complex(x, imag(start)))...)
	}
	at, stride := c.Plot.Clamp(c.Place(real(start), real(start))), (axis.High-axis.Low)/100
	p.addHandle(Handle{
		Name: "x0", Label: "The start", At: at, Value: real(start), Min: axis.Low, Max: axis.High, Step: stride, ValueText: figure.Short(real(start)),
		Drag:  func(to figure.Point) settings.Changes { x, _ := c.Locate(to); return put(x) },
		Nudge: func(right, up float64) settings.Changes { return put(real(start) + stride*(right+up)) },
	})
	p.Beside(figure.Label{Text: "start"}, figure.Below/2, HandleRadius+5, at)
	p.Beside(figure.Label{Text: "answer"}, figure.Below/2, 8, answer)
	if v.part(p.Scene, "aa"); leap != nil && c.Plot.Contains(leap[2]) {
		p.Beside(figure.Label{Text: "AA(1) leaps to here", Ink: figure.AA}, 1.5*figure.Above, 10, leap[2])
		p.Beside(figure.Label{Text: "line through two values", Ink: figure.AA, Optional: true}, 1.5*figure.Above, 8, leap[1].Towards(leap[2], 0.3))
	}
	v.part(p.Scene, "plain")
	p.Beside(figure.Label{Text: "plain iteration", Ink: figure.Plain}, figure.Below/2, 10, stairs[min(4, len(stairs)-1)])
	v.part(p.Scene)
	c.NameLine(figure.Label{Text: "${q}"}, figure.Below, graph, 0.97)
	c.NameLine(figure.Quiet("diagonal"), figure.Below/2, diagonal, 0.55)
	return p
}
