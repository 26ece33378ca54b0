package battery

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
)

// Known lists the problems on which the guard's rules were shaped.
var Known = []Problem{
	{"EM, Poisson", "Hasselblad’s death notices as two Poisson laws. A single law is a fixed point too", poissonMixture},
	{"EM, normal", "Two normal laws for 200 draws. A variance can leave the domain", normalMixture},
	{"2.8x(1 − x)", "The logistic map, whose fixed point 0 repels", scalar(func(x float64) float64 { return 2.8 * x * (1 - x) }, 0.01, 0.99)},
	{"square root", "A leap from a small start goes below 0", squareRoot},
	{"tanh(1.1x)", "Curie and Weiss’s magnet, whose trivial solution repels", scalar(func(x float64) float64 { return math.Tanh(1.1 * x) }, 0.01, 2)},
	{"mean field", "The same with 40 spins, started near the trivial solution", meanField},
	{"H-equation", "Chandrasekhar’s, at the albedo 0.9999, with a second solution close by", hEquation},
	{"logistic", "Gradient descent for a logistic regression with a weak ridge, from far out", logistic},
	{"ISTA", "A lasso by soft thresholding, which has kinks", ista},
	{"symmetric", "A linear map with 60 eigenvalues from −0.5 to 0.99", symmetric},
	{"PageRank", "Complex eigenvalues that fill a disc, where little can be gained", pageRank},
	{"far from normal", "A triangular linear map, whose residual grows for long before it falls", farFromNormal},
	{"value iteration", "A Markov decision process with the discount 0.98, which has kinks", valueIteration},
}

func scalar(f func(float64) float64, low, high float64) func(Dice) (Map, func() []float64) {
	return func(d Dice) (Map, func() []float64) {
		return func(dst, x []float64) { dst[0] = f(x[0]) }, func() []float64 { return d.uniform(1, low, high) }
	}
}

func squareRoot(d Dice) (Map, func() []float64) {
	return func(dst, x []float64) { dst[0] = math.Sqrt(x[0]) }, func() []float64 { return []float64{math.Pow(10, d.between(-4, 2))} }
}

// The unknowns are the first law's weight, and the two means.
func poissonMixture(d Dice) (Map, func() []float64) {
	days := []float64{162, 267, 271, 185, 111, 61, 27, 8, 3, 1}
	q := func(dst, x []float64) {
		var total, notices [2]float64
		a, b := x[0]*math.Exp(-x[1]), (1-x[0])*math.Exp(-x[2])
		for k, count := range days {
			for law, share := range [2]float64{count * a / (a + b), count * b / (a + b)} {
				total[law] += share
				notices[law] += share * float64(k)
			}
			a, b = a*x[1], b*x[2]
		}
		dst[0], dst[1], dst[2] = total[0]/floats.Sum(days), notices[0]/total[0], notices[1]/total[1]
	}
	return q, func() []float64 { return append(d.uniform(1, 0.05, 0.95), d.uniform(2, 0.5, 6)...) }
}

// The unknowns are the first law's weight, the two means and the two variances.
func normalMixture(d Dice) (Map, func() []float64) {
	data := d.normal(80, 0.7)
	floats.AddConst(2.2, data)
	data = append(data, d.normal(120, 1)...)
	density := func(y, mean, variance float64) float64 {
		return math.Exp(-(y-mean)*(y-mean)/(2*variance)) / math.Sqrt(variance)
	}
	q := func(dst, x []float64) {
		var total, sum, squares [2]float64
		for _, y := range data {
			a, b := x[0]*density(y, x[1], x[3]), (1-x[0])*density(y, x[2], x[4])
			for law, share := range [2]float64{a / (a + b), b / (a + b)} {
				total[law], sum[law], squares[law] = total[law]+share, sum[law]+share*y, squares[law]+share*y*y
			}
		}
		dst[0] = total[0] / float64(len(data))
		for law := range 2 {
			mean := sum[law] / total[law]
			dst[1+law], dst[3+law] = mean, squares[law]/total[law]-mean*mean
		}
	}
	return q, func() []float64 {
		return []float64{d.between(0.2, 0.8), d.between(-1, 1), d.between(1, 3), d.between(0.5, 2), d.between(0.5, 2)}
	}
}

