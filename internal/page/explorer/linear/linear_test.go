package linear

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/settings"
	"gonum.org/v1/gonum/floats"
)

func open(t *testing.T, fragment string) Setup {
	t.Helper()
	setup, problems := Open(Settings, fragment)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return setup
}

func solve(t *testing.T, fragment string) *Run { return Solve(open(t, fragment).Problem()) }

func TestSetupKeepsItsSettingsConsistent(t *testing.T) {
	for _, c := range []struct {
		from, change, want string
		push               bool
	}{
		{"", "lmin=0.7&lmax=0.1", "lmin=0.1&lmax=0.7", false},
		{"", "lmin=0.9", "lmin=0.8&lmax=0.9", false},
		{"", "lmin=0.9", "lmin=0.9&lmax=0.9", true},
		{"", "lmax=-0.5", "lmin=-0.5&lmax=-0.5", true},
		{"", "eig=0.5,0,0.25&lmin=-0.9", "eig=0.5,0,0.25", false},
		{"eig=0.5,0,0.25", "lmin=-0.5", "eig=0.5,-0.5,0", true},
		{"eig=0.5,0,0.25", "eig=0.5,0,0.25&lmax=0.1", "eig=0.1,0,0.05", false},
		{"eig=0.5", "lmin=0.2", "eig=0.2", true},
		{"eig=0.5", "lmax=0.7", "eig=0.7", true},
		{"eig=0.5,0,0.25&x0=1,2,3", "eig=", "lmin=0&lmax=0.5", false},
	} {
		setup, changes := open(t, c.from), settings.Split(c.change)
		if c.push {
			changes = setup.Pushing(changes)
		}
		if next, problems := setup.With(changes); next.Fragment() != c.want || len(problems) > 0 {
			t.Errorf("%q after %q is %q (%v), want %q", c.from, c.change, next.Fragment(), problems, c.want)
		}
	}
}

func TestSqueezingASpectrumLosesNothing(t *testing.T) {
	setup, _ := open(t, "eig=0.1,0.5,0.2").With(settings.Changes{"lmin": "0.5"})
	if setup, _ = setup.With(settings.Changes{"lmin": "0.1"}); setup.Fragment() != "eig=0.1,0.5,0.2" {
		t.Error(setup.Fragment())
	}
}

func TestAStartOfTheWrongLengthIsAProblem(t *testing.T) {
	setup, problems := Open(Settings, "x0=1,2,3")
	if len(problems) != 1 || problems[0].Key != "x0" || !slices.Equal(setup.Problem().Start, []float64{0.2, 1}) {
		t.Error(problems, setup.Problem().Start)
	}
}

func TestTheDefaultStartThatLinksRelyOnHasNotChanged(t *testing.T) {
	if start := open(t, "eig=0,0,0,0").Problem().Start; !slices.Equal(start, []float64{-0.881, -1.309, 2.204, 0.313}) {
		t.Error(start)
	}
}

func TestDegenerateRuns(t *testing.T) {
	for fragment, want := range map[string]struct {
		last     int
		observed float64
	}{
		"x0=0,0":                            {0, 0},
		"lmin=0&lmax=0":                     {1, 0},
		"lmin=0.5&lmax=0.5":                 {2, 0},
		"x0=0,1":                            {2, 0},
		"eig=0.3":                           {2, 0},
		"m=0&x0=0,1":                        {124, 0.8},
		"m=0&x0=0,1&damping=0.5":            {263, 0.9},
		"m=0&lmin=-0.999&lmax=0.999":        {500, 0.999},
		"lmin=-0.6&lmax=0.6&x0=0.125,1":     {55, 0.6},
		"lmin=-0.6&lmax=0.6&x0=1e199,8e199": {55, 0.6},
	} {
		run := solve(t, fragment)
		if run.Last() != want.last || !(math.Abs(run.Rate()-want.observed) < 1e-6) {
			t.Errorf("%s: %d steps at %g, want %+v", fragment, run.Last(), run.Rate(), want)
		}
		if cutShort := strings.Contains(claim.Join(run.Remarks()), "cut short"); cutShort != (want.last == 500) {
			t.Errorf("%s: remarks %q", fragment, run.Remarks())
		}
	}
}

