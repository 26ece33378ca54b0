package linear

import (
	"math"
	"testing"
)

func solved(t *testing.T, fragment string) *Run {
	t.Helper()
	setup, problems := Open(Settings, fragment)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return Solve(setup.Problem())
}

func TestEachResidualIsThePolynomialTimesTheFirst(t *testing.T) {
	for _, method := range []string{"m=0", "m=1", "m=3", "m=full", "m=2&restart=1", "m=2&cap=1.5", "m=2&damping=0.6"} {
		run := solved(t, "eig=-0.7,-0.1,0.3,0.8,0.95&x0=1,-2,0.5,3,1&"+method)
		for k, values := range run.Polynomials(append(run.Eigenvalues[:5:5], 1), min(run.Last(), 30)) {
			for i, first := range run.F(0) {
				if math.Abs(values[i]*first-run.F(k)[i]) > 1e-9 {
					t.Fatalf("%s: p_%d(%v) is %v, and the run leaves %v", method, k, run.Eigenvalues[i], values[i], run.F(k)[i]/first)
				}
			}
			if math.Abs(values[5]-1) > 1e-9 {
				t.Fatalf("%s: p_%d(1) is %v", method, k, values[5])
			}
		}
	}
}

func TestInOneVariableAA1IsTheSecantMethod(t *testing.T) {
	problem := solved(t, "bend=1").Alone(0.8, 2)
	run, q := Solve(problem), problem.ScalarMap()
	for k := 1; k < min(run.Last(), 5); k++ {
		a, b := run.X(k - 1)[0], run.X(k)[0]
		if want := b - (q(b)-b)*(b-a)/(q(b)-b-q(a)+a); math.Abs(run.X(k + 1)[0]-want) > 1e-12 {
			t.Errorf("x%d is %v, and the secant method gives %v", k+1, run.X(k + 1)[0], want)
		}
	}
	if run.Last() < 4 {
		t.Errorf("a bent map is solved in %d steps", run.Last())
	}
}
