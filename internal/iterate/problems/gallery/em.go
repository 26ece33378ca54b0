package gallery

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/settings"
)

var em = Problem{
	Key: "em", Title: "EM for a mixture",
	Story: "The EM algorithm explains daily counts of death notices as a mixture of quiet days and busy days, each with its own Poisson law. " +
		"The more the two laws overlap, the less a count says about its kind of day, and the less each step learns.",
	Source: "Hasselblad (1969): death notices of women aged 80 and over in The Times of London, 1910–1912.",
	Settings: settings.Table{{
		Key: "overlap", Kind: settings.Number, Default: "0", Min: -1.2, Max: 0.2,
		Help: "At 0 the counts are Hasselblad’s. Elsewhere they are made up: his are reweighted as if the two " +
			"fitted means were closer by this share of their gap, or further apart if it is negative.",
		Control: settings.Control{Title: "Added overlap", Step: 0.01, Slider: true},
	}},
	New: func(v settings.Values) Instance { return newMixture(v.Number("overlap")) },
}

// A tally has an entry for the days with no notice, one for those with 1, and so on to 9.
type tally = [10]float64

var (
	hasselbladDays = tally{162, 267, 271, 185, 111, 61, 27, 8, 3, 1}
	hasselbladFit  = [3]float64{0.3598854, 1.2560951, 2.6634044}
)

// A mixture fits two Poisson laws to a tally. Its x is the first law's weight, and the two means.
type mixture struct {
	days  tally
	total float64
}

func newMixture(overlap float64) *mixture {
	fit := hasselbladFit
	gap := fit[2] - fit[1]
	moved := []float64{fit[0], fit[1] + overlap*gap*(1-fit[0]), fit[2] - overlap*gap*fit[0]} // about the same overall mean
	before, after := chances(fit[:]), chances(moved)
	m := &mixture{}
	for notices, days := range hasselbladDays {
		m.days[notices] = days * (after[notices] / before[notices])
		m.total += m.days[notices]
	}
	return m
}

// poisson is the chances of each count under a Poisson law, times a weight.
func poisson(weight, mean float64) (law tally) {
	law[0] = weight * math.Exp(-mean)
	for k := 1; k < len(law); k++ {
		law[k] = law[k-1] * (mean / float64(k))
	}
	return law
}

func components(x []float64) (first, second tally) { return poisson(x[0], x[1]), poisson(1-x[0], x[2]) }

func chances(x []float64) tally {
	sum, second := components(x)
	for k := range sum {
		sum[k] += second[k]
	}
	return sum
}

func isMixture(x []float64) bool { return x[0] > 0 && x[0] < 1 && x[1] > 0 && x[2] > 0 && !wild(x) }

// Apply shares the days between the laws by their chances, and fits each law to its share.
func (m *mixture) Apply(dst, x []float64) {
	first, second := components(x)
	var days, notices [2]float64
	for k, count := range m.days {
		scale := count / (first[k] + second[k])
		for law, share := range [2]float64{scale * first[k], scale * second[k]} {
			days[law] += share
			notices[law] += share * float64(k)
		}
	}
	dst[0], dst[1], dst[2] = days[0]/m.total, notices[0]/days[0], notices[1]/days[1]
}

// Merit is the negative log-likelihood.
func (m *mixture) Merit(x, _ []float64) float64 {
	if !isMixture(x) {
		return math.NaN()
	}
	merit := 0.0
	for k, chance := range chances(x) {
		merit -= m.days[k] * math.Log(chance)
	}
	return merit
}

func (m *mixture) Start() []float64 { return []float64{0.3, 1, 2.5} }

// RandomStart keeps the smaller mean first, or the same answer would come with its laws swapped.
func (m *mixture) RandomStart(random *rand.Rand) []float64 {
	return []float64{0.2 + 0.4*random.Float64(), 0.5 + random.Float64(), 2.4 + random.Float64()}
}

func (m *mixture) Draw(s *figure.Scene, x, solution []float64, ink figure.Ink) {
	c := figure.NewChart(s, s.Box,
		figure.Axis{Low: -0.5, High: 9.5, Whole: true, Name: figure.Label{Text: "notices in a day"}},
		figure.Axis{High: 1.12 * slices.Max(m.days[:]), Name: figure.Label{Text: "days"}})
	for k, days := range m.days {
		s.Rectangle(figure.Style{Ink: figure.Muted, Alpha: 0.13}, between(c.Place(float64(k)-0.4, 0), c.Place(float64(k)+0.4, days)))
	}
	curve := func(style figure.Style, law tally) []figure.Point {
		return c.Curve(style, len(law), func(k int) (float64, float64) { return float64(k), m.total * law[k] })
	}
	if solution != nil {
		band := answerBand
		band.Width = within(c.Plot.Width/60, 3.5, band.Width)
		first, second := components(solution)
		curve(band, first)
		if line := curve(band, second); !narrow(s) {
			c.NameLine(figure.Quiet("answer"), figure.Above/2, line, 0.62)
		}
	}
	if wild(x) {
		return
	}
	first, second := components(x)
	thin := figure.Style{Ink: ink, Width: 1.2}
	quiet, busy, sum := curve(thin, first), curve(thin, second), curve(estimateLine(ink), chances(x))
	c.NameLine(figure.Label{Text: "sum", Ink: ink}, figure.Above/2, sum, 0.33)
	if !narrow(s) {
		c.NameLine(figure.Label{Text: "quiet", Ink: ink}, figure.Above/2, quiet, 0.33)
		c.NameLine(figure.Label{Text: "busy", Ink: ink}, figure.Below, busy, 0.31)
	}
}

func (m *mixture) Describe(x []float64) string {
	if !isMixture(x) {
		return "This point is no mixture: its weight or one of its means is out of range."
	}
	return percent(x[0]) + " of the days average " + figure.Short(x[1]) + " notices, and the rest " + figure.Short(x[2]) + "."
}
