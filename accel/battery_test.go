package accel_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/internal/battery"
)

var (
	knownCases = sync.OnceValue(func() []battery.Case { return battery.Cases(battery.Known, 7, 8) })
	freshCases = sync.OnceValue(func() []battery.Case { return battery.Cases(battery.Fresh, 7, 8) })
)

// stepping is a user's own loop round Step.
func stepping(t testing.TB, options accel.Options) battery.Solver {
	return func(q func(dst, x []float64) error, x0 []float64) {
		solver, x, qx := newSolver(t, len(x0), options), slices.Clone(x0), make([]float64, len(x0))
		for going := true; going; {
			going = q(qx, x) == nil && solver.Step(x, qx) == nil
		}
	}
}

func TestTheGuardReachesThePlainIterationsAnswer(t *testing.T) {
	for name, options := range map[string]accel.Options{
		"automatic":              {Depth: accel.AutoDepth},
		"depth 5":                {Depth: 5},
		"automatic, safeguarded": {Depth: accel.AutoDepth, Safeguard: true},
		"depth 5, safeguarded":   {Depth: 5, Safeguard: true},
	} {
		score := battery.Judge(stepping(t, options), slices.Concat(knownCases(), freshCases()))
		if t.Log(name, score); score.Runs < 180 || 100*score.Right < 99*score.Runs {
			t.Errorf("%s: %+v", name, score)
		}
	}
}

func TestTheBatteryFoolsThePapersMethodAndRewardsOurs(t *testing.T) {
	paper := battery.Judge(stepping(t, accel.Options{Depth: 5, Unguarded: true}), knownCases())
	ours := battery.Judge(stepping(t, accel.Options{Depth: accel.AutoDepth}), knownCases())
	if paper.Right > paper.Runs*85/100 || ours.Gain < 11 {
		t.Errorf("the paper's method has %+v, and ours %+v", paper, ours)
	}
}

// The plain iteration's answer follows any change of units and origin, so a success must too.
func TestRescalingOrShiftingNeverMakesAFalseSuccess(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	power := func(low, high float64) float64 { return math.Pow(10, low+(high-low)*rng.Float64()) }
	cases := slices.Concat(knownCases(), freshCases())
	for _, c := range misleadingStarts {
		cases = append(cases, slices.Repeat([]battery.Case{{Name: c.name, Map: c.q, Start: c.start, Answer: c.want}}, 8)...)
	}
	successes := 0
	for trial, c := range cases {
		n, common := len(c.Start), power(-12, 12)
		scale, shift := make([]float64, n), make([]float64, n)
		for i := range n {
			if scale[i] = common; trial%2 == 1 {
				scale[i] *= power(-3, 3)
			}
			if trial%4 >= 2 {
				shift[i] = scale[i] * power(0, 4)
			}
		}
		there := func(x []float64) []float64 {
			for i := range x {
				x[i] = scale[i]*x[i] + shift[i]
			}
			return x
		}
		back := func(y []float64) []float64 {
			x := make([]float64, n)
			for i := range x {
				x[i] = (y[i] - shift[i]) / scale[i]
			}
			return x
		}
		q := func(dst, y []float64) error { c.Map(dst, back(y)); there(dst); return nil }
		result, err := accel.Solve(t.Context(), q, there(slices.Clone(c.Start)))
		if err != nil {
			continue
		}
		successes++
		for i, got := range back(result.X) {
			if math.Abs(got-c.Answer[i]) > 1e-3*max(1, math.Abs(c.Answer[i])) || result.Repels {
				t.Errorf("trial %d, %s: entry %d is %g, want %g; %+v", trial, c.Name, i, got, c.Answer[i], result)
				break
			}
		}
	}
	if 100*successes < 98*len(cases) {
		t.Errorf("only %d of %d runs converged", successes, len(cases))
	}
}