func offCircle(run *Run, k int) float64 {
	q, s := run.Steps[k].Frame.Q, run.Circle()
	return math.Abs(math.Hypot(q.X-s.Center().X, q.Y-s.Center().Y) - s.Radius())
}

func TestTheorem6QSettlesOntoTheCircle(t *testing.T) {
	run := solve(t, "lmin=-0.2&lmax=0.5&bend=1&x0=1.5,2.5")
	if first, last := offCircle(run, 2), offCircle(run, run.Last()); first < 0.02 || last > 1e-6 || run.Coverage() != InTheLimit {
		t.Errorf("Q begins %g and ends %g from the circle", first, last)
	}
	if want := -0.2*1.5 + 0.5*2.25/9.5; math.Abs(run.X(1)[0]-want) > 1e-15 {
		t.Errorf("x₁ begins with %v, want %v", run.X(1)[0], want)
	}
}

func TestDampingMovesTheCircle(t *testing.T) {
	run := solve(t, "damping=0.5")
	if s := run.Spectrum(); math.Abs(s.Min-0.3) > 1e-15 || math.Abs(s.Max-0.9) > 1e-15 || !run.Steps[5].Framed || offCircle(run, 5) > 1e-9 {
		t.Errorf("the circle is %+v, and Q₅ is %g from it", s, offCircle(run, 5))
	}
}

func TestCoverageNamesWhatVoidsTheBound(t *testing.T) {
	for fragment, want := range map[string]string{"m=0": "depth 0", "restart=1": "restart", "cap=1": "cap", "cap=100": "", "m=full&restart=1": ""} {
		run := solve(t, fragment)
		if remarks := claim.Join(run.Remarks()); (run.Coverage() == NotCovered) != (want != "") || !strings.Contains(remarks, want) {
			t.Errorf("%s: coverage %d, remarks %q", fragment, run.Coverage(), remarks)
		}
	}
	if !slices.ContainsFunc(solve(t, "cap=1.2").Steps, func(s Step) bool { return s.Frame.P.Y > 1.01 }) {
		t.Error("an active cap never lifts P above the line")
	}
}

func TestPlainAndSweepAgreeWithTheSolver(t *testing.T) {
	for _, fragment := range []string{"", "m=0", "restart=1", "damping=0.6", "lmin=-0.7&lmax=0.2", "cap=1.2", "bend=1", "m=3&bend=1", "eig=0.1,0.6,-0.3", "eig=0.4&bend=1"} {
		problem := open(t, fragment).Problem()
		var sweep Sweep
		for sweep.Begin(problem); !sweep.Done(); {
			sweep.Advance()
		}
		disagreeing, count := 0, 0
		for degrees, rate := range sweep.Rates {
			turned := problem
			turned.Start = problem.Turned(degrees)
			if count++; math.Abs(Solve(turned).Rate()-rate) > 1e-3 {
				disagreeing++
			}
		}
		if count != 361 || disagreeing > 3 { // a few starts are chaotic, and rounding decides them
			t.Errorf("%q: %d of %d directions disagree", fragment, disagreeing, count)
		}

		var plain Plain
		for plain.Begin(problem); !plain.Done(); {
			plain.Advance()
		}
		problem.Depth = 0
		if want := Solve(problem); plain.Last() != want.Last() || math.Abs(plain.Relative(20)/want.Relative(20)-1) > 1e-9 {
			t.Errorf("%q: the plain iteration takes %d steps, want %d", fragment, plain.Last(), want.Last())
		}
	}
}

func TestReplayingAScriptGivesTheSameRun(t *testing.T) {
	want := solve(t, "eig=0.95,0.9,0.5,-0.4,0.1&m=3&cap=2")
	var run Run
	run.Begin(want.Problem)
	run.Advance()
	run.Replay(want.Script())
	for !run.Done() {
		run.Advance()
	}
	if !run.Converged() || !reflect.DeepEqual(run.Steps, want.Steps) || !floats.Equal(run.X(run.Last()), want.X(want.Last())) || run.CapSteps != want.CapSteps {
		t.Errorf("the replay has %d steps, and the run %d", run.Last(), want.Last())
	}
}

