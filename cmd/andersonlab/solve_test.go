package main

import (
	"encoding/json"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate/reference"
	"gonum.org/v1/gonum/floats"
)

type solveReport struct {
	Solution      []float64
	Radius, Bound *float64
	Methods       []struct {
		Key         string
		Evaluations int
		Converged   bool
		Residuals   []float64
	}
}

func solved(t *testing.T, args ...string) (report solveReport, err error) {
	t.Helper()
	text, err := output(t, append([]string{"solve", "--json"}, args...)...)
	if invalid := json.Unmarshal([]byte(text), &report); invalid != nil {
		t.Fatal(args, invalid, err)
	}
	return report, err
}

func TestSolveMatchesSixtyDigitReference(t *testing.T) {
	const folder = "../../internal/iterate/reference/testdata/"
	near := func(got, want float64) bool { return math.Abs(got-want) <= 1e-7*want }
	for _, c := range reference.Cases() {
		for key, want := range c.Residuals {
			name := c.Matrix + ", " + c.Split + ", " + key
			got, err := solved(t, "--matrix", folder+c.Matrix, "--rhs", folder+c.RHS, "split="+c.Split+"&methods="+key)
			if err != nil || floats.Distance(got.Solution, c.Solution, 2) > 1e-7*floats.Norm(c.Solution, 2) {
				t.Fatal(name, err, got.Solution)
			}
			if !near(*got.Radius, c.Radius) || (got.Bound == nil) != (c.Bound == nil) || c.Bound != nil && !near(*got.Bound, *c.Bound) {
				t.Error(name, "radius", *got.Radius, "bound", got.Bound)
			}
			if residuals := got.Methods[0].Residuals[:len(want)]; !floats.EqualFunc(residuals, want, near) {
				t.Error(name, residuals, want)
			}
		}
	}
}

func TestSolveMatchesKelleysNearlySingularPair(t *testing.T) {
	got, err := solved(t, "map=cos((x+y)/2);cos((x+y)/2)+1e-8sin(x^2)&x0=1&methods=aa2")
	want := []float64{0.650111, 0.448661, 0.026148, 0.0725389, 0.000153107}
	if err != nil || !floats.EqualFunc(got.Methods[0].Residuals[:5], want, func(a, b float64) bool { return math.Abs(a/b-1) < 2e-5 }) {
		t.Error(got.Methods, err)
	}
}

func TestSolvePrintsARaceThatNoMethodWins(t *testing.T) {
	for _, fragment := range []string{"map=x+1&evaluations=20", "map=log(x)", "map=exp(x)&evaluations=20", "map=2x&methods=plain", "map=cos(x)&methods=gmres"} {
		got, err := solved(t, "--depths", fragment)
		if err == nil || len(got.Methods) == 0 {
			t.Error(fragment, got, err)
		}
		for _, method := range got.Methods {
			if method.Converged || method.Evaluations != len(method.Residuals) {
				t.Error(fragment, method)
			}
		}
	}
}

func TestSolveFormats(t *testing.T) {
	for flag, want := range map[string]string{"--csv": "evaluation,plain,aa1,residual_kind,settings\n1,1,1,absolute,problems.html#problem=matrix&methods=plain%2Caa1\n2,0.5,0.5,absolute,\n3,0.25,0,absolute,\n4,0.125,,absolute,\n", "--svg": "</svg>", "--depths": "solution  2\n"} {
		var text strings.Builder
		err := run(t.Context(), []string{"solve", flag, "--matrix", "-", "methods=plain,aa1"}, strings.NewReader("0.5"), &text, io.Discard)
		if err != nil || !strings.Contains(text.String(), want) {
			t.Errorf("%s: %v, %.300s", flag, err, text.String())
		}
	}
}

func TestSolveErrors(t *testing.T) {
	const ring = "../../internal/iterate/reference/testdata/ring.txt"
	for args, want := range map[string]string{
		"--json --csv":                        "choose one",
		"--rhs b.txt":                         "goes with --matrix",
		"problem=matrix":                      "a link holds no matrix",
		"problem=soup":                        "problem",
		"map=cos(x":                           "map: ",
		"map=log(x)&x0=-1":                    "no finite value at the start",
		"map=x/2&x0=1,2":                      "2 numbers and the problem has 1 unknown",
		"methods=newton":                      "newton",
		"--matrix absent":                     "absent",
		"--matrix solve.go":                   "solve.go: ",
		"--matrix - --rhs -":                  "only one",
		"--matrix " + ring + " map=x":         "leave them out",
		"--matrix " + ring + " --rhs " + ring: "rhs: ",
	} {
		if text, err := output(t, strings.Fields("solve "+args)...); err == nil || !strings.Contains(err.Error(), want) || text != "" {
			t.Errorf("%s: %v, %q", args, err, text)
		}
	}
}
