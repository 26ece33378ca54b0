package problems

import (
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/page/problems/basins"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// An atlas is the basins of the problem on screen. It outlasts a new start, since they do not depend on that.
type atlas struct {
	*basins.Atlas
	of   string // the problem and the method that it is for
	task *job.Task
}

// hasBasins reports whether the subject has so few variables that each start can be tried. A budget rules that out.
func (f Figures) hasBasins() bool {
	return len(f.Start) <= 2 && f.Kind != study.Matrix && f.Driver.Budget == 0
}

// paperMethod is the pictured lane's, if that is one of the paper's.
func (f Figures) paperMethod() iterate.Method {
	if method, ok := f.AA.Method.(methods.Anderson); ok {
		return method
	}
	return methods.Anderson{Depth: len(f.Start)}
}

func (p *Page) atlasKey() string {
	values := p.made.Clone()
	values.Apply(settings.Changes{"x0": "", "k": "", "methods": "", "curves": "", "tolerance": "", "evaluations": ""})
	return values.Link("") + Figures{Study: p.study}.paperMethod().Name()
}

// currentAtlas is nil unless the atlas suits the study on screen.
func (p *Page) currentAtlas() *basins.Atlas {
	if a := p.atlas; a.Atlas != nil && a.of == p.atlasKey() && a.Contains(p.study.Start) {
		return a.Atlas
	}
	return nil
}

func (p *Page) wantsBasins() bool {
	return slices.Contains(p.panels(), "basins") && Figures{Study: p.study}.hasBasins() && !p.SkipsSweep
}

// followBasins starts the survey once the race has found a solution to frame, and reports whether it did.
func (p *Page) followBasins() bool {
	if a := p.currentAtlas(); p.wantsBasins() && a != nil && (a.IsSharp() || p.atlas.task.Running() || p.cancelled) {
		return false
	}
	if p.atlas.task.Running() {
		p.atlas.task.Stop()
		p.atlas = atlas{}
	}
	if !p.wantsBasins() || p.study.Stage < study.Sweeping || p.cancelled {
		return false
	}
	points := [][]float64{p.study.Start}
	if p.study.Solution != nil {
		points = append(points, p.study.Solution)
	}
	fresh := basins.New(p.study.Driver.Map, basins.Around(points...), methods.Plain{}, Figures{Study: p.study}.paperMethod(), methods.Auto{})
	if p.study.Solution != nil {
		fresh.Add(p.study.Solution)
	}
	p.atlas = atlas{fresh, p.atlasKey(), p.Start(func(t *job.Task) {
		_ = fresh.Survey(t, func() { // its only error is to be cancelled
			p.edition++
			p.Redraw()
		})
	})}
	return true
}

// basinsKind is the figure of one of the atlas's methods.
func basinsKind(name string, method int) kind {
	return kind{name, "basins", func(f Figures) Caption { return f.basinsCaption(method) }, func(f Figures, s *figure.Scene) { f.drawBasins(s, method) }}
}

func (f Figures) basinsCaption(method int) Caption {
	a := f.atlas
	if a == nil || a.Side == 0 || a.IsCrowded() {
		return Caption{}
	}
	c := Caption{Title: [...]string{"Plain iteration", "The paper’s " + a.Methods[1].Name(), "Guarded AA"}[method]}
	switch end := a.End(method, f.Start, nil); {
	case end == basins.Nowhere:
		c.Remark = "From your start it reaches no fixed point in " + english.Counted(basins.Evaluations, "evaluation") + "."
	case a.Points[end].Repels:
		c.Remark = "From your start it ends at a point that repels."
	default:
		c.Remark = "From your start it ends at " + f.letter(end) + "."
	}
	if share := a.Agreement(method); method > 0 && !math.IsNaN(share) {
		percent := math.Round(100 * share)
		if share < 1 {
			percent = min(percent, 99)
		}
		c.Remark += fmt.Sprintf(" It agrees with the plain iteration from %.0f%% of starts.", percent)
	}
	return c
}

// rank orders the fixed points that attract from left to right, so that each keeps its letter and its colour.
// Those in the window come first.
func (f Figures) rank(point int) (rank int) {
	at := f.atlas.Points[point].At
	for _, other := range f.atlas.Points {
		isBefore := slices.Compare(other.At, at) < 0
		if isInside := f.atlas.Contains(other.At); isInside != f.atlas.Contains(at) {
			isBefore = isInside
		}
		if isBefore && !other.Repels {
			rank++
		}
	}
	return rank
}

func (f Figures) letter(point int) string {
	if rank := f.rank(point); rank < 26 && f.atlas.Contains(f.atlas.Points[point].At) {
		return string(rune('A' + rank))
	}
	return study.Point(f.atlas.Points[point].At, 3)
}

// basinsChart has the plane of two variables. For one it has the map's graph, over bands of colour.
func (f Figures) basinsChart(s *figure.Scene) figure.Chart {
	axis := func(i int) figure.Axis {
		name := []string{"x", "y"}[i]
		if f.Formulas != nil {
			name = f.Formulas.Variables()[i]
		}
		return figure.Axis{Low: f.atlas.Low[i], High: f.atlas.High[i], Name: figure.Literal(name, figure.Text)}
	}
	across, up := axis(0), axis(len(f.Start)-1)
	if s.Width < 270 { // axes would take too much of the room
		return figure.Chart{Scene: s, Plot: s.Inset(2), X: across, Y: up}
	}
	if len(f.Start) == 1 {
		up.Name = figure.Literal("q("+across.Name.Text+")", figure.Text)
	}
	return figure.NewChart(s, s.Box, across, up)
}

func (f Figures) drawBasins(s *figure.Scene, method int) {
	a, c := f.atlas, f.basinsChart(s)
	inks := make([]figure.Ink, len(a.Points))
	for i, point := range a.Points {
		if inks[i] = figure.Basin + figure.Ink(f.rank(i)%figure.Basins); point.Repels {
			inks[i] = figure.NoBasin
		}
	}
	rows := slices.Collect(slices.Chunk(a.Ends[method], a.Side))
	width, height := c.Plot.Width/float64(a.Side), c.Plot.Height/float64(len(rows))
	for r, row := range rows {
		for first, cell := 0, 1; cell <= len(row); cell++ {
			if cell < len(row) && row[cell] == row[first] {
				continue
			}
			ink := figure.NoBasin
			if row[first] != basins.Nowhere {
				ink = inks[row[first]]
			}
			const overlap = 0.6 // or seams would show
			s.Rectangle(figure.Style{Ink: ink}, figure.Box{
				X: c.Plot.X + float64(first)*width, Y: c.Plot.Bottom() - float64(r+1)*height - overlap, Width: float64(cell-first)*width + overlap, Height: height + overlap,
			})
			first = cell
		}
	}
	if len(f.Start) == 1 {
		f.drawGraph(c)
	}

	const longest = 60
	var path []figure.Point
	a.End(method, f.Start, func(run *iterate.Run) {
		if len(path) < 2*longest && vector.Finite(vector.Norm(run.X)) {
			if path = append(path, place(c, run.X)); len(run.X) == 1 && vector.Finite(run.Image()[0]) {
				path = append(path, c.Place(run.X[0], run.Image()[0]))
			}
		}
	})
	ink := figure.AA
	if method == 0 {
		ink = figure.Plain
	}
	s.Clip = c.Plot
	s.Line(figure.Style{Ink: figure.Paper, Width: 4, Alpha: 0.85}, path...)
	s.Line(figure.Style{Ink: ink, Width: 1.8}, path...)
	s.Clip = s.Box
	start := f.startPixel(c)
	s.Dots(figure.Text, 7, start)
	s.Dots(figure.Paper, 5, start)
	s.Reserve(start.Around(9))
	for i, point := range a.Points {
		if at := place(c, point.At); !a.Contains(point.At) {
			continue
		} else if s.Dots(figure.Paper, 5.5, at); point.Repels {
			s.Segments(figure.Style{Ink: figure.Text, Width: 1.5}, figure.CrossAt(at, 2.8)...)
		} else {
			s.Dots(figure.Text, 3.5, at)
			s.Beside(figure.Literal(f.letter(i), figure.Text), c.Plot.Center().Minus(at).Angle()+0.8, 6, at)
		}
	}
}

// aboutBasins is the key to the figures, or says why there are none.
func (f Figures) aboutBasins() string {
	switch {
	case f.Driver.Budget > 0:
		return "Trying every start would spend the budget, so there is no picture of where each one ends."
	case !f.hasBasins():
		return "A picture of where each start ends needs a problem or formulas with one or two variables."
	case f.atlas != nil && f.atlas.IsCrowded():
		return "This map has too many fixed points to give each a colour."
	}
	return "Each start has the colour of the fixed point (●) where it ends. From a grey start, the method ends at a fixed point that repels (×), " +
		"or finds none in " + english.Counted(basins.Evaluations, "evaluation") + "."
}

// fooling says whether the paper's AA misses the fixed point that the plain iteration reaches from this start.
func (f Figures) fooling() (isFooled bool, status string) {
	if f.atlas == nil {
		return false, ""
	}
	plain, paper := f.atlas.End(0, f.Start, nil), f.atlas.End(1, f.Start, nil)
	switch {
	case plain == basins.Nowhere || f.atlas.Points[plain].Repels:
		return false, "From here the plain iteration does not arrive at a fixed point that attracts."
	case plain == paper:
		return false, "From here both methods end at " + f.letter(plain) + "."
	}
	return true, "The plain iteration ends at " + f.letter(plain) + ", and the paper’s AA does not."
}
