package stopping

import (
	"math"
	"testing"
)

func TestVerdictOnTheLastEvaluation(t *testing.T) {
	const (
		goesOn = iota
		converged
		lost
	)
	type run = []struct{ residual, size float64 }
	for name, c := range map[string]struct {
		rule Tolerance
		run  run
		want int
	}{
		"default tolerance met":           {Tolerance{}, run{{2, 1}, {1.9e-12, 1}}, converged},
		"default tolerance missed":        {Tolerance{}, run{{2, 1}, {2.1e-12, 1}}, goesOn},
		"start at the solution":           {Tolerance{}, run{{4 * epsilon, 1}}, converged},
		"start near the solution":         {Tolerance{}, run{{5 * epsilon, 1}}, goesOn},
		"start at 0":                      {Tolerance{}, run{{0, 0}}, converged},
		"start whose size overflows":      {Tolerance{}, run{{1e300, math.Inf(1)}}, goesOn},
		"explicit tolerances add":         {Tolerance{Absolute: 1, Relative: 0.1, NormAlone: true}, run{{10, 1}, {2.1, 1}, {2, 1}}, converged},
		"absolute tolerance has no floor": {Tolerance{Absolute: 1e-20}, run{{1, 1}, {epsilon, 1}}, goesOn},
		"hidden from the start":           {Tolerance{Relative: 0.1}, run{{epsilon / 2, 1}}, converged},
		"leap that still shows":           {Tolerance{}, run{{1, 1}, {0, 4e15}}, converged},
		"leap that hides":                 {Tolerance{}, run{{1, 1}, {0, 5e15}}, lost},
		"creep into hiding":               {Tolerance{NormAlone: true}, run{{1, 1}, {1, 1e15}, {1, 3e15}, {0, 1e16}}, lost},
		"creep towards hiding":            {Tolerance{}, run{{1, 1}, {1, 1e14}}, lost},
		"thrown by one huge residual":     {Tolerance{}, run{{9, 1}, {1, 10}, {1e30, 6000}, {0, 1e30}}, lost},
		"thrown, and then seen to settle": {Tolerance{}, run{{9, 1}, {1, 10}, {1e30, 6000}, {1e20, 1e30}, {0, 1e30}}, converged},
		"steady growth to a far solution": {Tolerance{}, run{{1, 1}, {1e15, 2}, {1e30, 1e15}, {0, 1e30}}, converged},
	} {
		rule := Rule{Tolerance: c.rule}
		for k, evaluation := range c.run {
			want := goesOn
			if k == len(c.run)-1 {
				want = c.want
			}
			x, f := []float64{min(evaluation.size, math.MaxFloat64)}, []float64{evaluation.residual}
			if met, far := rule.Judge(x, f, evaluation.size, evaluation.residual); met != (want == converged) || far != (want == lost) {
				t.Errorf("%s: evaluation %d has converged %v and lost %v", name, k, met, far)
			}
		}
	}
}
