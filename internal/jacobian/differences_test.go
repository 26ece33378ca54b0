package jacobian

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/andersonlab/andersonlab/internal/formula"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/reference"
)

// dottie is the fixed point of the cosine.
const dottie = 0.7390851332151607

func parsed(t *testing.T, text string) *formula.Map {
	t.Helper()
	q, err := formula.Parse(text)
	if err != nil {
		t.Fatal(text, err)
	}
	return q
}

func TestAnOffsetCostsOnlyItsRounding(t *testing.T) {
	for power := 3.0; power <= 12; power += 0.25 {
		c := math.Round(math.Pow(10, power))
		allowed := 1e-8 + 3*math.Pow(epsilon*c, 2.0/3) // the best that a central difference can promise
		for _, p := range []struct {
			text      string
			x         []float64
			radius    float64
			symmetric bool
		}{
			{"%[1]v+cos(x-%[1]v)", []float64{c + dottie}, math.Sin(dottie), true},
			{"%[1]v+cos(x-%[1]v); cos(y)/2", []float64{c + dottie, 0.45}, math.Sin(dottie), true},
			{"%[1]v+(x-%[1]v)/2+sin(x-%[1]v)/10", []float64{c}, 0.6, true},
			{"%[1]v+sin(y)/2; sin(x-%[1]v)/2", []float64{c, 0}, 0.5, true},
			{"%[1]v+sin(y)/2; sin(x-%[1]v)/8", []float64{c, 0}, 0.25, false},
		} {
			text := fmt.Sprintf(p.text, c)
			s := spectrumAt(t, parsed(t, text), p.x)
			if miss := math.Abs(s.Radius - p.radius); miss > allowed || miss > 3*s.Doubt+1e-8 || !s.RadiusKnown() || s.Symmetric != p.symmetric || s.Complex {
				t.Errorf("%s: %+v, want the radius %v", text, s, p.radius)
			}
		}
	}
}

func TestEachEntryGetsItsOwnStep(t *testing.T) {
	for _, c := range []struct {
		text   string
		x      []float64
		radius float64
	}{
		{"2e11; cos(y)", []float64{2e11, dottie}, math.Sin(dottie)},
		{"2e11; 1e-9cos(1e9y)", []float64{2e11, 1e-9 * dottie}, math.Sin(dottie)},
		{"1e9cos(x/1e9)", []float64{1e9 * dottie}, math.Sin(dottie)},
		{"1e-9cos(1e9x)", []float64{1e-9 * dottie}, math.Sin(dottie)},
		{"1e-16cos(1e16x); cos(y)/2", []float64{1e-16 * dottie, 0.45}, math.Sin(dottie)},
		{"1e-90cos(1e90x)", []float64{1e-90 * dottie}, math.Sin(dottie)},
		{"1+1e-6cos(1e6(x-1))", []float64{1 + 1e-6*dottie}, math.Sin(dottie)},
		{"1e9cos(y); cos(x/1e9)", []float64{1e9 * dottie, dottie}, math.Sin(dottie)},
		{"1e-9sin(1e9x)/2", []float64{0}, 0.5},
		{"x-(exp(x)-1)/exp(x)", []float64{1e-17}, 0},
		{"exp(x)-1-x-x^2/2", []float64{1e-17}, 0},
		{"x^1.5", []float64{0}, 0},
	} {
		if s := spectrumAt(t, parsed(t, c.text), c.x); math.Abs(s.Radius-c.radius) > 1e-6 || s.Doubt > 1e-5 {
			t.Errorf("%s: %+v, want the radius %v", c.text, s, c.radius)
		}
	}
	// A large logarithm loses a few digits, which a short step would take for a slope.
	for x := 1e6; x < 1e18; x *= 1.1 {
		q := reference.Func(func(dst, y []float64) { dst[0] = math.Exp((math.Log(y[0]) + math.Log(x)) / 2) })
		if s, err := At(iterate.Drive(q), []float64{x}).Spectrum(t.Context()); err != nil || math.Abs(s.Radius-0.5) > 1e-6 {
			t.Errorf("at %v: %+v, %v", x, s, err)
		}
	}
}

func TestASlopeThatCannotBeMeasuredIsRefused(t *testing.T) {
	for text, x := range map[string]float64{"sqrt(x)": 0, "1e13+cos(x-1e13)": 1e13 + dottie, "1e14+cos(x-1e14)": 1e14 + dottie} {
		if s, err := At(iterate.Drive(parsed(t, text)), []float64{x}).Spectrum(t.Context()); !errors.Is(err, errNoSlope) {
			t.Errorf("%s: %+v, %v", text, s, err)
		}
	}
}

func TestManyVariablesShareOneStep(t *testing.T) {
	for _, offset := range []float64{0, 1e3, 1e9} {
		rod, x := reference.Rod(200), slices.Repeat([]float64{offset}, 200)
		q := reference.Func(func(dst, y []float64) {
			bent := make([]float64, len(y))
			for i := range y {
				bent[i] = math.Sin(y[i]-offset) / 2
			}
			rod.Linear(dst, bent)
			for i := range dst {
				dst[i] += offset
			}
		})
		if s := spectrumAt(t, q, x); !s.Symmetric || math.Abs(s.Radius-math.Cos(math.Pi/201)/2) > 1e-8+1e-12*offset {
			t.Errorf("offset %v: %+v", offset, s)
		}
	}
}

func TestAnOrdinaryMapIsEvaluatedTwiceForEachVariable(t *testing.T) {
	rod, count := reference.Rod(30), 0
	j := At(iterate.Drive(reference.Func(func(dst, x []float64) { count++; rod.Apply(dst, x) })), slices.Repeat([]float64{1}, 30))
	_, err := j.Spectrum(t.Context())
	if _, _, modelErr := j.Model(t.Context(), rod.B, 30); err != nil || modelErr != nil || count > 2*30+4 {
		t.Errorf("%d evaluations (%v, %v)", count, err, modelErr)
	}
}
