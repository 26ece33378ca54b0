package gallery

import (
	"math"
	"math/rand/v2"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/settings"
)

var logistic = Problem{
	Key: "logistic", Title: "Logistic regression",
	Story: "Gradient descent looks for the line that best tells two species of iris apart by their petals, with a penalty on large coefficients. " +
		"The weaker the penalty, the flatter the valley it must walk along, while its steps stay short enough for the steepest wall.",
	Source: "Iris data of Anderson (1935) and Fisher (1936), from R and the UCI Machine Learning Repository (CC BY 4.0).",
	Settings: settings.Table{{
		Key: "looseness", Kind: settings.Number, Default: "2.5", Min: 0.5, Max: 4,
		Help:    "How weak the regression’s penalty is: the ridge is 10 to the power of minus this.",
		Control: settings.Control{Title: "Looseness", Step: 0.05, Slider: true},
	}},
	New: func(v settings.Values) Instance { return newRegression(math.Pow(10, -v.Number("looseness"))) },
}

// sure is the score at which a species is 90% likely.
var sure = math.Log(9)

const flowers = len(irises) * len(irises[0])

// A regression descends on the mean logistic loss plus ridge ‖x‖²/2. Its x is an intercept and the
// coefficients of a petal's standardised length and width. A positive score means virginica.
type regression struct {
	mean, deviation petal
	// signed holds each flower's features, negated for versicolor, so that a positive score is right.
	signed      [flowers][3]float64
	ridge, step float64
}

func newRegression(ridge float64) *regression {
	r := &regression{ridge: ridge}
	r.mean.length, r.deviation.length = meanAndDeviation(func(p petal) float64 { return p.length })
	r.mean.width, r.deviation.width = meanAndDeviation(func(p petal) float64 { return p.width })
	correlation := 0.0
	for species, petals := range irises {
		sign := float64(2*species - 1)
		for i, p := range petals {
			length, width := (p.length-r.mean.length)/r.deviation.length, (p.width-r.mean.width)/r.deviation.width
			r.signed[species*len(petals)+i] = [3]float64{sign, sign * length, sign * width}
			correlation += length * width / float64(flowers)
		}
	}
	// The step is 1/L. The loss curves most at x = 0: by a quarter of the largest eigenvalue of the
	// features' correlation matrix.
	r.step = 1 / ((1+math.Abs(correlation))/4 + ridge)
	return r
}

func meanAndDeviation(measure func(petal) float64) (mean, deviation float64) {
	var sum, squares float64
	for _, petals := range irises {
		for _, p := range petals {
			sum, squares = sum+measure(p), squares+measure(p)*measure(p)
		}
	}
	mean = sum / float64(flowers)
	return mean, math.Sqrt(squares/float64(flowers) - mean*mean)
}

func (r *regression) score(flower int, x []float64) float64 {
	features := &r.signed[flower]
	return features[0]*x[0] + features[1]*x[1] + features[2]*x[2]
}

func (r *regression) Apply(dst, x []float64) {
	var pull [3]float64
	for i := range r.signed {
		doubt := 1 / (1 + math.Exp(r.score(i, x)))
		pull[0] += doubt * r.signed[i][0]
		pull[1] += doubt * r.signed[i][1]
		pull[2] += doubt * r.signed[i][2]
	}
	for j := range pull {
		dst[j] = x[j] + r.step*(pull[j]/float64(flowers)-r.ridge*x[j])
	}
}

func (r *regression) Start() []float64 { return make([]float64, 3) }

func (r *regression) RandomStart(random *rand.Rand) []float64 { return uniform(random, 3, -1, 1) }

