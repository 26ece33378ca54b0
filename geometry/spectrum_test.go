package geometry_test

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/andersonlab/andersonlab/geometry"
)

func readCases[T any](t *testing.T, path string) []T {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var file struct{ Cases []T }
	if err := json.Unmarshal(data, &file); err != nil || len(file.Cases) == 0 {
		t.Fatal("no cases:", err)
	}
	return file.Cases
}

func randomSpectrum(rng *rand.Rand) geometry.Spectrum {
	a, b := 1.998*rng.Float64()-0.999, 1.998*rng.Float64()-0.999
	return geometry.Spectrum{Min: min(a, b), Max: max(a, b)}
}

func within(got, want, tolerance float64) bool { return math.Abs(got-want) <= tolerance }

func TestW0MatchesSixtyDigitReference(t *testing.T) {
	for _, c := range readCases[struct{ Lmin, Lmax, W0, PR float64 }](t, "testdata/w0.json") {
		s := geometry.Spectrum{Min: c.Lmin, Max: c.Lmax}
		if p, _ := s.Widest(); !within(s.W0(), c.W0, 1e-12) || !within(p.X, c.PR, 1e-7) {
			t.Errorf("%+v: w₀ = %v, |PR| = %v", c, s.W0(), p.X)
		}
	}
}

// searchW0 maximises the paper's formula over δ directly, on ever finer grids of log δ.
func searchW0(s geometry.Spectrum) float64 {
	best, at := 0.0, 0.0
	for span := 30.0; span > 1e-9; span /= 20 {
		around := at
		for i := -100.0; i <= 100; i++ {
			u := around + span*i/100
			delta, gap := math.Exp(u), 2-s.Max-s.Min
			angle := math.Asin((s.Max-s.Min)*delta/math.Sqrt(4+gap*gap*delta*delta)) +
				math.Abs(math.Atan(delta)-math.Atan(gap/2*delta))
			if sin := math.Sin(angle); sin > best {
				best, at = sin, u
			}
		}
	}
	return best
}

func TestW0IsThePapersSupremumAndBelowTheNorm(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		if s := randomSpectrum(rng); !within(s.W0(), searchW0(s), 1e-12) || s.W0() >= s.Norm() {
			t.Errorf("%+v: w₀ = %v, search gives %v", s, s.W0(), searchW0(s))
		}
	}
}

func TestWidestAngleAttainsW0AndNothingBeatsIt(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	spectra := []geometry.Spectrum{{0, 0}, {-0.7, 0.7}, {0.5, 0.5}, {-0.999, -0.999}, {0.999, 0.999}, {-0.999, 0.999}, {0, 1e-200}}
	for range 300 {
		spectra = append(spectra, randomSpectrum(rng))
	}
	for _, s := range spectra {
		p, q := s.Widest()
		if p.Y != 1 || !within(math.Hypot(q.X, q.Y-s.Center()), s.Radius(), 1e-12) || !within(math.Sin(geometry.Angle(p, q)), s.W0(), 1e-12) {
			t.Errorf("%+v: P = %v and Q = %v do not attain w₀ = %v", s, p, q, s.W0())
		}
		for range 100 {
			sin, cos := math.Sincos(2 * math.Pi * rng.Float64())
			p, q := geometry.Point{X: rng.NormFloat64(), Y: 1}, geometry.Point{X: s.Radius() * sin, Y: s.Center() + s.Radius()*cos}
			if math.Sin(geometry.Angle(p, q)) > s.W0()+1e-12 {
				t.Errorf("%+v: P = %v and Q = %v beat w₀", s, p, q)
			}
		}
	}
}

func TestProposition2ScalarMatrix(t *testing.T) {
	for _, w := range []float64{-0.9, -0.5, 0, 0.5, 0.99} {
		if got := (geometry.Spectrum{Min: w, Max: w}).W0(); !within(got, math.Abs(w)/(2-w), 1e-14) {
			t.Errorf("w = %g: w₀ = %g", w, got)
		}
	}
}

func TestAngle(t *testing.T) {
	for q, want := range map[geometry.Point]float64{{1, 1}: math.Pi / 2, {-1, 0}: math.Pi / 4, {0, 2}: math.Pi, {0, 1}: 0, {0, 0}: 0} {
		if got := geometry.Angle(geometry.Point{Y: 1}, q); !within(got, want, 1e-15) {
			t.Errorf("Q = %v: %g, want %g", q, got, want)
		}
	}
}

func TestDampingMovesEigenvaluesTowardsOne(t *testing.T) {
	if got := (geometry.Spectrum{Min: -0.5, Max: 0.5}).Damped(0.25); got != (geometry.Spectrum{Min: 0.625, Max: 0.875}) {
		t.Errorf("%+v", got)
	}
}

// For W = −I/2, Proposition 2 gives w₀ = 1/5.
func TestBoundsUseTheLargestMagnitude(t *testing.T) {
	s := geometry.Spectrum{Min: -0.5, Max: -0.5}
	if !within(s.TwoStepBound(), 0.1, 1e-15) || !within(s.RateBound(), math.Sqrt(0.1), 1e-15) {
		t.Errorf("the bounds are %g and %g", s.TwoStepBound(), s.RateBound())
	}
}
