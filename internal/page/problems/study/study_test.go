package study_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/gallery"
	"github.com/andersonlab/andersonlab/internal/matrix"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/problems"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"gonum.org/v1/gonum/floats"
)

func prepared(t *testing.T, fragment, matrixText string) *study.Study {
	t.Helper()
	values, wrong := problems.Settings.Parse(fragment)
	if len(wrong) > 0 {
		t.Fatal(fragment, wrong)
	}
	var files study.Files
	if matrixText != "" {
		values.Put("problem", study.Matrix)
		var err error
		if files.Matrix, err = matrix.Read(t.Context(), []byte(matrixText)); err != nil {
			t.Fatal(err)
		}
	}
	s, err := study.New(values, files)
	if err != nil {
		t.Fatal(fragment, err)
	}
	return s
}

func raced(t *testing.T, fragment, matrixText string) *study.Study {
	t.Helper()
	s := prepared(t, fragment, matrixText)
	if err := s.Race(t.Context()); err != nil {
		t.Fatal(fragment, err)
	}
	return s
}

// rod is the second difference of n points, in Matrix Market.
func rod(n int) string {
	var text strings.Builder
	fmt.Fprintf(&text, "%%%%MatrixMarket matrix coordinate real symmetric\n%d %d %d\n1 1 2\n", n, n, 2*n-1)
	for i := 2; i <= n; i++ {
		fmt.Fprintf(&text, "%d %d 2\n%d %d -1\n", i, i, i, i-1)
	}
	return text.String()
}

func TestEveryProblemAgainstEveryMethod(t *testing.T) {
	// The methods that do not reach the solution. The two that stall leap too far on a nonlinear map.
	exceptions := map[string]map[string]study.Ending{
		"heat":      {},
		"logistic":  {"gmres": study.Refused},
		"em":        {"gmres": study.Refused, "momentum": study.Stalled},
		"sinkhorn":  {"gmres": study.Refused, "aafull": study.Stalled},
		"pagerank":  {"chebyshev": study.Refused, "momentum": study.Refused},
		"hequation": {"gmres": study.Refused},
	}
	var keys []string
	for _, family := range methods.All {
		keys = append(keys, strings.Replace(family.Key, "N", "2", 1))
	}
	for _, p := range gallery.All {
		s := raced(t, "problem="+p.Key+"&methods="+strings.Join(keys, ","), "")
		if len(s.Lanes) != len(keys) || exceptions[p.Key] == nil {
			t.Fatalf("%s: %d lanes, exceptions %v", p.Key, len(s.Lanes), exceptions[p.Key])
		}
		for _, lane := range s.Lanes {
			want, exceptional := exceptions[p.Key][lane.Key]
			if !exceptional {
				want = study.Converged
			}
			if lane.Ending() != want || (lane.Remark() != "") != exceptional {
				t.Errorf("%s, %s: %s (%s), want %s", p.Key, lane.Key, lane.Ending(), lane.Remark(), want)
			} else if !exceptional {
				x, qx := lane.Run.X, make([]float64, len(s.Start))
				s.Map.Apply(qx, x)
				if floats.Distance(qx, x, 2) > 1.01e-10*lane.Run.Residuals[0] || floats.Distance(x, s.Solution, 2) > 1e-6*floats.Norm(x, 2) {
					t.Errorf("%s, %s: it did not stop at the solution", p.Key, lane.Key)
				}
			}
		}
	}
}

