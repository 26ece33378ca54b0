package gallery

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/vector"
)

var sinkhorn = Problem{
	Key: "sinkhorn", Title: "Sinkhorn scaling",
	Story: "Sinkhorn’s algorithm plans how to move one pile of sand into the shape of another, by rescaling a blurred plan to fit each pile in turn. " +
		"The sharper the plan, the fewer bins a correction reaches in one step.",
	Source: "Sinkhorn (1967), as used for optimal transport by Cuturi (2013). The histograms are made up.",
	Settings: settings.Table{{
		// Beyond the maximum, the kernel's corners would come close to underflow.
		Key: "sharpness", Kind: settings.Number, Default: "2.4", Min: 1, Max: 2.8,
		Help:    "How sharp the transport plan is: its blur ε is 10 to the power of minus this.",
		Control: settings.Control{Title: "Sharpness", Step: 0.02, Slider: true},
	}},
	New: func(v settings.Values) Instance { return newTransport(math.Pow(10, -v.Number("sharpness"))) },
}

const bins = 30 // a multiple of five, for [dot]

// A histogram has an entry for each bin of the unit interval.
type histogram = [bins]float64

// A transport moves the supply to the demand by the plan u_i K_ij v_j. Its x is log v.
type transport struct {
	supply, demand histogram
	kernel         [bins]histogram // exp(−distance²/ε), which is symmetric
}

func newTransport(blur float64) *transport {
	hill := func(at, center, width float64) float64 {
		distance := (at - center) / width
		return math.Exp(-distance * distance)
	}
	t := &transport{
		supply: histogramOf(func(at float64) float64 { return 0.03 + hill(at, 0.22, 0.13) + 0.45*hill(at, 0.72, 0.12) }),
		demand: histogramOf(func(at float64) float64 { return 0.03 + 0.5*hill(at, 0.35, 0.1) + hill(at, 0.8, 0.12) }),
	}
	for i := range bins {
		for j := range bins {
			distance := float64(i-j) / bins
			t.kernel[i][j] = math.Exp(-distance * distance / blur)
		}
	}
	return t
}

// histogramOf samples a density, and scales it to a total of 1.
func histogramOf(density func(at float64) float64) (h histogram) {
	total := 0.0
	for i := range h {
		h[i] = density((float64(i) + 0.5) / bins)
		total += h[i]
	}
	vector.Scale(h[:], 1/total, h[:])
	return h
}

// dot lets its histograms stay on the stack, as [vector.Dot] would not. It takes five bins at a
// time, since each turn of a loop is costly in WebAssembly.
func dot(a, b *histogram) (sum float64) {
	for i := 0; i <= bins-5; i += 5 {
		sum += a[i]*b[i] + a[i+1]*b[i+1] + a[i+2]*b[i+2] + a[i+3]*b[i+3] + a[i+4]*b[i+4]
	}
	return sum
}

// scalings are the v of x, and the u with which the plan takes exactly the supply.
func (t *transport) scalings(x []float64) (u, v histogram) {
	largest := slices.Max(x) // a common factor of v cancels, and this one prevents overflow
	for j := range v {
		v[j] = math.Exp(x[j] - largest)
	}
	for i := range u {
		u[i] = t.supply[i] / dot(&t.kernel[i], &v)
	}
	return u, v
}

// Apply rescales v to meet the demand. A constant added to x changes nothing, so the mean is taken
// off, which makes the fixed point unique.
func (t *transport) Apply(dst, x []float64) {
	u, _ := t.scalings(x)
	mean := 0.0
	for j := range bins {
		dst[j] = math.Log(t.demand[j] / dot(&t.kernel[j], &u))
		mean += dst[j] / bins
	}
	for j := range dst {
		dst[j] -= mean
	}
}

// shipments are what the plan delivers to each bin, and the mean bin to which each one sends.
func (t *transport) shipments(x []float64) (delivered, destination histogram) {
	u, v := t.scalings(x)
	for i := range bins {
		for j := range bins {
			amount := u[i] * t.kernel[i][j] * v[j]
			delivered[j] += amount
			destination[i] += float64(j) * amount / t.supply[i]
		}
	}
	return delivered, destination
}

func (t *transport) Start() []float64 { return make([]float64, bins) }

func (t *transport) RandomStart(random *rand.Rand) []float64 { return uniform(random, bins, -1, 1) }

// Draw shows the supply above, a line from each bin to where its sand goes on average, and below
// what arrives. The finished answer delivers the demand, so the solution is not needed.
func (t *transport) Draw(s *figure.Scene, x, _ []float64, ink figure.Ink) {
	area := s.Inset(8)
	tallest := max(slices.Max(t.supply[:]), slices.Max(t.demand[:]))
	const upper, lower, pile = 0.7, 0.0, 0.3 // the piles' floors and their height, as shares of the area's
	area.Height -= 12                        // for the names beneath
	place := func(bin, floor, amount float64) figure.Point {
		return area.At((bin+0.5)/bins, floor+pile*amount/tallest)
	}
	bar := func(style figure.Style, bin int, width, floor, amount float64) {
		s.Rectangle(style, between(place(float64(bin)-width/2, floor, 0), place(float64(bin)+width/2, floor, amount)))
	}
	for i := range bins {
		bar(dataFill, i, 0.88, upper, t.supply[i])
		bar(dataFill, i, 0.88, lower, t.demand[i])
	}
	s.Text(figure.Quiet("supply"), area.At(0.38, 0.95), figure.Start)
	s.Text(figure.Quiet("demand"), area.At(1, 0).Plus(figure.Point{Y: 11}), figure.End)
	s.Text(figure.Label{Text: "delivered", Ink: ink}, area.At(0, 0).Plus(figure.Point{Y: 11}), figure.Start)
	if wild(x) {
		return
	}
	delivered, destination := t.shipments(x)
	for i := range bins {
		route := figure.Style{Ink: ink, Width: 1, Alpha: 0.12 + 0.7*t.supply[i]/tallest}
		s.Line(route, place(float64(i), upper-0.02, 0), place(within(destination[i], 0, bins-1), lower+pile+0.06, 0))
		bar(figure.Style{Ink: ink}, i, 0.4, lower, within(delivered[i], 0, 2*tallest))
	}
}

func (t *transport) Describe(x []float64) string {
	if wild(x) {
		return ranAway
	}
	delivered, _ := t.shipments(x)
	surplus := 0.0
	for j := range delivered {
		surplus += max(0, delivered[j]-t.demand[j])
	}
	return "The plan delivers " + figure.Fixed(100*surplus, 1) + "% of the sand to bins that already have enough."
}
