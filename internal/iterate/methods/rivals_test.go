package methods

import (
	"math"
	"runtime"
	"slices"
	"testing"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/gallery"
	"github.com/andersonlab/andersonlab/internal/iterate/reference"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// finish returns a finished run, and every point that it evaluated.
func finish(t *testing.T, q iterate.Map, method iterate.Method, x0 []float64, evaluations int) (*iterate.Run, [][]float64) {
	t.Helper()
	run, err := iterate.NewRun(iterate.Drive(q), method, x0, iterate.Goal{Relative: 1e-10, Evaluations: evaluations})
	if err != nil {
		t.Fatal(err)
	}
	var points [][]float64
	run.Watch = func(r *iterate.Run) { points = append(points, slices.Clone(r.X)) }
	for !run.Done() {
		run.Advance()
	}
	return run, points
}

func spectrumOf(q reference.Affine) geometry.Spectrum {
	n := len(q.B)
	w := mat.NewSymDense(n, nil)
	for j := range n {
		unit := make([]float64, n)
		unit[j] = 1
		q.Linear(w.RawSymmetric().Data[j*n:][:n], unit)
	}
	var eigen mat.EigenSym
	eigen.Factorize(w, false)
	return geometry.Spectrum{Min: eigen.Values(nil)[0], Max: eigen.Values(nil)[n-1]}
}

func TestResidualsMatchTheReference(t *testing.T) {
	for _, c := range reference.Cases() {
		for key, want := range c.Residuals {
			method, _ := Named(key)
			if told, ok := method.(Told); ok {
				method = told.Tell(spectrumOf(c.Affine))
			}
			run, _ := finish(t, c, method, make([]float64, len(c.B)), 1000)
			if !floats.EqualFunc(run.Residuals[:len(want)], want, func(a, b float64) bool { return math.Abs(a/b-1) < 1e-7 }) {
				t.Errorf("%s, %s, %s: residuals %v, want %v", c.Matrix, c.Split, key, run.Residuals[:len(want)], want)
			}
			if !run.Converged() || !floats.EqualApprox(run.X, c.Solution, 1e-7) {
				t.Errorf("%s, %s, %s: %s at %v", c.Matrix, c.Split, key, run.Ending, run.X)
			}
		}
	}
}

func TestFullMemoryIsOnePlainStepAheadOfGMRES(t *testing.T) {
	for _, c := range reference.Cases() {
		x0, image := slices.Repeat([]float64{0.5}, len(c.B)), make([]float64, len(c.B))
		_, gmres := finish(t, c, GMRES{}, x0, 9)
		_, anderson := finish(t, c, Anderson{Depth: anderson.FullMemory}, x0, 10)
		for k, x := range gmres {
			if c.Apply(image, x); !floats.EqualApprox(image, anderson[k+1], 1e-9) {
				t.Errorf("%s, %s: they part at step %d", c.Matrix, c.Split, k)
			}
		}
	}
}

func TestGMRESOnAwkwardMatrices(t *testing.T) {
	dense := func(b []float64, w ...float64) reference.Affine {
		return reference.Dense(mat.NewDense(len(b), len(b), w), b)
	}
	insulated := reference.Affine{B: reference.Rod(40).B, Product: func(dst, v []float64) {
		reference.Rod(40).Product(dst, v)
		dst[0], dst[39] = dst[0]+v[0]/2, dst[39]+v[39]/2
	}}
	for name, c := range map[string]struct {
		q           reference.Affine
		evaluations int // 0 if there is no solution
	}{
		"W = 0":                     {dense([]float64{1, 2}, 0, 0, 0, 0), 2},
		"stagnant until the end":    {dense([]float64{1, 0, 0}, 1, 0, -1, -1, 1, 0, 0, -1, 1), 4},
		"expanding":                 {dense([]float64{1, 1}, 3, 1, 0, -5), 3},
		"singular, with solutions":  {dense([]float64{0, 1}, 1, 0, 0, 0.5), 2},
		"W = I":                     {dense([]float64{1, 2}, 1, 0, 0, 1), 0},
		"singular, with none":       {dense([]float64{1, 1}, 1, 0, 0, 0.3), 0},
		"a heated, insulated rod":   {insulated, 0},
		"a rod that takes n steps ": {reference.Rod(70), 71},
	} {
		run, _ := finish(t, c.q, GMRES{}, make([]float64, len(c.q.B)), 500)
		if run.Converged() != (c.evaluations > 0) || run.Converged() && run.Evaluations() != c.evaluations || !(floats.Max(run.Residuals) <= 1.01*run.Residuals[0]) || run.Ending == iterate.NotFinite {
			t.Errorf("%s: %s after %d evaluations, with residuals up to %g", name, run.Ending, run.Evaluations(), floats.Max(run.Residuals))
		}
	}
}

func TestRefusals(t *testing.T) {
	refusing := []iterate.Method{GMRES{}}
	for _, told := range []Told{Chebyshev{}, Momentum{}} {
		refusing = append(refusing, told, told.Tell(geometry.Spectrum{Max: 1}), told.Tell(geometry.Spectrum{Min: math.NaN()}))
	}
	for i, method := range refusing {
		if _, err := method.Start(iterate.Drive(reference.Func(nil)), []float64{1}); err == nil {
			t.Errorf("%d: %s starts", i, method.Name())
		}
	}
}

func TestToldMethodsReachTheOptimalRate(t *testing.T) {
	// The rate is (√κ − 1)/(√κ + 1), with κ = (1 − λmin)/(1 − λmax).
	for s, want := range map[geometry.Spectrum]float64{{Min: 0.5, Max: 0.5}: 0, {}: 0, {Min: -3, Max: 0.99}: 19.0 / 21, {Min: -1, Max: 0.98}: 9.0 / 11} {
		q := reference.Dense(mat.NewDiagDense(2, []float64{s.Min, s.Max}), []float64{1, 1})
		for _, told := range []Told{Chebyshev{}, Momentum{}} {
			if run, _ := finish(t, q, told.Tell(s), []float64{0, 0}, 1000); !run.Converged() || math.Abs(run.Rate()-want) > 0.04 {
				t.Errorf("%s on %v: %s at the rate %g, want %g", told.Name(), s, run.Ending, run.Rate(), want)
			}
		}
	}
}

func TestSQUAREMLimitsItsLeapsAndFallsBack(t *testing.T) {
	// On q(x) = 0.9x a leap multiplies x by (1 − t/10)², and t would like to be 10. The powers are of 0.9.
	power := func(k float64) float64 { return math.Pow(0.9, k) }
	shrink := reference.Func(func(dst, x []float64) { dst[0] = 0.9 * x[0] })
	leap := 0.36 * power(2)
	atLeap := func(instead float64) func(float64) float64 {
		return func(x float64) float64 {
			if math.Abs(x-leap) < 1e-9 {
				return instead
			}
			return x
		}
	}
	rise := func(by float64) func(float64) float64 {
		return func(x float64) float64 { return by * math.Floor(1.5-x) } // 0 above a half
	}
	onward, retreat := []float64{0.9 * leap, 0.81 * leap, 0}, []float64{power(4), power(5), 0.36 * power(4)}
	for name, c := range map[string]struct {
		q         iterate.Map
		afterLeap []float64
	}{
		"no merit":            {shrink, onward},
		"falling merit":       {guarded{shrink, math.Abs}, onward},
		"merit a little up":   {guarded{shrink, rise(0.9)}, onward},
		"merit far up":        {guarded{shrink, rise(1.1)}, append([]float64{0.9 * leap}, retreat...)},
		"no merit here":       {guarded{shrink, atLeap(math.NaN())}, retreat},
		"no image here":       {reference.Func(func(dst, x []float64) { dst[0] = 0.9 * atLeap(math.NaN())(x[0]) }), retreat},
		"large residual here": {reference.Func(func(dst, x []float64) { dst[0] = 0.9 * atLeap(3)(x[0]) }), retreat},
	} {
		want := append([]float64{1, power(1), power(2), power(3), leap}, c.afterLeap...)
		if _, points := finish(t, c.q, SQUAREM{}, []float64{1}, len(want)); !floats.EqualApprox(slices.Concat(points...), want, 1e-12) {
			t.Errorf("%s: the points are %v, want %v", name, points, want)
		}
	}
}

func TestSQUAREMKeepsUpWithRsBestSetting(t *testing.T) {
	// These are the fewest evaluations that SQUAREM 2021.1 takes with method = 1, 2 or 3 and step.min0 = 0 or 1.
	// Rounding decides the rod's: starts 1e-13 apart take R from 263 to 369.
	best := map[string]int{"heat": 369, "logistic": 39, "em": 68, "sinkhorn": 78, "pagerank": 104, "hequation": 24}
	for _, p := range gallery.All {
		defaults, _ := p.Settings.Parse("")
		q := p.New(defaults)
		if run, _ := finish(t, q, SQUAREM{}, q.Start(), best[p.Key]*5/4); !run.Converged() {
			t.Errorf("%s: %s after %d evaluations, and R takes %d", p.Key, run.Ending, run.Evaluations(), best[p.Key])
		}
	}
	cosine := reference.Func(func(dst, x []float64) { dst[0] = math.Cos(x[0]) })
	if run, _ := finish(t, cosine, SQUAREM{}, []float64{0.5}, 10); !run.Converged() {
		t.Errorf("cos x: %s after R’s 10 evaluations", run.Ending)
	}
}

func TestSQUAREMFindsNoFixedPointWhereThereIsNone(t *testing.T) {
	if run, _ := finish(t, reference.Func(func(dst, x []float64) { dst[0] = x[0] + 1 }), SQUAREM{}, []float64{0.1}, 1000); run.Converged() {
		t.Errorf("x + 1 converged at %v", run.X)
	}
}

func TestVectorsIsWhatAMethodAllocates(t *testing.T) {
	const n = 8192
	q, x0 := reference.Rod(n), make([]float64, n)
	for _, family := range All {
		for _, evaluations := range []int{2, 40} {
			method := family.New(5)
			if method == (Auto{}) { // which keeps to a limit of its own
				continue
			}
			if told, ok := method.(Told); ok {
				method = told.Tell(geometry.Spectrum{Min: -1, Max: 0.999})
			}
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			run, _ := iterate.NewRun(iterate.Drive(q), method, x0, iterate.Goal{Evaluations: 1e6, NormAlone: true})
			for range evaluations {
				run.Advance()
			}
			runtime.ReadMemStats(&after)
			want := 3
			if hoarder, ok := method.(Hoarder); ok {
				want = hoarder.Vectors(evaluations)
			}
			if got := int(after.TotalAlloc-before.TotalAlloc)/(8*n) - 3; got > want || got < want-8 {
				t.Errorf("%s holds %d vectors after %d evaluations, want about %d", method.Name(), got, evaluations, want)
			}
		}
	}
}
