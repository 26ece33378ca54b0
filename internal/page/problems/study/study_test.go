package study_test

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate"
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
	if err := errors.Join(s.Race(t.Context()), s.FindLink(t.Context())); err != nil {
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
	exceptions := map[string]map[string]iterate.Ending{
		"heat":      {},
		"logistic":  {"gmres": iterate.Refused},
		"em":        {"gmres": iterate.Refused, "momentum": iterate.Stalled},
		"sinkhorn":  {"gmres": iterate.Refused, "aafull": iterate.Stalled},
		"pagerank":  {"chebyshev": iterate.Refused, "momentum": iterate.Refused},
		"hequation": {"gmres": iterate.Refused},
		"magnets":   {"gmres": iterate.Refused},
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
				want = iterate.Converged
			}
			if lane.Ending() != want || (lane.Remark() != "") != exceptional {
				t.Errorf("%s, %s: %s (%s), want %s", p.Key, lane.Key, lane.Ending(), lane.Remark(), want)
			} else if !exceptional {
				x, qx := lane.Run.X, make([]float64, len(s.Start))
				s.Driver.Map.Apply(qx, x)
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
		ending   iterate.Ending
		remark   string
	}{
		{"map=cos(x)&methods=plain", iterate.Converged, ""},
		{"map=cos(x)&methods=gmres", iterate.Refused, "does not apply: it needs an affine map, q(x) = Wx + b"},
		{"map=x^2&x0=0.9&methods=aa1", iterate.Elsewhere, "stops at another point, 1, which is not the solution"},
		{"map=0.9x&evaluations=11&methods=plain", iterate.Slow, "runs out of evaluations, with the residual at 0.349 of its start"},
		{"map=0.999999x&methods=plain", iterate.Slow, "runs out of evaluations, with the residual at 0.995 of its start"},
		{"map=-x&methods=plain", iterate.Stalled, "stalls, with the residual at 1 of its start"},
		{"map=x+1&methods=aa1", iterate.Stalled, "stalls, with the residual at 1 of its start"},
		{"map=2x&methods=plain", iterate.Diverged, "diverges"},
		{"map=2x&evaluations=10&methods=plain", iterate.Diverged, "seems to diverge: it runs out of evaluations with the residual at 512 of its start"},
		{"map=sin(x)&methods=momentum", iterate.Diverged, "diverges; the eigenvalues that it was told are only estimates"},
		{"map=log(x)&methods=plain", iterate.NotFinite, "breaks down: it reaches a point where the map has no finite value"},
	} {
		if lane := raced(t, c.fragment, "").Lanes[0]; lane.Ending() != c.ending || lane.Remark() != c.remark {
			t.Errorf("%s: %s, %q", c.fragment, lane.Ending(), lane.Remark())
		}
	}
	if got := raced(t, "map=3.9x(1-x)", "").Plain.Ending(); got != iterate.Stalled {
		t.Error("a chaotic run is called", got)
	}
	if lanes := prepared(t, "methods=plain,chebyshev", "").Lanes; lanes[0].Ending() != iterate.Running || lanes[1].Ending() != iterate.Waiting {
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
	if lane.Ending() != iterate.OutOfMemory || 8*n*lane.Run.Evaluations() > 128<<20 {
		t.Error(lane.Ending(), "after", lane.Run.Evaluations())
	}
}

func TestTheSolutionIsWhereASlowPlainRunIsHeading(t *testing.T) {
	const problem = "problem=hequation&albedo=0.9999"
	plain := raced(t, problem+"&methods=plain", "").Plain
	for _, list := range []string{"aa3", "aa5,aa3,aa1"} {
		s := raced(t, problem+"&evaluations=100&methods="+list, "")
		if !plain.Run.Converged() || s.Plain.Ending() != iterate.Slow || !floats.EqualApprox(s.Solution, plain.Run.X, 1e-6) || s.Lanes[0].Ending() != iterate.Elsewhere {
			t.Errorf("%s: plain is %s, and the first lane %s", list, s.Plain.Ending(), s.Lanes[0].Ending())
		}
	}
}

func TestMedianCountsAFailureAsTheSlowest(t *testing.T) {
	d := study.Depth{Evaluations: []int{30, 2, 10, 3, 20}, Endings: []iterate.Ending{iterate.Converged, iterate.NotFinite, iterate.Converged, iterate.Elsewhere, iterate.Converged}}
	if d.Median() != 30 || d.Successes() != 3 {
		t.Error(d.Median(), d.Successes())
	}
	if d.Endings[0] = iterate.Slow; d.Median() != 0 {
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

func TestTheLinkHasTheProblemsEndsAndTheRacesCountAtAnyDepth(t *testing.T) {
	const n = 300
	random := rand.New(rand.NewPCG(3, 3))
	var text strings.Builder
	fmt.Fprintf(&text, "%%%%MatrixMarket matrix coordinate real symmetric\n%d %d %d\n", n, n, 2*n-1)
	for i := 1; i <= n; i++ {
		if fmt.Fprintln(&text, i, i, 0.9*random.Float64()-0.25); i > 1 {
			fmt.Fprintln(&text, i, i-1, 0.2*random.Float64())
		}
	}
	for _, method := range []string{"aa1", "aa3", "aa5", "restart4", "aafull"} {
		s := raced(t, "methods=plain,"+method, text.String())
		setup, wrong := linear.Open(linear.Settings, s.Link)
		model, race := linear.Solve(setup.Problem()), s.AA.Trace().Evaluations()
		if len(wrong) > 0 || race < 30 || model.Evaluations() != race || model.Name() != s.AA.Method.Name() {
			t.Errorf("%s takes %d evaluations, and the link's %s takes %d (%v)", method, race, model.Name(), model.Evaluations(), wrong)
		}
		if low, high := slices.Min(model.Eigenvalues), slices.Max(model.Eigenvalues); low != s.Spectrum.Min || high != s.Spectrum.Max {
			t.Errorf("%s: the link's ends are %v and %v, and the spectrum is %+v", method, low, high, s.Spectrum)
		}
	}
}

func TestALinkThatRunsOtherwiseGivesBothCounts(t *testing.T) {
	s := raced(t, "problem=magnets&x0=3,0.2&methods=plain,aa1", "")
	setup, _ := linear.Open(linear.Settings, s.Link)
	want := fmt.Sprintf("needs %d evaluations, and here AA(1) needs %d, since the race is not linear", linear.Solve(setup.Problem()).Evaluations(), s.AA.Trace().Evaluations())
	if !strings.Contains(s.AboutLink(), want) {
		t.Errorf("%q does not say %q", s.AboutLink(), want)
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
