// Package battery scores a solver on seeded problems from many fields: how often it reaches the
// plain iteration's answer, and in how many fewer evaluations.
package battery

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
)

// Every solver is stopped by one rule.
const (
	Tolerance = 1e-10 // of the first residual
	Limit     = 2000  // evaluations
)

const plainLimit = 30_000

// A Map writes q(x) into dst.
type Map = func(dst, x []float64)

// A Problem draws a map, and a way to draw its starts.
type Problem struct {
	Name, Hazard string // Hazard says what makes it hard
	New          func(Dice) (q Map, start func() []float64)
}

// A Case is a start from which the plain iteration converges.
type Case struct {
	Name          string
	Map           Map
	Start, Answer []float64
	Plain         int // evaluations
}

// Cases draws some starts of each problem, and keeps those from which the plain iteration converges.
func Cases(problems []Problem, seed uint64, starts int) (cases []Case) {
	for i, p := range problems {
		q, start := p.New(Dice{rand.New(rand.NewPCG(seed, uint64(i)))})
		for range starts {
			c := Case{Name: p.Name, Map: q, Start: start()}
			if c.Answer, c.Plain = c.run(plain, plainLimit); c.Answer != nil {
				cases = append(cases, c)
			}
		}
	}
	return cases
}

// A Solver evaluates q from x0 until q returns an error, or it gives up.
type Solver func(q func(dst, x []float64) error, x0 []float64)

func plain(q func(dst, x []float64) error, x0 []float64) {
	for x, next := slices.Clone(x0), make([]float64, len(x0)); q(next, x) == nil && vector.Finite(vector.Norm(next)); {
		x, next = next, x
	}
}

var errStop = errors.New("the run is over")

// run returns the first point that meets the tolerance, or nil, and the evaluations until then.
func (c Case) run(solve Solver, limit int) (answer []float64, evaluations int) {
	var first float64
	solve(func(dst, x []float64) error {
		if answer != nil || evaluations == limit {
			return errStop
		}
		c.Map(dst, x)
		residual := floats.Distance(dst, x, 2)
		if evaluations++; evaluations == 1 {
			first = residual
		}
		if residual <= Tolerance*first {
			answer = slices.Clone(x)
			return errStop
		}
		return nil
	}, c.Start)
	return answer, evaluations
}

// IsAnswer reports whether x is the plain iteration's answer.
func (c Case) IsAnswer(x []float64) bool {
	return x != nil && floats.Distance(x, c.Answer, 2) <= 1e-4*vector.Norm(c.Answer)
}

// A Score is how a solver did.
type Score struct {
	Right, Runs int
	// Gain is the geometric mean of the plain iteration's evaluations over the solver's. A run that
	// is not right is charged its own and the plain iteration's.
	Gain  float64
	Wrong []string // the problem of each such run
}

// Judge runs a solver on every case.
func Judge(solve Solver, cases []Case) Score {
	s := Score{Runs: len(cases)}
	for _, c := range cases {
		x, evaluations := c.run(solve, Limit)
		if c.IsAnswer(x) {
			s.Right++
		} else {
			s.Wrong, evaluations = append(s.Wrong, c.Name), evaluations+c.Plain
		}
		s.Gain += math.Log(float64(c.Plain) / float64(evaluations))
	}
	s.Gain = math.Exp(s.Gain / float64(s.Runs))
	return s
}
