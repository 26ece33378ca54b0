package geometry_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/geometry"
	"gonum.org/v1/gonum/floats"
)

// A step is what NewFrame needs of a run.
type step struct {
	y, f  []float64
	terms float64 // Σ |α_j| ‖f_j‖, which sets y's rounding error
}

func run(t *testing.T, eigenvalues, x0 []float64, depth int) []step {
	t.Helper()
	var steps []step
	var y []float64
	var terms float64
	observe := func(o accel.Observation) {
		steps = append(steps, step{y, slices.Clone(o.F), terms})
		y, terms = make([]float64, len(x0)), 0
		for j, weight := range o.Weights {
			f := steps[len(steps)-len(o.Weights)+j].f
			floats.AddScaled(y, weight, f)
			terms += math.Abs(weight) * floats.Norm(f, 2)
		}
	}
	solver, err := accel.New(len(x0), accel.Options{Unguarded: true, Depth: depth, MaxEvaluations: 30, Observer: observe})
	if err != nil {
		t.Fatal(err)
	}
	_, _ = solver.Solve(t.Context(), func(dst, x []float64) { floats.MulTo(dst, eigenvalues, x) }, x0) // the limit may stop it
	return steps
}

func frameAt(steps []step, k int) (geometry.Frame, bool) {
	return geometry.NewFrame(steps[k].y, steps[k-1].f, steps[k].f)
}

func TestFramesMatchSixtyDigitReference(t *testing.T) {
	checked := 0
	for _, c := range readCases[struct {
		Eigenvalues, X0 []float64
		Frame           []struct {
			K      int
			P, Q   []float64
			SinOPQ float64
		}
	}](t, "../accel/testdata/linear.json") {
		for _, want := range c.Frame {
			checked++
			got, ok := frameAt(run(t, c.Eigenvalues, c.X0, 1), want.K)
			if !ok || !floats.EqualApprox([]float64{got.P.X, got.P.Y, got.Q.X, got.Q.Y, got.Sin}, append(slices.Concat(want.P, want.Q), want.SinOPQ), 1e-9) {
				t.Errorf("%v: %+v, want %+v", c.Eigenvalues, got, want)
			}
		}
	}
	if checked == 0 {
		t.Error("the reference has no frames")
	}
}

func TestEveryStepIsATriangleOfTheLemma(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for trial := range 600 {
		s := randomSpectrum(rng)
		eigenvalues, x0, depth := []float64{s.Min, s.Max}, []float64{rng.NormFloat64(), rng.NormFloat64()}, 1
		for range trial % 2 * (1 + rng.IntN(18)) {
			eigenvalues, x0 = append(eigenvalues, s.Min+rng.Float64()*(s.Max-s.Min)), append(x0, rng.NormFloat64())
			depth = 1 + trial%5
		}
		steps := run(t, eigenvalues, x0, depth)
		for k := 2; k+1 < len(steps); k++ {
			frame, ok := frameAt(steps, k)
			if !ok || floats.Dot(steps[k].y, steps[k].y) < 1e-10*steps[k].terms*floats.Norm(steps[k-1].f, 2) {
				continue
			}
			outside := math.Hypot(frame.Q.X, frame.Q.Y-s.Center()) - s.Radius()
			if !within(frame.P.Y, 1, 1e-4) || outside > 1e-4 || frame.Sin > s.W0()+1e-4 {
				t.Fatalf("trial %d, step %d: %+v leaves the picture of %+v", trial, k, frame, s)
			}
			next := floats.Norm(steps[k+1].y, 2)
			if depth == 1 && !within(frame.Sin, next/floats.Norm(steps[k-1].f, 2), 1e-6) {
				t.Fatalf("trial %d, step %d: sin = %g is not the next y over f_(k−1)", trial, k, frame.Sin)
			}
			if len(x0) == 2 && (outside < -1e-4 || !within(math.Hypot(frame.Foot.X, frame.Foot.Y), next/floats.Norm(steps[k].y, 2), 1e-4)) {
				t.Fatalf("trial %d, step %d: %+v is off the circle, or ŷ is not the next y", trial, k, frame)
			}
		}
	}
}

func TestNoFrameOnceYIsRounding(t *testing.T) {
	if frame, ok := frameAt(run(t, []float64{0.3, 0.3}, []float64{0.7, 1.1}, 1), 2); ok {
		t.Errorf("a scalar W has the frame %+v", frame)
	}
	if frame, ok := geometry.NewFrame([]float64{0, 0}, []float64{0, 0}, []float64{0, 0}); ok {
		t.Errorf("zero vectors have the frame %+v", frame)
	}
}

func sameFrame(a, b geometry.Frame) bool {
	entries := func(f geometry.Frame) []float64 {
		return []float64{f.P.X, f.P.Y, f.Q.X, f.Q.Y, f.Foot.X, f.Foot.Y, f.Sin}
	}
	return floats.EqualApprox(entries(a), entries(b), 1e-12)
}

// y is along the last axis, so the frames can be read off.
func TestFramesOfSimpleTrianglesAtEveryScale(t *testing.T) {
	type point = geometry.Point
	for name, c := range map[string]struct {
		previous, current []float64
		want              geometry.Frame
	}{
		"plane":           {[]float64{2, 1}, []float64{1, 0}, geometry.Frame{P: point{2, 1}, Q: point{1, 0}, Foot: point{0.5, -0.5}, Sin: math.Sqrt(0.1)}},
		"Q on P's side":   {[]float64{-2, 0, 1}, []float64{-1, 0, 0}, geometry.Frame{P: point{2, 1}, Q: point{1, 0}, Foot: point{0.5, -0.5}, Sin: math.Sqrt(0.1)}},
		"Q on other side": {[]float64{0, 1, 1}, []float64{0, -1, 0}, geometry.Frame{P: point{1, 1}, Q: point{-1, 0}, Foot: point{-0.2, 0.4}, Sin: math.Sqrt(0.1)}},
		"P on R":          {[]float64{0, 0, 1}, []float64{0.6, 0.8, 0}, geometry.Frame{P: point{0, 1}, Q: point{1, 0}, Foot: point{0.5, 0.5}, Sin: math.Sqrt(0.5)}},
		"Q on P":          {[]float64{1, 0, 1}, []float64{1, 0, 1}, geometry.Frame{P: point{1, 1}, Q: point{1, 1}, Foot: point{1, 1}}},
	} {
		for _, scale := range []float64{1, 3, 0x1p-900, 0x1p-530, 0x1p530, 0x1p900} {
			n := len(c.current)
			y := append(make([]float64, n-1), scale)
			got, ok := geometry.NewFrame(y, floats.ScaleTo(make([]float64, n), scale, c.previous), floats.ScaleTo(make([]float64, n), scale, c.current))
			if !ok || !sameFrame(got, c.want) {
				t.Errorf("%s at scale %g: %+v, want %+v", name, scale, got, c.want)
			}
		}
	}
}

func TestFrameNeedsYAboveAHundredThousandthOfTheResidual(t *testing.T) {
	for length, want := range map[float64]bool{1.1e-5: true, 0.9e-5: false, 5e-324: false, math.Inf(1): false, math.NaN(): false} {
		if _, ok := geometry.NewFrame([]float64{0, length}, []float64{1, length}, []float64{0, length / 2}); ok != want {
			t.Errorf("‖y‖ = %g: ok is %t", length, ok)
		}
	}
}
