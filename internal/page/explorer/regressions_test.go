package explorer

import (
	"math"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

func finished(t *testing.T, fragment string) *Explorer {
	t.Helper()
	e := open(t, fragment)
	finish(t, e)
	return e
}

func panelOf(e *Explorer, name string) panels.Panel {
	kind, _ := panels.Named(name)
	return kind.Draw(e.View(), 600, 400)
}

func TestGrowthIsCalledGrowth(t *testing.T) {
	e := finished(t, "lmin=0.7&lmax=0.9&m=2&bend=1&k=2")
	if got := panelOf(e, "residuals").Claim.Brief(); !strings.Contains(got, "grows by a factor of 98.5") {
		t.Error(got)
	}
}

func TestEveryStartFindsTheStallNearOne(t *testing.T) {
	for size, want := range map[string]string{"0.99": "rate 0.990", "0.98": "rate 0.980"} {
		if got := panelOf(finished(t, "lmin=-"+size+"&lmax="+size), "directions").Claim.Brief(); !strings.Contains(got, want) {
			t.Errorf("±%s: %s", size, got)
		}
	}
}

func TestAZeroEigenvalueUnderACapIsNotSolvedExactly(t *testing.T) {
	for fragment, want := range map[string]bool{"lmin=0": true, "lmin=0&cap=1000": true, "lmin=0&cap=1": false} {
		if run := &finished(t, fragment).run; strings.Contains(claim.Join(run.Remarks()), "exactly") != want || (run.Last() <= 3) != want {
			t.Errorf("%s takes %d steps: %s", fragment, run.Last(), claim.Join(run.Remarks()))
		}
	}
}

func TestTheMixIsShownOnlyWhereTheRunTakesIt(t *testing.T) {
	for fragment, want := range map[string]bool{
		"k=4": true, "restart=1&k=5": true, "m=0&k=4": false, "restart=1&k=4": false, "lmin=0.5&cap=1&k=4": false, "lmin=0.5&cap=1.2&k=4": false,
	} {
		for _, phase := range []string{"0.4", "0.9", "1"} {
			e := finished(t, fragment+"&phase="+phase)
			drawn := strings.Contains(panelOf(e, "lemma").Picture(figure.Light), "ŷ")
			if story := e.story(e.View()); !e.run.Steps[e.View().K].Framed || drawn != want || strings.Contains(story, "ŷ") != want {
				t.Errorf("%s at phase %s: ŷ is drawn: %v, and the story is %q", fragment, phase, drawn, story)
			}
		}
	}
}

func TestAnExportStatesWhatDecidesItsNumbers(t *testing.T) {
	notes := func(fragment string) string {
		return strings.Join(finished(t, fragment).Sheet([]string{"lemma", "iterates"}).Notes, "\n")
	}
	got := notes("damping=0.7&cap=50&bend=0.25&x0=-1.5,2&restart=1&k=3&phase=0.2")
	for _, want := range []string{
		"Step 3 of restarted AA(1)", "diag(−0.4, 0.8)", "x₀ = (−1.5, 2)", "damping 0.7", "cap on the weights 50", "nonlinearity 0.25", "Slide the two residuals",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%q lacks %q", got, want)
		}
	}
	if got := notes(""); strings.Contains(got, "damping") || strings.Contains(got, "cap") || !strings.Contains(got, "x₀ = (0.2, 1)") {
		t.Error(got)
	}
}

func TestTightBoundWithAZeroEigenvalueOffersARealStart(t *testing.T) {
	for _, fragment := range []string{"lmin=0", "lmin=-0.5&lmax=0", "lmin=0&lmax=0", "lmin=-0.25&damping=0.8"} {
		e := open(t, fragment)
		e.Preset("tight")
		finish(t, e)
		if share := e.run.TwoStepRatio(e.View().K) / e.run.Spectrum().TwoStepBound(); share < 0.8 || !strings.Contains(e.note, "the default one") {
			t.Errorf("%s reaches %g of the bound: %s", fragment, share, e.note)
		}
	}
}