func TestEndings(t *testing.T) {
	for _, c := range []struct {
		fragment string
		ending   study.Ending
		remark   string
	}{
		{"map=cos(x)&methods=plain", study.Converged, ""},
		{"map=cos(x)&methods=gmres", study.Refused, "does not apply: it needs an affine map, q(x) = Wx + b"},
		{"map=x^2&x0=0.9&methods=aa1", study.Elsewhere, "reaches another fixed point, 1"},
		{"map=0.9x&evaluations=11&methods=plain", study.Slow, "runs out of evaluations, with the residual at 0.349 of its start"},
		{"map=0.999999x&methods=plain", study.Slow, "runs out of evaluations, with the residual at 0.995 of its start"},
		{"map=-x&methods=plain", study.Stalled, "stalls, with the residual at 1 of its start"},
		{"map=x+1&methods=aa1", study.Stalled, "stalls, with the residual at 1 of its start"},
		{"map=2x&methods=plain", study.Diverged, "diverges"},
		{"map=2x&evaluations=10&methods=plain", study.Diverged, "seems to diverge: it runs out of evaluations with the residual at 512 of its start"},
		{"map=sin(x)&methods=momentum", study.Diverged, "diverges; the eigenvalues that it was told are only estimates"},
		{"map=log(x)&methods=plain", study.BrokeDown, "breaks down: it reaches a point where the map has no finite value"},
	} {
		if lane := raced(t, c.fragment, "").Lanes[0]; lane.Ending() != c.ending || lane.Remark() != c.remark {
			t.Errorf("%s: %s, %q", c.fragment, lane.Ending(), lane.Remark())
		}
	}
	if got := raced(t, "map=3.9x(1-x)", "").Plain.Ending(); got != study.Stalled {
		t.Error("a chaotic run is called", got)
	}
	if lanes := prepared(t, "methods=plain,chebyshev", "").Lanes; lanes[0].Ending() != study.Running || lanes[1].Ending() != study.Waiting {
		t.Error("before the race:", lanes[0].Ending(), lanes[1].Ending())
	}
}

func TestALaneStopsBeforeItFillsTheMemory(t *testing.T) {
	const n = 100_000
	s := prepared(t, "split=jacobi&methods=gmres", rod(n))
	lane := s.Lanes[0]
	for !lane.Run.Done() {
		lane.Run.Advance()
	}
	if lane.Ending() != study.OutOfMemory || 8*n*lane.Run.Evaluations() > 128<<20 {
		t.Error(lane.Ending(), "after", lane.Run.Evaluations())
	}
}

func TestTheSolutionIsWhereASlowPlainRunIsHeading(t *testing.T) {
	const problem = "problem=hequation&albedo=0.9999"
	plain := raced(t, problem+"&methods=plain", "").Plain
	for _, list := range []string{"aa3", "aa5,aa3,aa1"} {
		s := raced(t, problem+"&evaluations=100&methods="+list, "")
		if !plain.Run.Converged() || s.Plain.Ending() != study.Slow || !floats.EqualApprox(s.Solution, plain.Run.X, 1e-6) || s.Lanes[0].Ending() != study.Elsewhere {
			t.Errorf("%s: plain is %s, and the first lane %s", list, s.Plain.Ending(), s.Lanes[0].Ending())
		}
	}
}

