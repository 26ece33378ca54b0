package study_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/page/problems"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"gonum.org/v1/gonum/floats"
)

func TestAdvice(t *testing.T) {
	for _, c := range []struct {
		fragment, matrix string
		counsel          study.Counsel
		words            string
	}{
		// 0.5³⁴ is the first power under 1e-10, and AA solves a scalar affine map in two steps.
		{"map=x/2", "", study.Gains, "Use guarded AA: it is 11.7 times as fast, with 3 evaluations against the plain iteration’s 35."},
		{"map=x/2&methods=gmres", "", study.Gains, "Use guarded AA: it is 11.7 times as fast, with 3 evaluations against the plain iteration’s 35. That method always runs, though you have left it out of the table. In this race, GMRES takes only 2."},
		{"map=x/2&x0=0", "", study.AtSolution, "Try another start"},
		{"map=2x", "", study.Rescues, "while the plain iteration diverges. That fixed point repels the plain iteration"},
		{"map=y;-x", "", study.Rescues, "while the plain iteration stalls."},
		{"map=0.9x&evaluations=50", "", study.Rescues, "needs more than 50"},
		{"map=2x&evaluations=20", "", study.Rescues, "Guarded AA seems to diverge"},
		{"map=3", "", study.KeepPlain, "Keep the plain iteration: it takes 2 evaluations"},
		{"map=x+1&evaluations=50", "", study.NoneSolves, "no method finds a fixed point from here, and the plain iteration stalls."},
		{"map=x+0.1x(1-x-0.5y); y+0.1y(1-y-0.6x)&x0=0.1", "", study.Gains, "Use guarded AA"},
		{"problem=logistic&looseness=4", "", study.Gains, "Use guarded AA"},
		{"split=jacobi&evaluations=30", rod(100), study.NeedsMore, "Allow more evaluations: no method converges within 30"},
		{"split=jacobi&methods=plain,auto", rod(300), study.Rescues, "Use guarded AA"},
		{"map=x+exp(-x)&x0=0", "", study.Rescues, "check that it really is a fixed point"},
		// An epidemic has a line of fixed points, and the path decides where on it the run ends.
		{"map=x-0.3x*y;y+0.3x*y-0.1y&x0=0.99,0.01&methods=plain,auto", "", study.KeepPlain, "Keep the plain iteration"},
		{"map=cos(x)&budget=9", "", study.TooEarly, "No budget was left to check"},
		{"map=cos(x)&budget=4", "", study.NeedsMore, "Raise the budget"},
		{"map=cos(x)&budget=1", "", study.NoneSolves, "Raise the budget"},
	} {
		if early := prepared(t, c.fragment, c.matrix).Advice(); early.Counsel != study.NoAdvice || early.String() != "" {
			t.Errorf("%s: before the race, %q", c.fragment, early)
		}
		if a := raced(t, c.fragment, c.matrix).Advice(); a.Counsel != c.counsel || !strings.Contains(a.String(), c.words) {
			t.Errorf("%s: counsel %d, %q", c.fragment, a.Counsel, a)
		}
	}
}

func TestTheBestDepthAgreesWithTheRace(t *testing.T) {
	s := raced(t, "problem=logistic&looseness=4&methods=aa1,aa2,aa3", "")
	if err := s.Sweep(t.Context()); err != nil {
		t.Fatal(err)
	}
	best, found := s.BestDepth()
	if !found || best.Evaluations[0] != s.Lanes[best.Depth-1].Run.Evaluations() || best.Evaluations[0] > s.Lanes[1].Run.Evaluations() {
		t.Errorf("%+v, where AA(2) takes %d", best, s.Lanes[1].Run.Evaluations())
	}
}

func TestOtherStartsOfAPopulationStayPositive(t *testing.T) {
	s := raced(t, "map=x+0.1x(1-x-0.5y); y+0.1y(1-y-0.6x)&x0=0.1", "")
	if err := s.Sweep(t.Context()); err != nil || s.Depths[0].Successes() != s.Starts() {
		t.Error(s.Depths[0], err)
	}
}

