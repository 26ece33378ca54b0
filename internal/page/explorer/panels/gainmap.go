package panels

import (
	"math"
	"sync/atomic"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A triangle is the map of all pairs λmin ≤ λmax. It depends on its size alone.
type triangle struct {
	*figure.Scene
	plot figure.Box
}

// lastTriangle spares a drag from redrawing the map under its marker.
var lastTriangle atomic.Pointer[triangle]

// gainMap colours every spectrum by the bound's gain, and marks the current one.
func gainMap(v View, width, height float64) Panel {
	t := lastTriangle.Load()
	if t == nil || t.Width != width || t.Height != height {
		t = drawTriangle(width, height)
		lastTriangle.Store(t)
	}
	problem, s := v.Run.Problem, v.Run.Spectrum()
	put := func(low, high float64) settings.Changes {
		if low > high { // slide along the edge
			low, high = (low+high)/2, (low+high)/2
		}
		return settings.Changes{"lmin": settings.Format(eigenvalue(low)), "lmax": settings.Format(eigenvalue(high))}
	}
	drag := func(to figure.Point) settings.Changes {
		return put(problem.Undamped(2*(to.X-t.plot.X)/t.plot.Width-1), problem.Undamped(1-2*(to.Y-t.plot.Y)/t.plot.Height))
	}
	low, high, gain := v.Setup.Number("lmin"), v.Setup.Number("lmax"), figure.Fixed(Gain(s), 2)
	p := Panel{Scene: t.Scene, Claim: claim.Of(claim.Gain, Gain(s))}
	if problem.Skew != 0 {
		p.Claim, gain = claim.Of(claim.OffTheMap), gain+" without the skew"
	}
	p.Handles = []Handle{{
		Name: "w", Label: "W on the map: left and right move λmin, up and down move λmax", At: t.place(s),
		Value: low, Min: -1, Max: high, ValueText: "λmin " + figure.Rate(low, 3) + ", λmax " + figure.Rate(high, 3) + ", gain " + gain,
		Drag:  drag,
		Step:  0.01,
		Nudge: func(right, up float64) settings.Changes { return put(low+0.01*right, high+0.01*up) },
	}}
	p.Click = func(at figure.Point) settings.Changes {
		if !t.plot.Contains(at) || at.X-t.plot.X > t.plot.Bottom()-at.Y+HandleRadius {
			return nil
		}
		return drag(at)
	}
	p.Description = "A map of all pairs of eigenvalues. The gain vanishes along λmin = −λmax and grows to either side."
	return p
}

func (t *triangle) place(s geometry.Spectrum) figure.Point {
	return figure.Point{X: t.plot.X + t.plot.Width*(s.Min+1)/2, Y: t.plot.Y + t.plot.Height*(1-s.Max)/2}
}

func drawTriangle(width, height float64) *triangle {
	const left, top = 44, 40
	side := max(20, min(width-left-14, height-top-10))
	t := &triangle{figure.New(width, height), figure.Box{X: left + (width-left-14-side)/2, Y: top, Width: side, Height: side}}
	at := func(low, high float64) figure.Point { return t.place(geometry.Spectrum{Min: low, Max: high}) }

	t.Strip(figure.Style{Ink: figure.Ramp + figure.RampSteps - 1}, at(-1, 1), at(1, 1), at(-1, -1), at(-1, -1))
	for level := len(gainLevels) - 1; level >= 0; level-- {
		ink := figure.Ramp + figure.Ink(level)
		for _, band := range gainBands()[level] {
			var ladder, edge []figure.Point
			for i, s := range band {
				if ladder = append(ladder, t.place(s)); i%2 == 1 {
					edge = append(edge, ladder[i])
				}
			}
			t.Strip(figure.Style{Ink: ink}, ladder...)
			t.Line(figure.Style{Ink: ink, Width: 1}, edge...)
		}
	}
	t.Line(figure.Style{Ink: figure.Ramp, Width: 1.5}, at(-1, 1), at(0, 0))
	t.Line(figure.Style{Ink: figure.Muted, Width: 1}, at(-1, 1), at(1, 1), at(-1, -1), at(-1, 1))

	t.Text(figure.Label{Text: "${λ}_{min}"}, at(0, 1).Minus(figure.Point{Y: 29}), figure.Middle)
	for _, x := range []float64{-1, 0, 1} {
		t.Text(figure.Quiet(figure.Fixed(x, 0)), at(x, 1).Minus(figure.Point{Y: 11}), figure.Middle)
		t.Text(figure.Quiet(figure.Fixed(x, 0)), at(-1, x).Plus(figure.Point{X: -8, Y: 3 * x}), figure.End)
	}
	t.Text(figure.Label{Text: "${λ}_{max}"}, at(-1, 0.5).Minus(figure.Point{X: 7}), figure.End)
	pointer := at(0, 0).Plus(figure.Polar(16, math.Pi/4))
	t.Line(figure.Style{Ink: figure.Theory, Width: 1}, at(0, 0), pointer)
	t.Text(figure.Label{Text: "no gain: ${λ}_{min} = −${λ}_{max}", Ink: figure.Theory}, pointer.Plus(figure.Point{X: 4, Y: 4}), figure.Start)
	t.drawScale()
	return t
}

// drawScale puts the colour scale in the corner that the triangle leaves empty.
func (t *triangle) drawScale() {
	swatch := min(36, (t.Width-t.plot.X-0.3*t.plot.Width-8)/figure.RampSteps)
	bar := figure.Box{X: min(t.Width-4-swatch*figure.RampSteps, t.plot.X+0.42*t.plot.Width), Y: t.plot.Bottom() - 28, Width: swatch, Height: 10}
	t.Text(figure.Quiet("plain steps per AA step"), figure.Point{X: bar.X + swatch*figure.RampSteps, Y: bar.Y - 11}, figure.End)
	for i := range figure.RampSteps {
		t.Rectangle(figure.Style{Ink: figure.Ramp + figure.Ink(i)}, figure.Box{X: bar.X + float64(i)*swatch, Y: bar.Y, Width: swatch, Height: bar.Height})
	}
	for i, level := range append([]float64{1}, gainLevels[:]...) {
		if swatch >= 34 || i%2 == 0 {
			t.Text(figure.Quiet(settings.Format(level)), figure.Point{X: bar.X + float64(i)*swatch, Y: bar.Y + 21}, figure.Middle)
		}
	}
}

func gainTable(View) figure.Table {
	t := figure.Table{Caption: "Plain steps per AA step by the bound, with λmax down the side and λmin along the top", Columns: []string{"λmax"}}
	eigenvalues := []float64{-0.9, -0.6, -0.3, 0, 0.3, 0.6, 0.9}
	for _, high := range eigenvalues {
		t.Columns = append(t.Columns, figure.Fixed(high, 1))
		row := make([]string, 1+len(eigenvalues))
		row[0] = figure.Fixed(high, 1)
		for i, low := range eigenvalues {
			if low <= high {
				row[1+i] = figure.Fixed(Gain(geometry.Spectrum{Min: low, Max: high}), 2)
			}
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}
