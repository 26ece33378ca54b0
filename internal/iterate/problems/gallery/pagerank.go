package gallery

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/vector"
)

var pageRank = Problem{
	Key: "pagerank", Title: "PageRank",
	Story: "A page’s rank is the share of time spent on it by a surfer who follows links, and otherwise jumps to a page at random. " +
		"These links run in loops, so an error circles until the jumps wear it down: the eigenvalues are complex, and no single direction is the slow one.",
	Source: "Brin and Page (1998). The graph is made up.",
	Settings: settings.Table{{
		Key: "follow", Kind: settings.Number, Default: "0.85", Min: 0.5, Max: 0.99,
		Help:    "The probability that PageRank’s surfer follows a link.",
		Control: settings.Control{Title: "Chance of following a link", Step: 0.01, Slider: true},
	}},
	New: func(v settings.Values) Instance { return surfer{v.Number("follow")} },
}

// links lists the pages to which each page points: a ring, with three chords. Every loop's length
// is a multiple of six, which puts six eigenvalues evenly round a circle.
var links = [...][]int{{1}, {2, 8}, {3}, {4}, {5, 11}, {6}, {7}, {8}, {9}, {10, 4}, {11}, {0}}

const pages = len(links)

// A surfer's x is the chance of being on each page.
type surfer struct{ follow float64 }

func (s surfer) Linear(dst, v []float64) {
	clear(dst)
	for from, targets := range links {
		for _, to := range targets {
			dst[to] += s.follow * v[from] / float64(len(targets))
		}
	}
}

func (s surfer) Apply(dst, x []float64) {
	s.Linear(dst, x)
	for page := range dst {
		dst[page] += (1 - s.follow) / float64(pages)
	}
}

// Start is on the first page. An even spread would not excite the circling errors.
func (surfer) Start() []float64 {
	x := make([]float64, pages)
	x[0] = 1
	return x
}

func (surfer) RandomStart(random *rand.Rand) []float64 {
	x, total := make([]float64, pages), 0.0
	for page := range x {
		x[page] = random.ExpFloat64()
		total += x[page]
	}
	vector.Scale(x, 1/total, x)
	return x
}

// Draw gives each page a disc with its rank as area, as far as there is room.
func (surfer) Draw(s *figure.Scene, x, solution []float64, ink figure.Ink) {
	unit := min(s.Width, s.Height) / 21 // the radius for an average rank
	radius := func(rank float64) float64 { return unit * math.Sqrt(within(rank*float64(pages), 0, 4.5)) }
	ring := s.Inset(2.3 * unit)
	place := func(page int) figure.Point {
		p := figure.Polar(1, figure.Above+2*math.Pi*float64(page)/float64(pages))
		return ring.Center().Plus(figure.Point{X: p.X * min(ring.Width, 1.4*ring.Height) / 2, Y: p.Y * ring.Height / 2})
	}
	for from, targets := range links {
		for _, to := range targets {
			drawArrow(s, place(from), place(to), 1.35*unit)
		}
	}
	for page, rank := range x {
		s.Ellipse(figure.Style{Ink: ink, Alpha: 0.5}, place(page), radius(rank), radius(rank))
	}
	for page, rank := range solution {
		s.Ellipse(figure.Style{Ink: figure.Text, Width: 0.9}, place(page), radius(rank), radius(rank))
	}
	if !narrow(s) {
		s.Beside(figure.Quiet("page 1"), figure.Below, radius(1)+2, place(0))
		if solution != nil {
			s.Beside(figure.Quiet("answer"), figure.Right, radius(solution[3])+4, place(3))
		}
	}
}

// drawArrow points from one place to another, and keeps a gap from both.
func drawArrow(s *figure.Scene, from, to figure.Point, gap float64) {
	heading := to.Minus(from).Unit()
	tip, size := to.Minus(heading.Times(gap)), within(gap/2.2, 4, 6.5)
	neck, barb := tip.Minus(heading.Times(size)), figure.Point{X: -heading.Y, Y: heading.X}.Times(0.4*size)
	s.Line(figure.Style{Ink: figure.Muted, Width: 0.9}, from.Plus(heading.Times(gap)), neck)
	s.Fill(figure.Style{Ink: figure.Muted}, tip, neck.Plus(barb), neck.Minus(barb))
}

func (surfer) Describe(x []float64) string {
	if wild(x) {
		return ranAway
	}
	best := slices.Max(x)
	return "Page " + strconv.Itoa(slices.Index(x, best)+1) + ", counting clockwise from the top, ranks first with " + percent(best) + " of the visits."
}