func TestEveryDrawnFrameIsTrue(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for trial := range 400 {
		p := Problem{Options: Options{Anderson: methods.Anderson{Depth: 1 + trial%6, Damping: 1}, StepLimit: 500, Tolerance: 1e-12}}
		middle, spread := 1.2*rng.Float64()-0.6, 0.39*math.Pow10(-rng.IntN(3))
		for range 2 + rng.IntN(10) {
			p.Eigenvalues, p.Start = append(p.Eigenvalues, middle+spread*(2*rng.Float64()-1)), append(p.Start, rng.NormFloat64())
		}
		s := p.Spectrum()
		for k, step := range Solve(p).Steps {
			if f := step.Frame; step.Framed && (math.Abs(f.P.Y-1) > 1e-3 || math.Hypot(f.Q.X, f.Q.Y-s.Center()) > s.Radius()+1e-3) {
				t.Fatalf("trial %d, step %d: %+v", trial, k, f)
			}
		}
	}
}

func TestTightPresetComesCloseToTheBound(t *testing.T) {
	tight := Presets[slices.IndexFunc(Presets, func(p Preset) bool { return p.Name == "tight" })]
	for _, fragment := range []string{"", "lmin=-0.9&lmax=0.3", "eig=-0.07,0.62,-0.55,-0.6,0.15", "m=3&cap=1&damping=0.8", "lmin=0.3&lmax=0.3", "eig=0.3"} {
		setup, _ := tight.Apply(open(t, fragment))
		run := solve(t, setup.Fragment()) // by way of a link, which must keep enough digits
		if share := run.TwoStepRatio(setup.Int("k")) / run.Spectrum().TwoStepBound(); share < 0.8 || share > 1 {
			t.Errorf("%q: the ratio is %g of the bound", fragment, share)
		}
	}
}

// The sweep's own loop for AA(1) earns its place only while it is several times as fast.
func BenchmarkSweep(b *testing.B) {
	setup, _ := Open(Settings, "lmax=0.95")
	p := setup.Problem()
	b.Run("own loop", func(b *testing.B) {
		for b.Loop() {
			shallowRate(p)
		}
	})
	b.Run("common loop", func(b *testing.B) {
		for b.Loop() {
			for run := p.start(p.Anderson, nil); !run.Done(); {
				run.Advance()
			}
		}
	})
}

func TestEffortCountsTheMixAndSquaresACappedWindow(t *testing.T) {
	// In the plane, AA(1) mixes one point at its first step and two at each later one.
	for fragment, capped := range map[string]bool{"": false, "cap=1.2": true} {
		run := solve(t, fragment)
		if want := 2 + 4*(run.Last()-1) + 4*run.CapSteps; run.Effort != want || (run.CapSteps > 0) != capped {
			t.Errorf("%q: effort %d with %d capped steps, want %d", fragment, run.Effort, run.CapSteps, want)
		}
	}
}

func TestTheSlowDirectionHasTheLargestDampedEigenvalue(t *testing.T) {
	for fragment, want := range map[string]Plane{
		"eig=0.1,0.8,-0.4":             {1, 2, true},
		"eig=0.1,0.4,-0.8":             {2, 1, false},
		"eig=0.1,0.4,-0.8&damping=0.5": {1, 2, true},
		"eig=-0.5":                     {0, -1, true},
	} {
		if got := open(t, fragment).Problem().Plane(); got != want {
			t.Errorf("%s: %+v, want %+v", fragment, got, want)
		}
	}
}

func TestEachRemarkIsMadeOnlyWhereItHolds(t *testing.T) {
	for fragment, want := range map[string][]string{
		"":                            nil,
		"damping=0.5":                 {"With damping"},
		"bend=1":                      {"nonlinear map", "assumes a cap"},
		"bend=1&cap=1000":             {"nonlinear map"},
		"lmin=0":                      {"zero eigenvalue"},
		"lmin=-0.8":                   {"no gain"},
		"m=0&lmax=0.99999&steps=5000": {"cut short after 5000", "depth 0"},
		"steps=1":                     {"cut short after 1 step,"},
		"m=0&lmax=0.999":              {"cut short after 500", "depth 0"},
		"lmin=0&lmax=0.5&m=0":         {"depth 0"},
	} {
		if got := claim.Texts(solve(t, fragment).Remarks()); !slices.EqualFunc(got, want, strings.Contains) {
			t.Errorf("%q has the remarks %q, want %q", fragment, got, want)
		}
	}
}
