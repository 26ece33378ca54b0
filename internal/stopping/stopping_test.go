package stopping

import (
	"math"
	"testing"
)

func TestVerdictOnTheLastEvaluation(t *testing.T) {
	type run = []struct{ residual, size float64 }
	for name, c := range map[string]struct {
		rule Rule
		run  run
		want Verdict
	}{
		"default tolerance met":           {Rule{}, run{{2, 1}, {1.9e-12, 1}}, Converged},
		"default tolerance missed":        {Rule{}, run{{2, 1}, {2.1e-12, 1}}, Continue},
		"start at the solution":           {Rule{}, run{{4 * epsilon, 1}}, Converged},
		"start near the solution":         {Rule{}, run{{5 * epsilon, 1}}, Continue},
		"start at 0":                      {Rule{}, run{{0, 0}}, Converged},
		"start whose size overflows":      {Rule{}, run{{1e300, math.Inf(1)}}, Continue},
		"explicit tolerances add":         {Rule{Absolute: 1, Relative: 0.1}, run{{10, 1}, {2.1, 1}, {2, 1}}, Converged},
		"absolute tolerance has no floor": {Rule{Absolute: 1e-20}, run{{1, 1}, {epsilon, 1}}, Continue},
		"hidden from the start":           {Rule{Relative: 0.1}, run{{epsilon / 2, 1}, {0, 1}}, Converged},
		"leap that still shows":           {Rule{}, run{{1, 1}, {0, 4e15}}, Converged},
		"leap that hides":                 {Rule{}, run{{1, 1}, {0, 5e15}}, Diverged},
		"creep into hiding":               {Rule{}, run{{1, 1}, {1, 1e15}, {1, 3e15}, {0, 1e16}}, Diverged},
		"thrown by one huge residual":     {Rule{}, run{{9, 1}, {1, 10}, {1e30, 6000}, {0, 1e30}}, Diverged},
		"thrown, and then seen to settle": {Rule{}, run{{9, 1}, {1, 10}, {1e30, 6000}, {1e20, 1e30}, {0, 1e30}}, Converged},
		"steady growth to a far solution": {Rule{}, run{{1, 1}, {1e15, 2}, {1e30, 1e15}, {0, 1e30}}, Converged},
	} {
		for k, evaluation := range c.run {
			want := Continue
			if k == len(c.run)-1 {
				want = c.want
			}
			if got := c.rule.Judge(evaluation.residual, evaluation.size); got != want {
				t.Errorf("%s: evaluation %d has verdict %d, want %d", name, k, got, want)
			}
		}
	}
}
