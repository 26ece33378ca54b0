package panels

import (
	"math"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// depths charts the rate of the slowest start found at each depth, windowed and restarted.
func depths(v View, width, height float64) Panel {
	found, circle := v.Depths.With(v.Run), v.Run.Circle()
	x := figure.Axis{Low: 0.5, High: linear.DeepestSearched + 0.5, Name: figure.Quiet("depth ${m}")}
	for m := 1; m <= linear.DeepestSearched; m++ {
		x.Ticks = append(x.Ticks, figure.Tick{Value: float64(m), Text: strconv.Itoa(m)})
	}
	highest := max(circle.Norm(), v.Run.Rate())
	for _, f := range found {
		highest = max(highest, f.Observed)
	}
	y := rateAxis(highest)
	y.Name = figure.Quiet("rate: lower is faster")
	if slices.ContainsFunc(found, func(f linear.Finding) bool { return f.Rounding }) {
		y.Name.Text += ". × depends on rounding"
	}
	p, c := newChart(width, height, x, y)
	p.Claim, p.Description = depthsClaim(found, v.Run), "The rate of the slowest start found at each depth. Lower is faster."

	labelLevels := drawLevels(c, v, v.Run.HasBound())
	chebyshev := c.Level(circle.ChebyshevRate())
	if v.Run.Skew == 0 {
		c.Line(figure.Style{Ink: figure.Muted, Width: 1.2, Dash: 2}, chebyshev...)
	}
	var windowed, restarted, marks []figure.Point
	for _, f := range found {
		at := c.Place(float64(f.Depth), f.Observed)
		if marks = append(marks, at); f.Restart {
			restarted = append(restarted, at)
		} else {
			windowed = append(windowed, at)
		}
	}
	c.Line(aaGuide, restarted...)
	c.Line(figure.Style{Ink: figure.AA, Width: 1.5}, windowed...)
	for _, at := range restarted {
		ring(c.Scene, at)
	}
	c.Dots(figure.AA, 3.5, windowed...)

	for i, at := range marks {
		if reach := 6.0; found[i].Rounding {
			if found[i].IsOf(v.Run) {
				reach += HandleRadius / 2.0 // or the handle would hide it
			}
			c.Segments(figure.Style{Ink: figure.AA, Width: 1.3}, figure.CrossAt(at, reach)...)
		}
	}

	labelRun := p.offerRuns(v, c, found, marks)
	c.NameLine(figure.Label{Text: "windowed", Ink: figure.AA}, sideOf(windowed, restarted), windowed, 0.2)
	c.NameLine(figure.Label{Text: "restarted", Ink: figure.AA}, -sideOf(windowed, restarted), restarted, 0.2)
	labelLevels()
	if v.Run.Skew == 0 {
		c.NameLine(figure.Label{Text: "Chebyshev’s method", Ink: figure.Muted}, figure.Below, chebyshev, 0.6)
	}
	labelRun()
	return p
}

// sideOf says whether one line is above or below another at the depth of 2, where they are named.
func sideOf(line, other []figure.Point) float64 {
	if len(other) > 1 && line[1].Y > other[1].Y {
		return figure.Below
	}
	return figure.Above
}

// offerRuns lets a click, a drag or the arrow keys open a finding's run. The handle marks the present run.
func (p *Panel) offerRuns(v View, c figure.Chart, found []linear.Finding, marks []figure.Point) (label func()) {
	if len(found) == 0 {
		return func() {}
	}
	open := func(i int) settings.Changes {
		f, restart := found[i], "0"
		if f.Restart {
			restart = "1"
		}
		return settings.Changes{"m": strconv.Itoa(f.Depth), "restart": restart, "x0": settings.Format(f.Start...)}
	}
	isWide := c.Plot.Width > 400
	if v.Depths.Done() && isWide { // a phone's caption has no room
		p.Hint = " Click a point for its run."
	}
	p.Click = func(at figure.Point) settings.Changes {
		if i, distance := nearest(marks, at); distance < 24 {
			return open(i)
		}
		return nil
	}

	own := slices.IndexFunc(found, func(f linear.Finding) bool { return f.IsOf(v.Run) })
	at, text := marks[0], "none of these runs is open"
	if own >= 0 {
		at, text = c.Place(float64(v.Run.Depth), v.Run.Rate()), v.Run.Name()+", observed rate "+figure.Rate(v.Run.Rate(), 3)
	}
	p.addHandle(Handle{
		Name: "depth", Label: "The run to open: left and right change the depth, up and down the restarts", At: at, Idle: own < 0, ClickThrough: true,
		Value: float64(found[max(0, own)].Depth), Min: 1, Max: linear.DeepestSearched, ValueText: text,
		Drag: func(to figure.Point) settings.Changes { i, _ := nearest(marks, to); return open(i) },
		Step: 1,
		Nudge: func(right, up float64) settings.Changes {
			next := own + 2*int(max(float64(-own/2), min(right, float64((len(found)-1-own)/2))))
			if up != 0 {
				next ^= 1 // the findings come in pairs
			}
			if next < 0 || next >= len(found) || own < 0 {
				next = max(0, own)
			}
			return open(next)
		},
	})
	return func() {
		name := "this run"
		if isWide {
			name += ": " + figure.Rate(v.Run.Rate(), 3)
		}
		if own >= 0 {
			c.Beside(figure.Label{Text: name, Optional: !isWide}, math.Pi, HandleRadius+4, at)
		}
	}
}

func depthsClaim(found []linear.Finding, run *linear.Run) claim.Claim {
	const atOnce, noticeable = 0.01, 1.02 // a rate, and a ratio of steps
	if len(found) < 2*linear.DeepestSearched {
		return claim.Of(claim.Searching, float64(len(found)), 2*linear.DeepestSearched)
	}
	wins, deepestSlow := 0.0, 0
	for pair := range slices.Chunk(found, 2) {
		if windowed := pair[0].Observed; windowed >= atOnce && pair[1].Observed < min(1, math.Pow(windowed, noticeable)) {
			wins++
		}
		if max(pair[0].Observed, pair[1].Observed) >= atOnce {
			deepestSlow = pair[0].Depth
		}
	}
	switch {
	case deepestSlow <= 1 && run.Skew == 0 && len(run.Start) <= deepestSlow+1:
		return claim.Of(claim.TooFewEigenvalues, float64(deepestSlow+1))
	case deepestSlow <= 1:
		return claim.Of(claim.DeepOnesEnd, float64(deepestSlow+1))
	case wins == 0:
		return claim.Of(claim.RestartsLose)
	}
	return claim.Of(claim.RestartsWin, wins, linear.DeepestSearched)
}

// DepthsTable has a row for each depth that the search has finished.
func DepthsTable(v View) figure.Table {
	t := figure.Table{Caption: "The observed rate from the slowest start found", Columns: []string{"Depth", "Windowed", "Restarted"}}
	if v.Run.Skew == 0 {
		t.Caption += ". Chebyshev’s rate is " + figure.Rate(v.Run.Circle().ChebyshevRate(), 3)
	}
	key := ""
	rate := func(f linear.Finding) string {
		if !f.Rounding {
			return figure.Fixed(f.Observed, 4)
		}
		key = ". A rate with × depends on rounding"
		return figure.Fixed(f.Observed, 4) + " ×"
	}
	for pair := range slices.Chunk(v.Depths.With(v.Run), 2) {
		if len(pair) == 2 {
			t.Rows = append(t.Rows, []string{strconv.Itoa(pair[0].Depth), rate(pair[0]), rate(pair[1])})
		}
	}
	t.Caption += key
	return t
}
