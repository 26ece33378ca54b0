package panels

import (
	"math"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A viewport shows the plane about x* in a box, with the slow direction along its long side.
type viewport struct {
	box     figure.Box
	center  figure.Point // where x* is
	upright bool
	// extent, in the plane, takes up radius pixels. Their ratio could overflow.
	extent, radius float64
}

func (p viewport) place(slow, fast float64) figure.Point {
	if p.upright {
		slow, fast = fast, slow
	}
	return figure.Point{X: p.center.X + clamp(slow/p.extent, 1e6)*p.radius, Y: p.center.Y - clamp(fast/p.extent, 1e6)*p.radius}
}

func (p viewport) locate(at figure.Point) (slow, fast float64) {
	slow, fast = (at.X-p.center.X)/p.radius*p.extent, (p.center.Y-at.Y)/p.radius*p.extent
	if p.upright {
		return fast, slow
	}
	return slow, fast
}

// iteratesPanel shows the whole run from x₀, and in a corner a close-up that follows step k.
type iteratesPanel struct {
	Panel
	view  View
	plane linear.Plane
	picks picker
}

func iterates(v View, width, height float64) Panel {
	it := iteratesPanel{Panel: Panel{Scene: figure.New(width, height)}, view: v, plane: v.Run.Plane()}
	overview := it.fitOverview()
	start := overview.place(it.plane.Project(v.Run.Start))
	closeUp, zoomed := it.fitCloseUp(overview, start)
	zoomed = zoomed && v.Shows("aa")

	aa, plain := it.drawPlane(overview, !zoomed)
	it.addStartHandle(overview, start)
	if zoomed {
		it.drawCloseUp(overview, closeUp)
	} else {
		it.labelStep(overview)
	}
	v.part(it.Scene)
	it.Beside(figure.Label{Text: "start ${x}_{0}"}, figure.Above, HandleRadius+5, start)
	it.Beside(figure.Label{Text: "${x*}"}, figure.Below, 6, overview.center)
	v.part(it.Scene, "aa")
	it.Beside(figure.Label{Text: v.Run.Name(), Ink: figure.AA}, figure.Above, 7, figure.Spots(it.Box, aa[:min(5, len(aa))], 0.6)...)
	v.part(it.Scene, "plain")
	it.Beside(figure.Label{Text: "plain iteration", Ink: figure.Plain}, figure.Below, 7, figure.Spots(it.Box, plain[min(2, len(plain)-1):min(8, len(plain))], 0.35)...)
	it.labelAxes(overview)

	it.Click = it.picks.click
	it.Remark = v.Race() + "."
	if !v.Shows("aa") {
		it.Remark = "The plain iteration takes " + count(v.Plain.Last(), v.Plain.Converged()) + " steps."
	} else if len(v.Run.Start) > 2 {
		it.Remark = "In the plane of the two extreme eigenvectors. " + counts(v) + "."
	}
	it.Description = "The paths of both methods from the start to the fixed point, over contours. " + it.Remark
	return it.Panel
}

// Race compares the number of steps of the two methods.
func (v View) Race() string {
	if v.Run.Last() == 0 && v.Run.Done() {
		return "The start is the fixed point already"
	}
	return v.Run.Name() + " takes " + counts(v) + " for plain iteration"
}

func count(steps int, converged bool) string {
	if converged {
		return strconv.Itoa(steps)
	}
	return strconv.Itoa(steps) + "+"
}

func counts(v View) string {
	unit := " steps"
	if v.Run.Last() == 1 {
		unit = " step"
	}
	return count(v.Run.Last(), v.Run.Converged()) + unit + ", against " + count(v.Plain.Last(), v.Plain.Converged())
}

// fitOverview keeps a standard scale for as long as the start suits it.
func (it *iteratesPanel) fitOverview() viewport {
	long, short := max(it.Width, it.Height)/2-12, min(it.Width, it.Height)/2-12
	p := viewport{box: it.Box, center: it.Center(), upright: it.Height > 1.15*it.Width, extent: 1.12, radius: long}
	if !p.upright {
		long, short = it.Width/2-12, it.Height/2-12
		p.radius = long
	}
	slow, fast := it.plane.Project(it.view.Fitted.Start)
	if needed := max(math.Abs(slow), math.Abs(fast)*long/short); needed > 1.001*p.extent || needed > 0 && needed < p.extent/8 {
		p.extent = 1.2 * needed
	}
	return p
}

// fitCloseUp frames x* and the latest steps, in the corner opposite the start.
func (it *iteratesPanel) fitCloseUp(overview viewport, start figure.Point) (p viewport, worthwhile bool) {
	box := figure.Box{X: 1, Y: 1, Width: it.Width/2 - 24, Height: it.Height/2 - 20}
	if start.X < overview.center.X {
		box.X = it.Width - box.Width - 1
	}
	if start.Y <= overview.center.Y {
		box.Y = it.Height - box.Height - 1
	}
	run, k := it.view.Run, it.view.K
	from, to := max(0, k-1), min(k+1, run.Last())
	p = viewport{box: box, upright: overview.upright, radius: 1}
	for j := from; j <= to; j++ {
		slow, fast := it.plane.Project(run.X(j))
		p.extent = max(p.extent, math.Abs(slow), math.Abs(fast))
	}
	if p.extent == 0 || box.Width < 90 || box.Height < 60 {
		return p, false
	}
	var low, high figure.Point
	for j := from; j <= to; j++ {
		at := p.place(it.plane.Project(run.X(j)))
		low, high = figure.Point{X: min(low.X, at.X), Y: min(low.Y, at.Y)}, figure.Point{X: max(high.X, at.X), Y: max(high.Y, at.Y)}
	}
	p.radius = min(0.68*box.Width/(high.X-low.X), 0.5*box.Height/(high.Y-low.Y))
	p.center = box.Center().Minus(low.Towards(high, 0.5).Times(p.radius))
	return p, magnification(overview, p) >= 2
}

func magnification(overview, closeUp viewport) float64 {
	return min(1e300, overview.extent/closeUp.extent*closeUp.radius/overview.radius)
}

func (it *iteratesPanel) drawCloseUp(overview, closeUp viewport) {
	it.view.part(it.Scene)
	box, frame := closeUp.box, figure.Style{Ink: figure.Muted, Width: 1, Alpha: 0.4}
	// The part of the overview that it shows, never too small to see.
	shrink := max(1/magnification(overview, closeUp), 12/box.Width)
	seen := figure.Box{
		X: overview.center.X + (box.X-closeUp.center.X)*shrink, Y: overview.center.Y + (box.Y-closeUp.center.Y)*shrink,
		Width: box.Width * shrink, Height: box.Height * shrink,
	}
	it.Rectangle(frame, seen)
	corner := box.Clamp(overview.center)
	it.Line(frame, seen.Clamp(corner), corner)

	it.Cover(box)
	it.Clip = box
	it.drawPlane(closeUp, true)
	it.labelStep(closeUp)
	it.view.part(it.Scene)
	it.Beside(figure.Label{Text: "${x*}"}, figure.Below, 6, closeUp.center)
	zoom := figure.Quiet("×" + figure.Short(linear.RoundDigits(magnification(overview, closeUp), 2)))
	it.Beside(zoom, figure.Below/2, 6, figure.Point{X: box.X, Y: box.Y}, figure.Point{X: box.X, Y: box.Bottom()})
	it.Clip = it.Box
	it.Rectangle(frame, box)
	it.Reserve(box)
}

func (it *iteratesPanel) addStartHandle(overview viewport, at figure.Point) {
	it.view.part(it.Scene)
	start, limit := it.view.Run.Start, linear.Settings.Field("x0").Max
	drag := func(to figure.Point) settings.Changes {
		slow, fast := overview.locate(it.Inset(12).Clamp(to))
		// Round to a decimal grid that is finer than a pixel, which keeps links short.
		grid := max(1e-300, math.Pow10(int(math.Floor(math.Log10(max(1e-300, overview.extent/overview.radius))))))
		snap := func(x float64) float64 { return clamp(linear.RoundDigits(math.Round(x/grid)*grid, 6), limit) }
		return set("x0", it.plane.Move(start, snap(slow), snap(fast))...)
	}
	slow, fast := it.plane.Project(start)
	it.addHandle(Handle{
		Name: "x0", Label: "The start x₀, which moves in all four directions", At: it.Inset(HandleRadius).Clamp(at),
		Value: slow, Min: -max(overview.extent, -slow), Max: max(overview.extent, slow),
		ValueText: figure.Short(slow) + " in the slow direction, " + figure.Short(fast) + " in the fast one",
		Drag:      drag,
		Nudge: func(right, up float64) settings.Changes {
			return drag(at.Plus(figure.Point{X: right, Y: -up}.Times(overview.radius / 112)))
		},
	})
}

func (it *iteratesPanel) labelAxes(p viewport) {
	it.view.part(it.Scene)
	slow, fast := "slow, ${λ}_{max}", "fast, ${λ}_{min}"
	if !it.plane.SlowIsMax {
		slow, fast = "slow, ${λ}_{min}", "fast, ${λ}_{max}"
	}
	if s := it.view.Run.Spectrum(); math.Abs(s.Min) == math.Abs(s.Max) {
		slow, fast = "${λ}_{max}", "${λ}_{min}"
	}
	if p.upright {
		slow, fast = fast, slow
	}
	place := func(text string, anchors []figure.Anchor, at ...figure.Point) {
		for i := range at {
			if it.Text(figure.Label{Text: text, Ink: figure.Muted, Optional: true}, at[i], anchors[i]) {
				return
			}
		}
	}
	place(slow, []figure.Anchor{figure.Start, figure.End, figure.Start},
		figure.Point{X: 2, Y: p.center.Y - 11}, figure.Point{X: it.Width - 2, Y: p.center.Y + 12}, figure.Point{X: 2, Y: p.center.Y + 12})
	place(fast, []figure.Anchor{figure.Start, figure.End},
		figure.Point{X: p.center.X + 6, Y: 10}, figure.Point{X: p.center.X - 6, Y: it.Height - 10})
}
