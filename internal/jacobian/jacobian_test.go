package jacobian

import (
	"context"
	"errors"
	"math"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/diagonal"
	"github.com/andersonlab/andersonlab/internal/iterate/reference"
	"gonum.org/v1/gonum/floats"
)

func spectrumAt(t *testing.T, q iterate.Map, x []float64) Spectrum {
	t.Helper()
	s, err := At(iterate.Drive(q), x).Spectrum(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// opaque hides that a map is affine, so that it is differenced.
func opaque(q iterate.Map) iterate.Map { return reference.Func(q.Apply) }

func TestRadiiMatchTheReference(t *testing.T) {
	for _, c := range reference.Cases() {
		for _, q := range []iterate.Map{c, opaque(c)} {
			s := spectrumAt(t, q, c.Solution)
			if math.Abs(s.Radius/c.Radius-1) > 1e-7 || s.Symmetric != (c.Bound != nil) || !s.Complete || !s.Settled || len(s.Eigenvalues)+len(s.Doubtful) != len(c.B) ||
				c.Split != "gauss-seidel" && s.Real != s.Symmetric {
				t.Errorf("%s, %s, as %T: %+v, want the radius %v", c.Matrix, c.Split, q, s, c.Radius)
			}
		}
	}
}

func TestDifferencesSuitTheScaleAndTheDomain(t *testing.T) {
	for name, c := range map[string]struct {
		q        func(float64) float64
		x, slope float64
	}{
		"ordinary":          {math.Cos, 0.7, -math.Sin(0.7)},
		"huge":              {func(x float64) float64 { return math.Sqrt(1e12 * x) }, 1e12, 0.5},
		"tiny":              {func(x float64) float64 { return math.Sqrt(1e-12 * x) }, 1e-12, 0.5},
		"almost zero":       {func(x float64) float64 { return math.Exp(x/2) - 1 }, 1e-13, 0.5},
		"flat":              {math.Cos, 0, 0},
		"defined above 0":   {func(x float64) float64 { return math.Exp(math.Sqrt(x) * math.Sqrt(x)) }, 0, 1},
		"defined below 0":   {func(x float64) float64 { return math.Exp(math.Sqrt(-x) * math.Sqrt(-x)) }, 0, -1},
		"Newton’s, squared": {func(x float64) float64 { return (x + 2/x) / 2 }, math.Sqrt2, 0},
	} {
		if s := spectrumAt(t, reference.Func(func(dst, x []float64) { dst[0] = c.q(x[0]) }), []float64{c.x}); math.Abs(s.Max-c.slope) > 1e-8 {
			t.Errorf("%s: the slope is %v, want %v", name, s.Max, c.slope)
		}
	}
}

func ring(n int, damping, mixing float64) reference.Affine {
	return reference.Affine{B: make([]float64, n), Product: func(dst, v []float64) {
		mean := floats.Sum(v) / float64(n)
		for i := range dst {
			dst[i] = damping*v[(i+1)%n] + mixing*mean
		}
	}}
}

func TestLargeSpectraMatchClosedForms(t *testing.T) {
	cosine := func(n float64) float64 { return math.Cos(math.Pi / (n + 1)) }
	for name, c := range map[string]struct {
		q                  iterate.Map
		n                  int
		radius             float64
		symmetric, settled bool
	}{
		"rod":                {reference.Rod(2000), 2000, cosine(2000), true, true},
		"differenced rod":    {opaque(reference.Rod(300)), 300, cosine(300), true, true},
		"zero":               {ring(200, 0, 0), 200, 0, true, true},
		"rank one":           {ring(200, 0, 0.7), 200, 0.7, true, true},
		"ring":               {ring(1000, 0.875, 0), 1000, 0.875, false, false},
		"mixed ring":         {ring(1000, 0.85, 0.05), 1000, 0.9, false, true},
		"Gauss–Seidel’s rod": {sweep(0.5, 0.5), 200, cosine(200) * cosine(200), false, true},
	} {
		s := spectrumAt(t, c.q, make([]float64, c.n))
		if math.Abs(s.Radius-c.radius) > 1e-8 || s.Symmetric != c.symmetric || s.Settled != c.settled || s.Complete {
			t.Errorf("%s: radius %v, want %v; symmetric %v, settled %v", name, s.Radius, c.radius, s.Symmetric, s.Settled)
		}
		if name == "rod" && math.Abs(s.Min+c.radius) > 1e-8 || name == "ring" && (s.Real || s.Min > -0.8) || name == "mixed ring" && (s.Real || s.Min > -0.75) {
			t.Errorf("%s: real %v, from %v", name, s.Real, s.Min)
		}
	}
}

func TestFailures(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, n := range []int{3, 200} {
		rod, x := reference.Rod(n), make([]float64, n)
		if _, err := At(iterate.Drive(reference.Func(func(dst, _ []float64) { dst[0] = math.NaN() })), x).Spectrum(t.Context()); !errors.Is(err, errNotFinite) {
			t.Errorf("n = %d: NaN gives the error %v", n, err)
		}
		if _, err := At(iterate.Drive(opaque(rod)), x).Spectrum(cancelled); !errors.Is(err, context.Canceled) {
			t.Errorf("n = %d: cancelling gives the error %v", n, err)
		}
		for name, c := range map[string]struct {
			q  iterate.Map
			f0 []float64
		}{"no residual": {rod, x}, "asymmetry": {ring(n, 0.5, 0), rod.B}, "the eigenvalue 1": {ring(n, 0, 1), rod.B}} {
			if _, _, err := At(iterate.Drive(c.q), x).Model(t.Context(), c.f0, 10); err == nil {
				t.Errorf("n = %d: there is a model despite %s", n, name)
			}
		}
	}
}

func evaluations(q iterate.Map, method iterate.Method, x0 []float64) int {
	run, _ := iterate.NewRun(iterate.Drive(q), method, x0, iterate.Goal{Relative: 1e-8, Evaluations: 50_000})
	for !run.Done() {
		run.Advance()
	}
	return run.Evaluations()
}

func TestTheModelRunsLikeTheRod(t *testing.T) {
	for _, n := range []int{30, 70} {
		rod, zero := reference.Rod(n), make([]float64, n)
		eig, x0, err := At(iterate.Drive(rod), zero).Model(t.Context(), rod.B, MaxModelSteps)
		if err != nil || len(eig) > n || floats.Max(x0) != 1 {
			t.Fatalf("%d points: the model is %v from %v (%v)", n, eig, x0, err)
		}
		for _, method := range []iterate.Method{methods.Plain{}, methods.Anderson{Depth: 1}} {
			if got, want := evaluations(diagonal.Map{Eigenvalues: eig}, method, x0), evaluations(rod, method, zero); got < want-3 || got > want+3 {
				t.Errorf("%d points: %s takes %d evaluations on the model, and %d on the rod", n, method.Name(), got, want)
			}
		}
	}
}

func TestTheModelKeepsOnlyWhatTheResidualExcites(t *testing.T) {
	q := diagonal.Map{Eigenvalues: []float64{0.5, -0.5, 0.5, 1}}
	eig, x0, err := At(iterate.Drive(q), make([]float64, 4)).Model(t.Context(), []float64{3, 3, -4, 0}, 24)
	if err != nil || !floats.Equal(eig, []float64{-0.5, 0.5}) || !floats.Equal(x0, []float64{0.2, 1}) {
		t.Errorf("the model is %v from %v (%v)", eig, x0, err)
	}
}
