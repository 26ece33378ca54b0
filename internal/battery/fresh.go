package battery

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
)

// Fresh lists problems that were written after the guard's rules were fixed. Do not tune to them.
var Fresh = []Problem{
	{"Kepler", "Astronomy: 30 eccentric orbits at once, each with its own rate", kepler},
	{"market shares", "Economics: Berry, Levinsohn and Pakes’s contraction, with a small outside share", marketShares},
	{"extinction", "Biology: a branching process of 8 types. Certain extinction is a fixed point that repels", extinction},
	{"power flow", "Electrical grids: Gauss–Seidel on a loaded feeder, which also has a low-voltage solution", powerFlow},
	{"gap equation", "Superconductivity: BCS just under the critical temperature, where no gap is a fixed point too", gapEquation},
	{"Bradley–Terry", "Rankings: minorisation for 25 players who meet only those of like strength", bradleyTerry},
	{"channel capacity", "Information theory: Blahut and Arimoto’s iteration. Every face of the simplex has a fixed point", channelCapacity},
	{"route choice", "Traffic: damped logit choice among 15 routes that share congested links", routeChoice},
	{"belief propagation", "Inference: a ferromagnet on a torus, with one state that repels between two that attract", beliefPropagation},
	{"Riccati", "Control: the cost matrix of a barely unstable plant. Its equation has other solutions", riccati},
	{"queue", "Queueing: first passages of a quasi-birth–death process, with a stochastic solution close by", queue},
}

func kepler(d Dice) (Map, func() []float64) {
	anomaly, eccentricity := d.uniform(30, 0.02, math.Pi), d.uniform(30, 0.6, 0.99)
	q := entrywise(func(i int, x []float64) float64 { return anomaly[i] + eccentricity[i]*math.Sin(x[i]) })
	return q, func() []float64 { return d.uniform(30, 0, math.Pi) }
}

func marketShares(d Dice) (Map, func() []float64) {
	const products, people = 20, 40
	feature, taste := d.normal(products, 1), d.normal(people, 1.5)
	liking := newMatrix(people, products, func(i, j int) float64 { return math.Exp(taste[i] * feature[j]) })
	shares := func(utility []float64) []float64 {
		appeal, total := table(products, func(j int) float64 { return math.Exp(utility[j]) }), make([]float64, products)
		for _, person := range liking {
			vector.AddScaled(total, 1/(1+vector.Dot(person, appeal)), person)
		}
		return floats.MulTo(total, total, appeal)
	}
	observed := shares(d.normal(products, 1))
	q := func(dst, x []float64) {
		for j, share := range shares(x) {
			dst[j] = x[j] + math.Log(observed[j]/share)
		}
	}
	return q, func() []float64 { return d.normal(products, 2) }
}

func extinction(d Dice) (Map, func() []float64) {
	children := newMatrix(8, 8, func(int, int) float64 { return math.Pow(d.Float64(), 3) })
	for _, row := range children {
		floats.Scale(d.between(1, 1.15), sumToOne(row))
	}
	q := entrywise(func(i int, x []float64) float64 {
		return math.Exp(vector.Dot(children[i], x) - floats.Sum(children[i]))
	})
	return q, func() []float64 { return d.uniform(8, 0.9, 1) }
}

func powerFlow(d Dice) (Map, func() []float64) {
	const buses = 12
	load := d.shares(buses, 5)
	q := func(dst, x []float64) {
		before := 1.0 // the source's voltage
		for i, voltage := range x {
			current := 0.04 * load[i] / voltage
			if dst[i] = before - current; i < buses-1 {
				dst[i] = (dst[i] + x[i+1]) / 2
			}
			before = dst[i]
		}
	}
	return q, func() []float64 { return d.uniform(buses, 0.5, 1.1) }
}

func gapEquation(d Dice) (Map, func() []float64) {
	const levels, temperature = 30, 0.05
	energy := floats.Span(make([]float64, levels), 0.01, 1)
	response := func(e, gap float64) float64 {
		return math.Tanh(math.Hypot(e, gap)/(2*temperature)) / math.Hypot(e, gap)
	}
	pairing := newMatrix(levels, levels, func(i, j int) float64 { return math.Exp(-math.Abs(energy[i] - energy[j])) })
	strength := 1.05 / newMatrix(levels, levels, func(i, j int) float64 {
		return pairing[i][j] * math.Sqrt(response(energy[i], 0)*response(energy[j], 0))
	}).norm()
	q := func(dst, x []float64) {
		copy(dst, pairing.times(table(levels, func(j int) float64 { return strength * x[j] * response(energy[j], x[j]) })))
	}
	return q, func() []float64 { return d.uniform(levels, 0, math.Pow(10, d.between(-3, 0))) }
}