func TestAdvice(t *testing.T) {
	for _, c := range []struct {
		fragment, matrix string
		counsel          study.Counsel
		words            string
	}{
		// 0.5³⁴ is the first power under 1e-10, and AA(1) solves a scalar affine map in two steps.
		{"map=x/2", "", study.Gains, "Use depth 1: it typically takes 3 evaluations against the plain iteration’s 35, so AA is 11.7 times as fast."},
		{"map=x/2&x0=0", "", study.Gains, "3 evaluations against the plain iteration’s 35"},
		{"map=x;y/2+1", "", study.Gains, "3 evaluations against the plain iteration’s 35"},
		{"map=2x", "", study.Rescues, "Use depth 1: it typically takes 3 evaluations, where from most starts the plain iteration diverges."},
		{"map=y;-x", "", study.Rescues, "Use depth 2: it typically takes 4 evaluations, where from most starts the plain iteration stalls."},
		{"map=0.9x&evaluations=50", "", study.Rescues, "needs more than 50"},
		{"map=3", "", study.GainsLittle, "takes 2 evaluations against the plain iteration’s 2."},
		{"map=x", "", study.GainsLittle, "takes 1 evaluation against the plain iteration’s 1."},
		{"map=x^2&x0=0", "", study.GainsLittle, "will not help"},
		{"map=x^2&x0=0.9", "", study.OnlyPlain, "no depth tried reaches the solution"},
		{"map=x+1&evaluations=50", "", study.NoneConverges, "within 50 evaluations"},
		{"map=x-sin(1000x)/1000&x0=0", "", study.NoneConverges, "reaches another fixed point"},
		// The right-hand side is symmetric, so it has 50 of the 100 eigenvectors.
		{"problem=heat", "", study.Gains, "Use depth 20 among windows up to 20, the deepest tried: it typically takes"},
		// On 30 unknowns, full memory needs 30 steps after the first, and one more evaluation to see it.
		{"problem=heat", "", study.Gains, " and full memory took only 32."},
		{"split=jacobi&evaluations=120", rod(100), study.OnlyDeeper, "AA(∞) takes 52."},
	} {
		s := raced(t, c.fragment, c.matrix)
		if early := s.Advice(); early.Counsel != study.NoAdvice || early.String() != "" {
			t.Errorf("%s: before the sweep, %q", c.fragment, early)
		}
		if err := s.Sweep(t.Context()); err != nil {
			t.Fatal(err)
		}
		if a := s.Advice(); a.Counsel != c.counsel || !strings.Contains(a.String(), c.words) {
			t.Errorf("%s: counsel %d, %q", c.fragment, a.Counsel, a)
		}
	}
}

func TestMedianCountsAFailureAsTheSlowest(t *testing.T) {
	d := study.Depth{Evaluations: []int{30, 2, 10, 3, 20}, Endings: []study.Ending{study.Converged, study.BrokeDown, study.Converged, study.Elsewhere, study.Converged}}
	if d.Median() != 30 || d.Successes() != 3 {
		t.Error(d.Median(), d.Successes())
	}
	if d.Endings[0] = study.Slow; d.Median() != 0 {
		t.Error("two of five give the median", d.Median())
	}
}

func TestVerdicts(t *testing.T) {
	for _, c := range []struct {
		fragment, matrix string
		coverage         study.Coverage
		words            string
	}{
		{"map=x/2", "", study.EveryStep, "at most 0.408, against the plain iteration’s 0.500"}, // √(w · w/(2 − w))
		{"problem=heat", "", study.EveryStep, "Proposition 3"},
		{"map=cos(x)", "", study.InTheLimit, "plain iteration’s 0.674"}, // sin 0.739085
		{"problem=logistic&looseness=4&tolerance=1e-4&methods=plain", "", study.InTheLimit, "Theorem 6"},
		{"map=sin(x)", "", study.Borderline, "cannot be told from 1"},
		{"map=sin(x)&tolerance=1e-4", "", study.Borderline, "cannot be told from 1"},
		{"map=x-x^2&tolerance=1e-6", "", study.Borderline, "cannot be told from 1"},
		{"map=x+exp(-x)", "", study.Borderline, "or that there is one"},
		{"map=3.9x(1-x)", "", study.NotContracting, "not under 1"},
		{"split=jacobi", "1 1\n1 1", study.NotContracting, "not under 1"},
		{"map=y/2;-x/2", "", study.NotSymmetric, "complex"},
		{"map=x/2+y;y/3", "", study.NotSymmetric, "real"},
		{"map=abs(x)/2", "", study.NoJacobian, "no derivative"},
		{"map=sqrt(x)&x0=0", "", study.NoJacobian, "no derivative"},
		{"map=1e-9*cos(1e9x)&x0=1e-9", "", study.InTheLimit, "0.674"},
		{"map=log(x)", "", study.NoSolution, "no Jacobian"},
		{"split=jacobi&evaluations=10", rod(10_000), study.EveryStep, "may apply"},
	} {
		s := raced(t, c.fragment, c.matrix)
		if s.Coverage() != c.coverage || !strings.Contains(s.Verdict(), c.words) {
			t.Errorf("%s: coverage %d, %q", c.fragment, s.Coverage(), s.Verdict())
		}
		if _, applies := s.Circle(); c.coverage < study.EveryStep && (applies || s.Link != "" && c.coverage != study.NotSymmetric) {
			t.Errorf("%s has a circle or a link", c.fragment)
		}
	}
}

