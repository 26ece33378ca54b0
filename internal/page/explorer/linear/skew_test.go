package linear

import (
	"encoding/json"
	"math"
	"os"
	"testing"

	"gonum.org/v1/gonum/floats"
)

func TestSkewedIteratesMatchTheReferenceAndLandOnTheCircle(t *testing.T) {
	var reference struct {
		Cases []struct {
			Settings string
			X        [][]float64
		}
	}
	text, err := os.ReadFile("../../../../geometry/testdata/skew.json")
	if err != nil || json.Unmarshal(text, &reference) != nil || len(reference.Cases) == 0 {
		t.Fatal("no reference: ", err)
	}
	for _, c := range reference.Cases {
		run := Solve(open(t, c.Settings).Problem())
		for k, want := range c.X {
			k = min(k, run.Last()) // one start is solved at once
			if !floats.EqualApprox(run.X(k), want, 1e-8) || k >= 2 && k < run.Last() && (!run.Steps[k].Framed || offCircle(run, k) > 1e-9) {
				t.Errorf("%s: x%d is %v, want %v; Q is %g off the circle", c.Settings, k, run.X(k), want, offCircle(run, k))
			}
		}
	}
}

func TestASkewedSweepAgreesWithTheRunsItStandsFor(t *testing.T) {
	for _, fragment := range []string{"skew=0.3", "eig=0.8,-0.4&skew=0.3", "lmin=-0.9&lmax=0.2&skew=-0.4&damping=0.9&restart=1", "skew=2&m=0"} {
		p := open(t, fragment+"&steps=8").Problem() // before rounding can tell them apart
		var sweep Sweep
		for sweep.Begin(p); !sweep.Done(); {
			sweep.Advance()
		}
		for degrees, rate := range sweep.Rates {
			turned := p
			turned.Start = p.Turned(degrees)
			run := Solve(turned)
			slow, fast := p.Plane().Project(run.F(0))
			_, polar := turned.Polar()
			if math.Abs(math.Sin(math.Atan2(fast, slow)-degrees*math.Pi/180)) > 1e-5 || math.Abs(math.Remainder(polar-degrees, 360)) > 1e-3 || math.Abs(run.Rate()-rate) > 0.01 {
				t.Fatalf("%s at %v°: the first residual is (%v, %v), at %v°, and the rate %v for %v", fragment, degrees, slow, fast, polar, run.Rate(), rate)
			}
		}
	}
}
