package problems

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A window is the axes of a picture of one or two variables.
type window struct{ across, up figure.Axis }

// draggable reports whether the subject is formulas in one variable or two, whose start has a handle.
func (f Figures) draggable() bool { return f.Formulas != nil && len(f.Start) <= 2 }

// window holds the start, the solution, and the early points of both lanes unless they fly far off.
func (f Figures) window() window {
	if f.held != nil {
		return *f.held
	}
	const early, farOff = 30, 6
	anchors := [][]float64{f.Start}
	if f.Solution != nil {
		anchors = append(anchors, f.Solution)
	}
	anchors = append(anchors, f.Plain.Trail.UpTo(1)...)
	axis := func(i int) figure.Axis {
		var values []float64
		for _, x := range anchors {
			values = append(values, x[i])
		}
		near := span(values, farOff/2)
		for _, x := range slices.Concat(f.Plain.Trail.UpTo(early), f.AA.Trail.UpTo(early)) {
			if near.Low <= x[i] && x[i] <= near.High {
				values = append(values, x[i])
			}
		}
		axis := span(values, 0.25)
		axis.Name = figure.Literal(f.Formulas.Variables()[i], figure.Text)
		return axis
	}
	w := window{axis(0), axis(len(f.Start) - 1)}
	if len(f.Start) == 1 {
		w.up.Name = figure.Literal("q("+f.Formulas.Variables()[0]+")", figure.Text)
	}
	return w
}

func (f Figures) chartOfVariables(s *figure.Scene) figure.Chart {
	w := f.window()
	return figure.NewChart(s, s.Box, w.across, w.up)
}

// place puts a point of one variable on the diagonal.
func place(c figure.Chart, x []float64) figure.Point { return c.Place(x[0], x[len(x)-1]) }

func (f Figures) startPixel(c figure.Chart) figure.Point { return place(c, f.Start) }

// startAt is the start at a pixel, rounded to what a pixel can tell apart.
func startAt(c figure.Chart, pixel figure.Point) []float64 {
	round := func(value float64, axis figure.Axis) float64 {
		digits := max(1, 4+int(math.Log10(max(math.Abs(value), 1e-300)/(axis.High-axis.Low))))
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64)
		return rounded
	}
	x, y := c.Locate(c.Plot.Inset(1).Clamp(pixel))
	return []float64{round(x, c.X), round(y, c.Y)}
}

func (f Figures) startHandle(c figure.Chart) model.Handle {
	at := f.startPixel(c)
	return model.Handle{
		Name: "x0", Label: "The start, which moves with the arrow keys", X: float32(at.X), Y: float32(at.Y),
		Values: [4]string{settings.Format(c.X.Low), settings.Format(c.X.High), settings.Format(f.Start[0]), study.Point(f.Start, 4)},
	}
}

// chartOfStart is the chart of a figure in which the start can be moved, if this is one.
func (f Figures) chartOfStart(d model.Drawing) (_ figure.Chart, hasStart bool) {
	switch {
	case strings.HasPrefix(d.Name, "basins") && f.atlas != nil:
		return f.basinsChart(d.Scene()), true
	case (d.Name == "plain" || d.Name == "aa") && f.draggable():
		return f.chartOfVariables(d.Scene()), true
	}
	return figure.Chart{}, false
}

// Gesture moves the start, which a click on the basins does too. The axes hold still until it is let go.
func (p *Page) Gesture(g model.Gesture) {
	f, isOnBasins := p.figures(), strings.HasPrefix(g.Name, "basins")
	c, hasStart := f.chartOfStart(g.Drawing)
	if p.held = nil; g.Kind == "release" || g.Kind == "click" && !isOnBasins || !hasStart {
		p.edition++
		return
	}
	if !isOnBasins {
		p.held = new(f.window())
	}
	to := figure.Point{X: g.X, Y: g.Y}
	switch at := f.startPixel(c); g.Kind {
	case "nudge":
		if len(f.Start) == 1 {
			g.X += g.Y
		}
		to = at.Plus(figure.Point{X: g.X, Y: -g.Y}.Times(3))
	case "jump":
		to = figure.Point{X: c.Plot.X + c.Plot.Width*(g.X+1)/2, Y: at.Y}
	}
	p.Change(settings.Changes{"x0": settings.Format(startAt(c, to)[:len(f.Start)]...)})
}