func TestTheSolutionIsThePlainIterationsFromAMisleadingStart(t *testing.T) {
	const dottie = 0.7390851332151607
	for fragment, want := range map[string][]float64{
		"map=exp(-x)&x0=-25":                  {0.5671432904097838},
		"map=cos(x)&x0=1e12":                  {dottie},
		"map=x-(x^5-2)/(5x^4)&x0=0.001":       {math.Pow(2, 0.2)},
		"map=2e11;cos(y)&x0=0,1":              {2e11, dottie},
		"map=1e15;cos(y)&x0=1e15,1":           {1e15, dottie},
		"map=x-0.001x*exp(-x^2/2)&x0=3":       {0},
		"map=1e14+y/4;1+z/2;2+y/2&x0=0":       {1e14 + 2.0/3, 8.0 / 3, 10.0 / 3},
		"map=1e6;y+0.1y(1-y)&x0=0,1e-6":       {1e6, 1},
		"map=x+0.001x(1-x)&x0=0.001":          {1},
		"map=x-0.0001sin(x)&x0=3&methods=aa1": {0},
	} {
		s := raced(t, fragment, "")
		near := func(x []float64, tolerance float64) bool {
			return floats.EqualFunc(x, want, func(a, b float64) bool { return math.Abs(a-b) <= tolerance*max(1, b) })
		}
		if !near(s.Solution, 1e-9) || !s.Auto.Solves() {
			t.Errorf("%s: %v, and guarded AA %s", fragment, s.Solution, s.Auto.Ending())
		}
		for _, lane := range s.Lanes {
			if lane.Trace().Converged() && lane.Solves() != near(lane.Run.X, 1e-6) {
				t.Errorf("%s: %s %s at %v", fragment, lane.Key, lane.Ending(), lane.Run.X)
			}
		}
	}
}

// counting counts the calls of a map behind the driver's back.
type counting struct {
	iterate.Map
	calls *int
}

func (c counting) Apply(dst, x []float64) { *c.calls++; c.Map.Apply(dst, x) }

func TestEverythingTogetherKeepsToTheBudget(t *testing.T) {
	for _, fragment := range []string{"map=cos(x)", "map=cos(y);sin(x)/2", "problem=em&evaluations=100"} {
		for _, budget := range []int{2, 5, 30, 70, 100, 150, 200, 300, 1000, 100_000} {
			s, calls := prepared(t, fragment, ""), 0
			*s.Driver = *iterate.Drive(counting{s.Driver.Map, &calls})
			s.Driver.Budget = budget
			if err := errors.Join(s.Race(t.Context()), s.FindLink(t.Context()), s.Sweep(t.Context())); err != nil {
				t.Fatal(err)
			}
			values, _ := problems.Settings.Parse(fragment)
			if _, err := (figure.Print{}).File(problems.NewFigures(s, values).Sheet(values.Words("panels"))); err != nil {
				t.Fatal(err)
			}
			report := problems.NewReport(s)
			if calls > budget || report.Spent != calls || budget >= 70 && report.Solution == nil || budget == 100_000 && report.Radius == nil {
				t.Errorf("%s with %d: %d calls, and %+v", fragment, budget, calls, report)
			}
		}
	}
}

func TestABudgetDoesNotMakeAFastIterationSeemSlow(t *testing.T) {
	for fragment, want := range map[string]study.Counsel{
		"map=x-(x^3-2)/(3x^2)&x0=100&budget=60": study.KeepPlain, "map=x*x&x0=0.99999&budget=80": study.KeepPlain, "map=(x+2/x)/2&x0=1&budget=12": study.TooEarly,
	} {
		if advice := raced(t, fragment, "").Advice(); advice.Counsel != want {
			t.Errorf("%s: %s", fragment, advice)
		}
	}
}