func meanField(d Dice) (Map, func() []float64) {
	draws := newMatrix(40, 40, func(int, int) float64 { return d.Float64() })
	coupling := newMatrix(40, 40, func(i, j int) float64 { return draws[i][j] + draws[j][i] })
	coldness := 1.15 / coupling.norm()
	q := entrywise(func(i int, x []float64) float64 { return math.Tanh(coldness * vector.Dot(coupling[i], x)) })
	return q, func() []float64 { return d.uniform(40, 0, 0.2) }
}

func hEquation(d Dice) (Map, func() []float64) {
	kernel := newMatrix(50, 50, func(i, j int) float64 { return (float64(i) + 0.5) / float64(i+j+1) / 100 })
	q := entrywise(func(i int, x []float64) float64 { return 1 / (1 - 0.9999*vector.Dot(kernel[i], x)) })
	return q, func() []float64 { return d.uniform(50, 0.5, 1.5) }
}

func logistic(d Dice) (Map, func() []float64) {
	const rows, ridge = 80, 1e-3
	features := newMatrix(rows, 10, func(_, j int) float64 { return d.NormFloat64() * math.Pow(0.2, float64(j)/9) })
	labels := features.times(d.normal(10, 1))
	for i, score := range labels {
		labels[i] = math.Copysign(1, score+0.3*d.NormFloat64())
	}
	step := 1 / (math.Pow(features.norm(), 2)/(4*rows) + ridge)
	q := func(dst, w []float64) {
		vector.Scale(dst, 1-step*ridge, w)
		for i, row := range features {
			vector.AddScaled(dst, step/rows*labels[i]/(1+math.Exp(labels[i]*vector.Dot(row, w))), row)
		}
	}
	return q, func() []float64 { return d.normal(10, 3) }
}

func ista(d Dice) (Map, func() []float64) {
	design := newMatrix(30, 50, func(int, int) float64 { return d.NormFloat64() })
	step := math.Pow(design.norm(), -2)
	q := func(dst, x []float64) {
		copy(dst, x)
		for _, row := range design {
			vector.AddScaled(dst, -step*(vector.Dot(row, x)-floats.Sum(row[:4])), row)
		}
		for i, v := range dst {
			dst[i] = math.Copysign(max(math.Abs(v)-step/2, 0), v)
		}
	}
	return q, func() []float64 { return d.normal(50, 1) }
}

func symmetric(d Dice) (Map, func() []float64) {
	eigenvalues := floats.Span(make([]float64, 60), -0.5, 0.99)
	return entrywise(func(i int, x []float64) float64 { return eigenvalues[i]*x[i] + 1 }), func() []float64 { return d.normal(60, 1) }
}

func pageRank(d Dice) (Map, func() []float64) {
	links := newMatrix(60, 60, func(int, int) float64 { return math.Pow(d.Float64(), 40) })
	for _, row := range links {
		sumToOne(row)
	}
	links = links.transposed()
	q := entrywise(func(i int, x []float64) float64 { return 0.97*vector.Dot(links[i], x) + 0.0005 })
	return q, func() []float64 { return d.shares(60, 1) }
}

func farFromNormal(d Dice) (Map, func() []float64) {
	q := entrywise(func(i int, x []float64) float64 { return 0.85*x[i] + 0.12*floats.Sum(x[i+1:]) + 1 })
	return q, func() []float64 { return d.normal(20, 1) }
}

func valueIteration(d Dice) (Map, func() []float64) {
	const states, actions = 30, 4
	moves := table(states, func(int) matrix { return table(actions, func(int) []float64 { return d.shares(states, 0.1) }) })
	rewards := newMatrix(states, actions, func(int, int) float64 { return d.Float64() })
	q := entrywise(func(i int, v []float64) float64 {
		return slices.Max(floats.AddScaledTo(make([]float64, actions), rewards[i], 0.98, moves[i].times(v)))
	})
	return q, func() []float64 { return d.normal(states, 1) }
}