func TestTheLinkOpensTheSameRunInTheExplorer(t *testing.T) {
	if study.ExplorerEigenvalue != linear.MaxEigenvalue || study.ExplorerSteps != linear.MaxSteps || study.ExplorerSkew != linear.Settings.Field("skew").Max {
		t.Error("the copies of the explorer's limits are out of date")
	}
	for _, fragment := range []string{
		"points=30", "points=70", "points=10&sweep=weighted", "map=0.5x+0.2y+1;0.2x-0.3y",
		"map=0.5x+0.7y+1;-0.2x-0.3y", "map=-0.6x+0.1y;0.8x+0.4y-2&x0=3,1", "map=0.9y+1;-0.9x", "map=0.3x-1.1y;1.1x+0.3y-1",
	} {
		s := raced(t, fragment+"&methods=plain,aa1", "")
		for depth, lane := range s.Lanes {
			setup, wrong := linear.Open(linear.Settings, fmt.Sprintf("%s&m=%d", s.Link, depth))
			if s.Link == "" || len(wrong) > 0 {
				t.Fatal(fragment, s.Link, wrong)
			}
			model, race := linear.Solve(setup.Problem()), lane.Trace()
			if race.Converged() && model.Evaluations() < race.Evaluations()*9/10 {
				t.Fatalf("%s, %s: %d evaluations for the race's %d", fragment, lane.Key, model.Evaluations(), race.Evaluations())
			}
			for k := 0; k < min(race.Evaluations(), 100) && race.Relative(k) > 1e-6; k++ {
				if math.Abs(model.Relative(k)/race.Relative(k)-1) > 1e-3 {
					t.Fatalf("%s, %s, step %d: %g for the race's %g", fragment, lane.Key, k, model.Relative(k), race.Relative(k))
				}
			}
		}
	}
}

func TestAPlanarMapBeyondTheExplorerSaysWhyItHasNoLink(t *testing.T) {
	for fragment, want := range map[string]string{
		"map=x/2+2y+1;y/2+1":            "−0.5 and 1.5.", // [[½, 1], [1, ½]] has the eigenvalues ½ ± 1
		"map=x/2-100.2y+1;100.2x+y/2":   "up to 100, and this matrix has 100.2.",
		"map=0.999996x-0.3y+1;0.3x+y/2": "±0.99999. Here they are 0.5 and 0.999996.",
	} {
		if s := raced(t, fragment, ""); s.Link != "" || !strings.Contains(s.AboutLink(), want) {
			t.Errorf("%s links to %q: %s", fragment, s.Link, s.AboutLink())
		}
	}
}

func TestAdviceCitesOnlyLanesThatRacedAndClearlyDiffer(t *testing.T) {
	for fragment, want := range map[string]string{
		"problem=heat&methods=plain,aa20":        "",
		"problem=heat&methods=plain,aa20,aafull": "full memory took only 32.",
		"problem=sinkhorn&methods=plain,aafull":  "", // it stalls
		"map=x/2":                                "",
	} {
		s := raced(t, fragment, "")
		if err := s.Sweep(t.Context()); err != nil {
			t.Fatal(err)
		}
		if _, got, _ := strings.Cut(s.Advice().String(), " In the race, "); got != want {
			t.Errorf("%s: %s", fragment, s.Advice())
		}
	}
}