func bradleyTerry(d Dice) (Map, func() []float64) {
	const players, neighbours = 25, 3
	wins := newMatrix(players, players, func(i, j int) float64 {
		if i == j || max(i-j, j-i) > neighbours {
			return 0
		}
		return float64(1 + d.IntN(5))
	})
	q := func(dst, x []float64) {
		for i := range dst {
			expected := 0.0
			for j := range x {
				expected += (wins[i][j] + wins[j][i]) / (x[i] + x[j])
			}
			dst[i] = floats.Sum(wins[i]) / expected
		}
		sumToOne(dst)
	}
	return q, func() []float64 { return d.shares(players, 2) }
}

func channelCapacity(d Dice) (Map, func() []float64) {
	const inputs, outputs = 8, 12
	channel := matrix(table(inputs, func(int) []float64 { return d.shares(outputs, 1) }))
	backwards := channel.transposed()
	q := func(dst, x []float64) {
		heard := backwards.times(x)
		for i, row := range channel {
			dst[i] = x[i] * math.Exp(floats.Sum(table(outputs, func(j int) float64 { return row[j] * math.Log(row[j]/heard[j]) })))
		}
		sumToOne(dst)
	}
	return q, func() []float64 { return d.shares(inputs, 3) }
}

func routeChoice(d Dice) (Map, func() []float64) {
	const routes, links, damping = 15, 10, 0.05
	uses := newMatrix(routes, links, func(int, int) float64 { return float64(d.IntN(3) / 2) })
	carries, free := uses.transposed(), d.uniform(links, 0.5, 1.5)
	q := func(dst, x []float64) {
		flow := carries.times(x)
		cost := uses.times(table(links, func(l int) float64 { return free[l] * (1 + 0.15*math.Pow(flow[l]/0.2, 4)) }))
		choice := sumToOne(table(routes, func(r int) float64 { return math.Exp(-2 * cost[r]) }))
		copy(dst, x)
		vector.AddScaledDifference(dst, damping, choice, x)
	}
	return q, func() []float64 { return d.shares(routes, 1) }
}

// Message 4i + k leaves site i in direction k.
func beliefPropagation(d Dice) (Map, func() []float64) {
	const side, coupling = 5, 0.38
	field := d.normal(side*side, 0.01)
	ways := [4][2]int{{0, 1}, {1, 0}, {0, side - 1}, {side - 1, 0}}
	q := entrywise(func(message int, x []float64) float64 {
		site := message / 4
		belief := field[site]
		for k, way := range ways {
			if neighbour := (site/side+way[0])%side*side + (site+way[1])%side; k != message%4 {
				belief += x[4*neighbour+(k+2)%4]
			}
		}
		return math.Atanh(math.Tanh(coupling) * math.Tanh(belief))
	})
	return q, func() []float64 { return d.normal(4*side*side, 0.3) }
}

// square reads a vector as a square matrix.
func square(x []float64, size int) matrix {
	return table(size, func(i int) []float64 { return x[i*size:][:size] })
}

func (m matrix) product(other matrix) matrix {
	columns := other.transposed()
	return table(len(m), func(i int) []float64 { return columns.times(m[i]) })
}

func riccati(d Dice) (Map, func() []float64) {
	const size = 4
	plant := newMatrix(size, size, func(int, int) float64 { return 0.05 * d.NormFloat64() })
	for i := range size {
		plant[i][i]++
	}
	input, cost := d.normal(size, 0.1), func(i int) float64 { return float64(1 - min(1, i%(size+1))) }
	q := func(dst, x []float64) {
		p := newMatrix(size, size, func(i, j int) float64 { return (x[i*size+j] + x[j*size+i]) / 2 })
		carried, gain := plant.transposed().product(p).product(plant), plant.transposed().times(p.times(input))
		for k := range dst {
			dst[k] = cost(k) + carried[k/size][k%size] - gain[k/size]*gain[k%size]/(1+vector.Dot(input, p.times(input)))
		}
	}
	return q, func() []float64 {
		scale := math.Pow(10, d.between(-1, 2))
		return table(size*size, func(k int) float64 { return scale * cost(k) })
	}
}

func queue(d Dice) (Map, func() []float64) {
	const phases = 5
	block := func(chance float64) matrix {
		return table(phases, func(int) []float64 { return floats.ScaleTo(make([]float64, phases), chance, d.shares(phases, 1)) })
	}
	down, level, up := block(0.29), block(0.4), block(0.31)
	q := func(dst, x []float64) {
		g := square(x, phases)
		once, twice := level.product(g), up.product(g).product(g)
		for k := range dst {
			i, j := k/phases, k%phases
			dst[k] = down[i][j] + once[i][j] + twice[i][j]
		}
	}
	return q, func() []float64 { return d.uniform(phases*phases, 0, 0.2) }
}
