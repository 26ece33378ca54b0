package gallery

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/settings"
)

var tight = iterate.Goal{Relative: 1e-10, Evaluations: 100_000}

func instance(t *testing.T, p Problem, fragment string) Instance {
	t.Helper()
	values, problems := p.Settings.Parse(fragment)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return p.New(values)
}

func solve(t *testing.T, q Instance, method iterate.Method, x0 []float64, goal iterate.Goal) *iterate.Run {
	t.Helper()
	run, err := iterate.NewRun(iterate.Drive(q), method, x0, goal)
	if err != nil {
		t.Fatal(err)
	}
	for !run.Done() {
		run.Advance()
	}
	if !run.Converged() {
		t.Fatalf("%s ended %s after %d evaluations", method.Name(), run.Ending, run.Evaluations())
	}
	return run
}

func plainRun(t *testing.T, q Instance) *iterate.Run {
	t.Helper()
	return solve(t, q, methods.Plain{}, q.Start(), tight)
}

func expectNear(t *testing.T, what string, got, want []float64, tolerance float64) {
	t.Helper()
	if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) <= tolerance }) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func forEachProblem(t *testing.T, test func(*testing.T, Problem)) {
	for _, p := range All {
		t.Run(p.Key, func(t *testing.T) { test(t, p) })
	}
}

func TestSettingsHaveTheirOwnKeys(t *testing.T) {
	var seen settings.Table
	for _, p := range All {
		for _, field := range p.Settings {
			if seen.Has(field.Key) || field.Help == "" || field.Control.Title == "" {
				t.Errorf("%s: %s is taken or not explained", p.Key, field.Key)
			}
			seen = append(seen, field)
		}
	}
}

func TestTheFirstSliderMakesPlainSlower(t *testing.T) {
	forEachProblem(t, func(t *testing.T, p Problem) {
		slider, before := p.Settings[0], 0
		for _, share := range []float64{0, 0.25, 0.5, 0.75, 1} {
			value := min(slider.Max, slider.Min+share*(slider.Max-slider.Min))
			if slider.Kind == settings.Integer {
				value = math.Round(value)
			}
			count := plainRun(t, instance(t, p, slider.Key+"="+settings.Format(value))).Evaluations()
			if count <= before {
				t.Errorf("%d evaluations at %v, after %d", count, value, before)
			}
			before = count
		}
	})
}

func TestEveryStartReachesTheSameAnswer(t *testing.T) {
	forEachProblem(t, func(t *testing.T, p Problem) {
		q, random := instance(t, p, ""), rand.New(rand.NewPCG(1, 2))
		answer := plainRun(t, q).X
		expectNear(t, "AA(3)'s answer", solve(t, q, methods.Anderson{Depth: 3}, q.Start(), tight).X, answer, 1e-5)
		for range 5 {
			expectNear(t, "the answer", solve(t, q, methods.Plain{}, q.RandomStart(random), tight).X, answer, 1e-5)
		}
	})
}

func TestApplyDoesNotAllocate(t *testing.T) {
	forEachProblem(t, func(t *testing.T, p Problem) {
		q := instance(t, p, "")
		dst, x := q.Start(), q.Start()
		if count := testing.AllocsPerRun(10, func() { q.Apply(dst, x) }); count > 0 {
			t.Errorf("%v allocations", count)
		}
	})
}

func TestLinearAgreesWithApply(t *testing.T) {
	for _, q := range []Instance{
		instance(t, heat, ""), instance(t, heat, "sweep=weighted"), instance(t, heat, "sweep=gauss-seidel"), instance(t, pageRank, ""),
	} {
		x := q.RandomStart(rand.New(rand.NewPCG(3, 4)))
		image, offset, sum := q.Start(), q.Start(), q.Start()
		q.Apply(image, x)
		q.Apply(offset, make([]float64, len(x)))
		q.(iterate.Affine).Linear(sum, x)
		for i := range sum {
			sum[i] += offset[i]
		}
		expectNear(t, "Wx + b", sum, image, 1e-13)
	}
}

func TestWildPointsCanBeDrawnAndDescribed(t *testing.T) {
	forEachProblem(t, func(t *testing.T, p Problem) {
		q, random := instance(t, p, ""), rand.New(rand.NewPCG(5, 6))
		answer := plainRun(t, q).X
		for _, scale := range []float64{0, 1e-300, 1, 1e3, 1e50, 1e308, math.Inf(1), math.NaN()} {
			for _, solution := range [][]float64{nil, answer, answer, answer} {
				x := uniform(random, len(answer), -1, 1)
				for i := range x {
					x[i] *= scale
				}
				s := figure.New(160, 150)
				q.Draw(s, x, solution, figure.AA)
				if text := s.Picture(figure.Light) + q.Describe(x); strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
					t.Errorf("something is not finite at the scale %v", scale)
				}
			}
		}
	})
}