// Draw shows the line of even odds, and the strip in which neither species is 90% likely. The line
// finds its place early, and the slow part of the work is to narrow the strip.
func (r *regression) Draw(s *figure.Scene, x, solution []float64, ink figure.Ink) {
	c := petalChart(s)
	s.Clip = c.Plot
	s.Text(figure.Quiet("versicolor"), c.Plot.At(0.01, 0).Minus(figure.Point{Y: 7}), figure.Start)
	s.Text(figure.Label{Text: "virginica"}, c.Plot.At(0.99, 1).Plus(figure.Point{Y: 7}), figure.End)
	if solution != nil {
		edge := figure.Style{Ink: figure.Muted, Width: 1, Dash: 3}
		s.Line(edge, r.contour(c, solution, -sure)...)
		s.Line(edge, r.contour(c, solution, sure)...)
		s.Line(answerBand, r.contour(c, solution, 0)...)
	}
	if low, high := r.contour(c, x, -sure), r.contour(c, x, sure); low != nil && high != nil {
		s.Fill(figure.Style{Ink: ink, Alpha: 0.14}, low[0], low[1], high[1], high[0])
	} else if !wild(x) && math.Abs(x[0]) < sure {
		s.Rectangle(figure.Style{Ink: ink, Alpha: 0.14}, c.Plot)
	}
	drawIrises(c)
	if line := r.contour(c, solution, -sure); line != nil && !narrow(s) {
		if from, to, visible := c.Plot.ClipSegment(line[0], line[1]); visible {
			s.Beside(figure.Quiet("answer"), 1.5*figure.Below, 4, from.Towards(to, 0.82))
		}
	}
	s.Line(estimateLine(ink), r.contour(c, x, 0)...)
	s.Clip = s.Box
}

// petalChart does without ticks where they would take the flowers' room.
func petalChart(s *figure.Scene) figure.Chart {
	length := figure.Axis{Low: 2.8, High: 7.1, Whole: true, Name: figure.Label{Text: "petal length, cm"}}
	width := figure.Axis{Low: 0.65, High: 2.85, Name: figure.Label{Text: "petal width, cm"}}
	if !narrow(s) {
		return figure.NewChart(s, s.Box, length, width)
	}
	plot := figure.Box{X: 4, Y: 19, Width: s.Width - 8, Height: s.Height - 38}
	s.Text(figure.Label{Text: "↑ petal width"}, figure.Point{X: plot.X, Y: 9}, figure.Start)
	s.Text(figure.Label{Text: "petal length →"}, figure.Point{X: plot.Right(), Y: plot.Bottom() + 11}, figure.End)
	s.Rectangle(figure.Grid, plot)
	return figure.Chart{Scene: s, Plot: plot, X: length, Y: width}
}

// contour is the ends, far outside the plot, of the line on which x gives some score. It is nil if
// there is no such line.
func (r *regression) contour(c figure.Chart, x []float64, score float64) []figure.Point {
	if x == nil || wild(x) {
		return nil
	}
	slope := figure.Point{X: x[1], Y: x[2]}
	if slope.Length() < 1e-9 {
		return nil
	}
	const far = 20 // standard deviations
	across := slope.Unit()
	foot := across.Times(within((score-x[0])/slope.Length(), -far, far))
	along := figure.Point{X: -across.Y, Y: across.X}.Times(far)
	place := func(p figure.Point) figure.Point {
		return c.Place(r.mean.length+p.X*r.deviation.length, r.mean.width+p.Y*r.deviation.width)
	}
	return []figure.Point{place(foot.Plus(along)), place(foot.Minus(along))}
}

// drawIrises marks versicolor with rings, and virginica with dots.
func drawIrises(c figure.Chart) {
	radius := within(c.Plot.Width/150, 1.4, 2.4)
	for _, p := range irises[0] {
		c.Ellipse(figure.Style{Ink: figure.Muted, Width: 0.9}, c.Place(p.length, p.width), radius, radius)
	}
	var dots []figure.Point
	for _, p := range irises[1] {
		dots = append(dots, c.Place(p.length, p.width))
	}
	c.Dots(figure.Text, 0.85*radius, dots...)
}

func (r *regression) Describe(x []float64) string {
	if wild(x) {
		return ranAway
	}
	right, unsure := 0, 0
	for i := range r.signed {
		if r.score(i, x) > 0 {
			right++
		}
		if math.Abs(r.score(i, x)) < sure {
			unsure++
		}
	}
	return "The model gets " + strconv.Itoa(right) + " of 100 flowers right. The shaded strip, where it is less than 90% sure, holds " +
		english.Counted(unsure, "flower") + "."
}
