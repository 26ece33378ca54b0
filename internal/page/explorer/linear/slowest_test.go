package linear

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func TestTheSlowestStartFoundIsRepeatableAndBeatsRandomOnes(t *testing.T) {
	const five = "eig=-0.07,0.62,-0.55,-0.6,0.15"
	for _, fragment := range []string{
		five + "&m=3", five + "&m=2&restart=1", five + "&m=2&bend=1", "eig=0,0.1,0.2,0.5,0.7,0.99&m=2&damping=0.8", "skew=0.3", "lmin=0.9&lmax=-0.5&skew=-1.2",
	} {
		p := open(t, fragment).Problem()
		found, from := p.SlowestStart(), p
		if from.Start = found.Start; Solve(from).Rate() != found.Observed || !reflect.DeepEqual(from.SlowestStart(), found) {
			t.Errorf("%s: %v is not repeated from its own start", fragment, found)
		}
		rng := rand.New(rand.NewPCG(3, 3))
		for range 400 {
			residual := slices.Clone(p.Start)
			for i := range residual {
				residual[i] = rng.NormFloat64()
			}
			if from.Start = p.startWith(residual, 1); p.Bend == 0 && Solve(from).Rate() > found.Observed+0.01 {
				t.Fatalf("%s: %v has the rate %v, above the %v found", fragment, from.Start, Solve(from).Rate(), found.Observed)
			}
		}
	}
}

func TestTheSearchIsNoFasterThanEveryStartEvenWhereRunsAreChaotic(t *testing.T) {
	for _, fragment := range []string{"skew=1&lmin=-0.5&lmax=0.9", "skew=1.5&lmin=-0.9&lmax=0.9", "skew=-0.9&lmin=-0.9&lmax=0.2&damping=0.9", "lmax=0.95"} {
		var sweep Sweep
		p := open(t, fragment).Problem()
		for sweep.Begin(p); !sweep.Done(); {
			sweep.Advance()
		}
		if _, peak := sweep.Peak(); p.SlowestStart().Observed < peak-1e-5 {
			t.Errorf("%s: the sweep found %v, and the search %v", fragment, peak, p.SlowestStart().Observed)
		}
	}
}

func TestChebyshevRateIsThatOfItsPolynomials(t *testing.T) {
	c := open(t, "lmin=-0.4&lmax=0.8&damping=0.7").Problem().Circle()
	const degree = 200 // T_n(1/σ) is how much degree n shrinks the whole interval by, with σ = r/(1 − c) = 0.75
	if want := math.Pow(2*math.Cosh(degree*math.Acosh(1/0.75)), -1.0/degree); math.Abs(c.ChebyshevRate()-want) > 1e-12 {
		t.Errorf("the rate is %v, want %v", c.ChebyshevRate(), want)
	}
}

func TestOpeningAFindingDoesNotBeginTheSearchAgain(t *testing.T) {
	for _, fragment := range []string{"eig=0.1,0.5,0.9&x0=3,1,2", "eig=0.1,0.5,0.9&x0=3,1,2&bend=0.5&steps=20"} {
		var d Depths
		p := open(t, fragment).Problem()
		d.Begin(p)
		for _, place := range []int{2, 0, 1} {
			f, opened := d.Find(place), p
			d.Keep(place, f)
			opened.Depth, opened.Restart, opened.Start = f.Depth, f.Restart, f.Start
			if d.Begin(opened); d.Serial != 1 {
				t.Fatalf("%s: %+v began the search again", fragment, f)
			}
		}
		if p.Damping = 0.5; len(d.Found) != 3 || !d.Found[1].Restart || d.Found[2].Depth != 2 {
			t.Fatal(d.Found)
		} else if d.Begin(p); len(d.Found) != 0 || d.Serial != 2 {
			t.Errorf("%s: the findings outlast their spectrum", fragment)
		}
	}
}

// In 80-digit arithmetic, the starts found on this spectrum keep their rates up to depth 4, and lose over 0.2 of them from depth 5.
func TestTheSearchTellsWhichRatesDependOnRounding(t *testing.T) {
	for m, want := range map[string]bool{"1": false, "2": false, "4": false, "5": true, "7": true} {
		p := open(t, "eig="+model1+"&m="+m).Problem()
		if found := p.SlowestStart(); p.dependsOnRounding(found) != want {
			t.Errorf("at depth %s, the rate %v should depend on rounding: %v", m, found.Observed, want)
		}
	}
}

func TestAPresetNamesTheChoicesThatItResets(t *testing.T) {
	for fragment, want := range map[string]string{"m=2&tolerance=1e-8&skew=0.3": "Reset: depth, tolerance, skew.", "lmax=0.9&x0=1,2": ""} {
		setup := open(t, fragment)
		_, note := Presets[0].Apply(setup)
		if _, usual := Presets[0].make(setup.Problem()); strings.TrimSpace(strings.TrimPrefix(note, usual)) != want {
			t.Errorf("from %s the note is %q, and should end in %q", fragment, note, want)
		}
	}
}
