package gallery

import (
	"math"
	"math/rand/v2"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// Magnets is the problem with several fixed points.
const Magnets = "magnets"

var magnets = Problem{
	Key: Magnets, Title: "Two magnets",
	Story: "Each of two magnets has a strength from −1 (down) to 1 (up), which are x and y. They pull each other, and settle both up or both down. " +
		"Having no direction at all is a fixed point too, but it repels: the plain iteration moves away from it.",
	Source: "Weiss’s mean field, x ← tanh((1.5x + 0.2y)/T) and y ← tanh((0.2x + 1.4y)/T). The numbers are made up.",
	Settings: settings.Table{{
		Key: "temperature", Kind: settings.Number, Default: "1", Min: 0.6, Max: 1.6,
		Help:    "The magnets’ temperature T. The warmer they are, the weaker their direction.",
		Control: settings.Control{Title: "Temperature", Symbol: "T", Step: 0.01, Slider: true},
	}},
	New: func(v settings.Values) Instance { return meanField{v.Number("temperature")} },
}

// A meanField's x is the two magnetisations, each from −1 to 1.
type meanField struct{ temperature float64 }

func (m meanField) Apply(dst, x []float64) {
	dst[0], dst[1] = math.Tanh((1.5*x[0]+0.2*x[1])/m.temperature), math.Tanh((0.2*x[0]+1.4*x[1])/m.temperature)
}

func (meanField) Start() []float64 { return []float64{0.9, 0.4} }

func (meanField) RandomStart(random *rand.Rand) []float64 { return uniform(random, 2, 0.3, 1) }

// Draw gives each magnet a bar.
func (meanField) Draw(s *figure.Scene, x, solution []float64, ink figure.Ink) {
	across := figure.Axis{Low: -0.6, High: 1.6, Ticks: []figure.Tick{{Value: 0, Text: "x"}, {Value: 1, Text: "y"}}}
	c := figure.NewChart(s, s.Box, across, figure.Axis{Low: -1.1, High: 1.1, Name: figure.Label{Text: "strength"}})
	span := func(i int, from, to float64) figure.Box {
		return between(c.Place(float64(i)-0.25, within(from, -1.1, 1.1)), c.Place(float64(i)+0.25, within(to, -1.1, 1.1)))
	}
	for i, value := range x {
		s.Rectangle(figure.Style{Ink: ink, Alpha: 0.5}, span(i, 0, value))
	}
	for i, value := range solution {
		s.Rectangle(figure.Style{Ink: figure.Text, Width: 0.9}, span(i, 0, value))
	}
	if solution != nil && !narrow(s) {
		s.Beside(figure.Quiet("answer"), figure.Right, 4, c.Place(1.25, within(solution[1], -1, 1)))
	}
}

func (meanField) Describe(x []float64) string {
	if wild(x) {
		return ranAway
	}
	return "The magnets have the strengths " + figure.Fixed(x[0], 3) + " and " + figure.Fixed(x[1], 3) + "."
}