// drawGraph draws a map of one variable, and the diagonal.
func (f Figures) drawGraph(c figure.Chart) (graph, diagonal []figure.Point) {
	samples := f.Graph(c.X.Low, c.X.High)
	diagonal = c.Curve(figure.Style{Ink: figure.Muted, Width: 1}, 2, func(i int) (x, y float64) { return c.X.Value(float64(i)), c.X.Value(float64(i)) })

	var piece []figure.Point
	c.Clip = c.Plot
	for i, value := range samples.Values {
		at := c.Place(samples.X(i), value)
		// The graph is cut outside the map's domain, and across a pole.
		if gap := math.IsNaN(at.Y); gap || len(piece) > 0 && math.Abs(at.Y-piece[len(piece)-1].Y) > c.Plot.Height {
			c.Line(figure.Style{Ink: figure.Text, Width: 1.4}, piece...)
			piece = nil
		}
		if !math.IsNaN(at.Y) {
			piece, graph = append(piece, at), append(graph, at)
		}
	}
	c.Line(figure.Style{Ink: figure.Text, Width: 1.4}, piece...)
	c.Clip = c.Box

	return graph, diagonal
}

// drawCobweb draws the map and the diagonal. From each point the path rises to the map, and then
// goes to the diagonal at the next point: level for the plain iteration, and aslant for a leap.
func (f Figures) drawCobweb(s *figure.Scene, path [][]float64, lane *study.Lane) {
	c := f.chartOfVariables(s)
	graph, diagonal := f.drawGraph(c)
	first := max(0, len(path)-longestPath)
	path = path[first:]
	c.Curve(figure.Style{Ink: f.ink(lane), Width: 1.4}, 2*len(path)-1, func(i int) (float64, float64) {
		x := path[i/2][0]
		if i%2 == 1 {
			return x, lane.Trail.Image(first + i/2)
		}
		return x, x
	})
	secant := drawSecants(c, path, lane.Trail, first)
	f.drawEnds(c, path, lane)
	c.NameLine(figure.Label{Text: "secant", Ink: figure.AA}, figure.Above, secant, 0.25)
	c.NameLine(figure.Label{Text: "${q}"}, figure.Above, graph, 0.08)
	c.NameLine(figure.Quiet("diagonal"), figure.Below, diagonal, 0.9)
}

// drawSecants draws the line through two points of the graph, wherever a step leaps along it to the diagonal. It returns the first.
func drawSecants(c figure.Chart, path [][]float64, trail *study.Trail, first int) (secant []figure.Point) {
	for k := 2; k < min(len(path), 8); k++ {
		older, newer, next := path[k-2][0], path[k-1][0], path[k][0]
		before, image := trail.Image(first+k-2), trail.Image(first+k-1)
		onLine := image + (image-before)/(newer-older)*(next-newer)
		if next == image || !(math.Abs(onLine-next) <= 1e-6*math.Abs(next-newer)) {
			continue
		}
		ends := [][2]float64{{older, before}, {newer, image}, {next, next}}
		slices.SortFunc(ends, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
		line := c.Curve(figure.Style{Ink: figure.AA, Width: 1.4, Dash: 5}, 2, func(i int) (x, y float64) { return ends[2*i][0], ends[2*i][1] })
		if secant == nil {
			secant = line
		}
	}
	return secant
}

// longestPath is the most steps that are drawn. More would only blot the picture.
const longestPath = 300

func (f Figures) drawPlane(s *figure.Scene, path [][]float64, lane *study.Lane) {
	c := f.chartOfVariables(s)
	c.RuleColumns()
	path = path[max(0, len(path)-longestPath):]
	line := c.Curve(figure.Style{Ink: f.ink(lane), Width: 1.4}, len(path), func(k int) (x, y float64) { return path[k][0], path[k][1] })
	c.Clip = c.Plot
	c.Dots(f.ink(lane), 2.2, line...)
	c.Clip = s.Box
	f.drawEnds(c, path, lane)
}

// drawEnds marks the start, the latest point and the solution.
func (f Figures) drawEnds(c figure.Chart, path [][]float64, lane *study.Lane) {
	start := f.startPixel(c)
	c.Clip = c.Plot.Inset(-6)
	c.Ellipse(figure.Style{Ink: figure.Text, Width: 1.4}, start, 6, 6)
	c.Dots(f.ink(lane), 4.5, place(c, path[len(path)-1]))
	c.Reserve(start.Around(9))
	if f.Solution != nil && c.Plot.Contains(place(c, f.Solution)) {
		c.Dots(figure.Text, 2.4, place(c, f.Solution))
		c.Beside(figure.Label{Text: "${x}*"}, figure.Above, 9, place(c, f.Solution))
	}
	c.Clip = c.Box
	c.Beside(figure.Label{Text: "start"}, figure.Below, 15, start)
}
