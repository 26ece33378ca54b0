package gallery

import (
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/vector"
)

var hEquation = Problem{
	Key: "hequation", Title: "Chandrasekhar’s H-equation",
	Story: "The function H says how brightly a deep atmosphere shines in each direction, and its value in one direction depends on all the others. " +
		"The nearer the albedo is to 1, the more often light scatters before it is absorbed, and the more steps it takes to account for it.",
	Source: "Chandrasekhar, Radiative Transfer (1950), with the midpoint rule as in C. T. Kelley’s SIAMFANLEquations.jl. " +
		"That package credits its counts to Toth and Kelley, Convergence analysis for Anderson acceleration, SIAM J. Numer. Anal. 53 (2015).",
	Settings: settings.Table{{
		// At 1 the Jacobian has the eigenvalue 1, and convergence is no longer linear.
		Key: "albedo", Kind: settings.Number, Default: "0.99", Min: 0.5, Max: 0.9999,
		Help:    "The share of light that survives each scattering, in the H-equation.",
		Control: settings.Control{Title: "Albedo", Symbol: "c", Step: 0.0001, Slider: true},
	}, {
		Key: "nodes", Kind: settings.Integer, Default: "32", Min: 4, Max: 512,
		Help:    "The number of directions at which the H-equation is solved.",
		Control: settings.Control{Title: "Nodes", Step: 1},
	}},
	New: func(v settings.Values) Instance { return HEquation(v.Int("nodes"), v.Number("albedo")) },
}

// Kelley is a published run of Anderson acceleration on the H-equation, from the usual start. It is
// test/Chapter4/heq_aa.jl in SIAMFANLEquations.jl, which says that it duplicates part of Toth and
// Kelley's Table 4. The number of nodes is that test's, and need not be the paper's.
var Kelley = struct {
	Nodes       int
	Albedo      float64
	Goal        iterate.Goal
	Evaluations []int // at depth 1, 2 and so on
}{
	Nodes: 512, Albedo: 0.99,
	Goal:        iterate.Goal{Absolute: 1e-8, Relative: 1e-8},
	Evaluations: []int{11, 10, 10, 11, 12, 12},
}

// HEquation is H_i = 1/(1 − c/(2N) Σ_j μ_i H_j/(μ_i + μ_j)) at N midpoints μ of the unit interval.
func HEquation(nodes int, albedo float64) Instance {
	a := &atmosphere{nodes, make([]float64, 2*nodes-1)}
	for k := range a.scatter {
		a.scatter[k] = albedo / float64(2*(k+1))
	}
	return a
}

type atmosphere struct {
	nodes int
	// scatter holds c/(2N (μ_i + μ_j)) at i + j, on which alone it depends.
	scatter []float64
}

func (a *atmosphere) direction(node int) float64 { return (float64(node) + 0.5) / float64(a.nodes) }

func (a *atmosphere) Apply(dst, x []float64) {
	for i := range dst {
		dst[i] = 1 / (1 - a.direction(i)*vector.Dot(a.scatter[i:i+a.nodes], x))
	}
}

func (a *atmosphere) Start() []float64 { return slices.Repeat([]float64{1}, a.nodes) }

// RandomStart stays low, away from the equation's second solution, which is larger and not physical.
func (a *atmosphere) RandomStart(random *rand.Rand) []float64 {
	return uniform(random, a.nodes, 0.5, 1.5)
}

func (a *atmosphere) Draw(s *figure.Scene, x, solution []float64, ink figure.Ink) {
	c := figure.NewChart(s, s.Box,
		figure.Axis{High: 1, Name: figure.Label{Text: "direction ${μ}"}},
		figure.Axis{Low: 0.9, High: 3, Name: figure.Label{Text: "${H}(${μ})"}})
	curve := func(style figure.Style, h []float64) []figure.Point {
		return c.Curve(style, len(h), func(i int) (float64, float64) { return a.direction(i), h[i] })
	}
	if solution != nil {
		c.NameLine(figure.Quiet("answer"), 1.5*figure.Above, curve(answerBand, solution), 0.8)
	}
	curve(estimateLine(ink), x)
}

func (a *atmosphere) Describe(x []float64) string {
	if wild(x) {
		return ranAway
	}
	return "H goes from " + figure.Short(x[0]) + " near the horizon to " + figure.Short(x[len(x)-1]) + " overhead."
}
