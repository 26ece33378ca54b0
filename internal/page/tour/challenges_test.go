package tour

import (
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/page/explorer"
)

func TestEachChallengeIsSolvedOnlyByWhatItAsksFor(t *testing.T) {
	const five, opposite = "eig=-0.07,0.62,-0.55,-0.6,0.15", "lmin=-0.6&lmax=0.6"
	for _, c := range []struct {
		name, fragment string
		solved         bool
		status         string
	}{
		// From an eigenvector the plain iteration needs ⌈log 1e-12 / log λ⌉ steps.
		{"crawl", "lmax=0.9119&x0=0,1", false, "needs 300 steps"},
		{"crawl", "lmax=0.9122&x0=0,1", true, "over 300"},
		// f₀ = (−0.28, −0.2) and f₁ = (0.112, −0.16) mix best at 0.758, to 0.496 of ‖f₀‖.
		{"mix", "k=1&mix=0.76", true, "0.496"},
		{"mix", "k=1&mix=0.7", false, "0.500"},
		{"mix", "k=1&x0=0,0", false, "0.000"},
		// A circle of radius 0.6 about O, seen from P = (0, 1): the sine is 0.6 at the tangent, cos q = 0.6.
		{"widest", opposite + "&p=0&q=53.13", true, "sine is 0.600, which is 100% of w₀"},
		{"widest", opposite + "&p=0&q=90", false, "sine is 0.514, which is 85% of w₀"},
		{"widest", opposite, true, "100% of w₀"}, // snapped to the widest,
		{"widest", "lmin=0&lmax=0&p=0&q=0", false, "no angle"},
		{"stall", opposite + "&x0=0.125,1", true, "rate is 0.600, and ‖W‖ is 0.600"},
		{"stall", opposite + "&x0=0.7,0.7", false, "‖W‖ is 0.600"},
		{"stall", opposite + "&m=0", false, "rate is 0.600"},
		// With a window as deep as the five eigenvalues, AA is exact at step 6.
		{"depth", five + "&m=5", true, "6"},
		{"depth", five + "&m=4", false, "AA(4)"},
		{"depth", "x0=0,0", false, "."},
	} {
		e, problems := explorer.New(c.fragment)
		if err := e.Finish(t.Context()); err != nil || len(problems) > 0 {
			t.Fatal(err, problems)
		}
		if got := judge(e.View(), c.name); got.Solved != c.solved || !strings.Contains(got.Status, c.status) {
			t.Errorf("%s with %s: %+v, want %v and %q", c.name, c.fragment, got, c.solved, c.status)
		}
	}
}

func TestThereIsNoVerdictOnAnUnfinishedRunOrAnUnknownChallenge(t *testing.T) {
	e, _ := explorer.New("")
	early := judge(e.View(), "crawl")
	if err := e.Finish(t.Context()); err != nil {
		t.Fatal(err)
	}
	if unknown := judge(e.View(), "race"); early != (Verdict{}) || unknown != (Verdict{}) {
		t.Error(early, unknown)
	}
}