func TestCoincidentHandlesPartUpwardsAndDownwards(t *testing.T) {
	for _, name := range []string{"lmin", "lmax"} {
		for _, pull := range []float64{-40, 40} {
			e := open(t, "lmin=0.3&lmax=0.3")
			panel, at := handleOf(t, draw(t, e, 600, 400), name)
			for _, share := range []float64{0.05, 0.5, 1} {
				gesture(e, "drag", panel, name, at.Plus(figure.Point{Y: share * pull}))
				draw(t, e, 600, 400)
			}
			frame := draw(t, e, 600, 400)
			_, top := handleOf(t, frame, "lmax")
			_, bottom := handleOf(t, frame, "lmin")
			if math.Abs(top.Y-at.Y-min(pull, 0)) > 1 || math.Abs(bottom.Y-at.Y-max(pull, 0)) > 1 {
				t.Errorf("pulling %s by %g gives %s", name, pull, e.setup.Fragment())
			}
		}
	}
}

func TestAPlainIterationThatOnlyJustFailsIsNotTiedWithASlowRun(t *testing.T) {
	// ρ² = 0.36 + 0.815², so 500 steps grow about 400-fold.
	for fragment, want := range map[string]claim.Kind{
		"skew=0.815": claim.PlainRunsAway, "skew=0.815&m=0": claim.RunsAway, "skew=0.79": claim.Race, "skew=0.815&damping=0.5": claim.Race,
		"lmin=0&skew=1": claim.Race, // ρ is exactly 1, so the orbit is an ellipse
		"lmin=-0.5&lmax=0.9&skew=1.2043&steps=498": claim.PlainRunsAway, // it ends on a near side of its spiral
	} {
		if got := finished(t, "lmin=0.6&lmax=0.6&"+fragment).View().Race(); got.Kind != want {
			t.Errorf("%s: %s", fragment, got)
		}
	}
}

func TestAnExportLeavesOutTheCentresGrip(t *testing.T) {
	e := finished(t, "lmin=0&lmax=0&skew=0.9")
	exported := e.Sheet([]string{"lemma"}).Cells[0].Draw(600, 400).Picture(figure.Light)
	grip := panelOf(e, "lemma").Handle("skew").At
	onPage := panelOf(e, "lemma").Picture(figure.Light)
	if x := figure.Fixed(grip.X, 1); !strings.Contains(onPage, x) || strings.Contains(exported, x) {
		t.Errorf("only the page should draw as far left as %s", x)
	}
}

func TestOverlappingEigenvalueHandlesShareOneName(t *testing.T) {
	for fragment, want := range map[string]int{"lmin=0.9&lmax=0.93": 1, "lmin=0.5&lmax=0.5": 1, "lmin=0.5&lmax=0.93": 2} {
		names := 0
		for _, label := range panelOf(finished(t, fragment), "lemma").TextElements(figure.Light) {
			if strings.Contains(label.Markup, "λ") {
				names++
			}
		}
		if names != want {
			t.Errorf("%s has %d names", fragment, names)
		}
	}
}

// Where W is a turn and a scaling, every other step's shortest mix is Q itself.
func TestEveryStepOfARotationHasItsMotion(t *testing.T) {
	for _, fragment := range []string{"lmin=0&lmax=0&skew=0.9&x0=1,0.5", "lmin=0.6&lmax=0.6&skew=0.815"} {
		run := &finished(t, fragment).run
		for k := 2; k < run.Last(); k++ {
			if !run.Moves(k) {
				t.Fatalf("%s has none at step %d, whose weights are %v", fragment, k, run.Weights(k))
			}
		}
	}
}

func TestAStepThatRoundingMadePlainHasNoMotion(t *testing.T) {
	// W is scalar, so the shortest mix is 0. But the residuals differ by too little for the solver.
	run := &finished(t, "lmin=0.99999&lmax=0.99999&x0=1e-300,1e-300").run
	if !run.Steps[2].Framed || run.Weights(2)[0] != 0 || run.Moves(2) {
		t.Errorf("step 2 is %+v, with the weights %v", run.Steps[2], run.Weights(2))
	}
}

func TestALeadOfThousandsIsWrittenOut(t *testing.T) {
	for lead, want := range map[float64]string{999.4: " 999 times", 999.7: " 1000 times", 1057.2: " 1060 times", 2.5e6: " 2.5e6 times"} {
		if got := claim.Of(claim.Closer, lead, 6).String(); !strings.Contains(got, want) {
			t.Errorf("%g: %s", lead, got)
		}
	}
}
