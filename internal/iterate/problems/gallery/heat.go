package gallery

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/settings"
)

var heat = Problem{
	Key: "heat", Title: "Heat in a rod",
	Story: "A rod is warmed along its length and by two heaters, its ends are kept cold, and we want the temperature at which it settles. " +
		"A sweep corrects each point from its two neighbours alone, so twice as many points need about four times as many sweeps.",
	Source: "Poisson’s equation by central differences, with the sweeps of Jacobi and of Gauss and Seidel.",
	Settings: settings.Table{{
		Key: "points", Kind: settings.Integer, Default: "30", Min: 3, Max: 70,
		Help:    "The number of points in the rod.",
		Control: settings.Control{Title: "Points", Step: 1, Slider: true},
	}, {
		Key: "sweep", Kind: settings.Choice, Default: "jacobi", Words: []string{"jacobi", "weighted", "gauss-seidel"},
		Help:    "How the rod is swept: by Jacobi, weighted Jacobi or Gauss–Seidel.",
		Control: settings.Control{Title: "Sweep"},
	}, {
		Key: "omega", Kind: settings.Number, Default: "0.667", Min: 0.1, Max: 1,
		Help:    "The share of Jacobi’s step that the weighted sweep takes.",
		Control: settings.Control{Title: "Weight", Symbol: "ω", Step: 0.001, Slider: true},
	}},
	New: func(v settings.Values) Instance {
		r := newRod(v.Int("points"))
		r.gaussSeidel = v.Word("sweep") == "gauss-seidel"
		if v.Word("sweep") == "weighted" {
			r.weight = v.Number("omega")
		}
		if r.gaussSeidel {
			return sweptRod{r}
		}
		return r
	},
}

// The sources of heat are lopsided, so that they excite every eigenvector of a sweep.
var heaters = [...]struct{ position, power float64 }{{0.24, 230}, {0.71, 110}}

// warming is the slope of a gentle source, which grows from nothing at the left end.
const warming = 170

// A rod is −u″ = source on (0, 1), with u = 0 at both ends.
type rod struct {
	source      []float64 // at each point, times the square of the spacing
	weight      float64
	gaussSeidel bool
}

func newRod(points int) *rod {
	r := &rod{source: make([]float64, points), weight: 1}
	spacing := r.position(0)
	for i := range r.source {
		r.source[i] = spacing * spacing * warming * r.position(i)
	}
	for _, heater := range heaters {
		r.source[r.nearest(heater.position)] += spacing * heater.power
	}
	return r
}

func (r *rod) position(point int) float64 { return float64(point+1) / float64(len(r.source)+1) }

func (r *rod) nearest(position float64) int {
	return int(math.Round(position/r.position(0))) - 1
}

func (r *rod) Apply(dst, x []float64)  { r.sweep(dst, x, 1) }
func (r *rod) Linear(dst, v []float64) { r.sweep(dst, v, 0) }

// sweep corrects each point in turn, with the sources turned on (1) or off (0).
func (r *rod) sweep(dst, x []float64, on float64) {
	passed := x // the points to the left, as this sweep sees them
	if r.gaussSeidel {
		passed = dst
	}
	left, keep, half, last := 0.0, 1-r.weight, r.weight/2, len(x)-1
	dst, passed, source := dst[:len(x)], passed[:len(x)], r.source[:len(x)]
	for i, right := range x[1:] {
		dst[i] = keep*x[i] + half*(left+right+on*source[i])
		left = passed[i]
	}
	dst[last] = keep*x[last] + half*(left+on*source[last])
}

// A sweptRod is a rod under Gauss–Seidel's sweeps.
type sweptRod struct{ *rod }

// Eigenvalues are the squares of Jacobi's positive ones, and 0 for the rest.
func (r sweptRod) Eigenvalues() []float64 {
	eigenvalues := make([]float64, len(r.source))
	for j := range len(eigenvalues) / 2 {
		eigenvalues[j] = math.Pow(math.Cos(math.Pi*r.position(j)), 2)
	}
	return eigenvalues
}

func (r *rod) Start() []float64 { return make([]float64, len(r.source)) }

func (r *rod) RandomStart(random *rand.Rand) []float64 { return uniform(random, len(r.source), 0, 20) }

func (r *rod) Draw(s *figure.Scene, x, solution []float64, ink figure.Ink) {
	c := figure.NewChart(s, s.Box,
		figure.Axis{High: 1, Ticks: []figure.Tick{}},
		figure.Axis{High: 80, Name: figure.Label{Text: "temperature"}})
	r.drawHeaters(c)
	if solution != nil {
		c.NameLine(figure.Quiet("answer"), figure.Above, r.profile(c, answerBand, solution), 0.47)
	}
	line := r.profile(c, estimateLine(ink), x)
	if c.Plot.Width/float64(len(x)) >= 8 && !wild(x) {
		outside := func(p figure.Point) bool { return !c.Plot.Inset(-1).Contains(p) }
		s.Dots(ink, 2.2, slices.DeleteFunc(line[1:len(line)-1], outside)...)
	}
}

// profile draws the temperatures from one cold end to the other.
func (r *rod) profile(c figure.Chart, style figure.Style, temperatures []float64) []figure.Point {
	withEnds := slices.Concat([]float64{0}, temperatures, []float64{0})
	return c.Curve(style, len(withEnds), func(i int) (float64, float64) { return r.position(i - 1), withEnds[i] })
}

func (r *rod) drawHeaters(c figure.Chart) {
	for _, heater := range heaters {
		tip := c.Place(r.position(r.nearest(heater.position)), 0).Plus(figure.Point{Y: 3})
		c.Fill(figure.Style{Ink: figure.Muted}, tip, tip.Plus(figure.Point{X: 3.5, Y: 6}), tip.Plus(figure.Point{X: -3.5, Y: 6}))
		c.Text(figure.Quiet("heater"), tip.Plus(figure.Point{Y: 14}), figure.Middle)
	}
}

func (r *rod) Describe(x []float64) string {
	if wild(x) {
		return ranAway
	}
	return "The rod’s hottest point is at " + figure.Short(slices.Max(x)) + " degrees."
}
