package linear

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Preset is a situation worth seeing.
type Preset struct {
	Name, Title string
	// make returns the preset's settings, which may depend on the current problem, and what to notice.
	make func(current Problem) (settings.Changes, string)
}

// Presets lists the presets in the order of their buttons.
var Presets = []Preset{
	{"stall", "Stall", fixed("lmin=-0.6&lmax=0.6&x0=0.125,1&k=4",
		"Proposition 3: from this start AA(1) shrinks by exactly ‖W‖ a step, no better than the plain iteration. Set the depth to 2 under Method and it escapes.")},
	{"scalar", "Scalar W", fixed("lmin=0.5&lmax=0.5&x0=0.6,1&k=1",
		"Proposition 2: for W = wI the circle is a point, w₀ = |w|/(2 − w), and AA(1) finishes in two steps. The paper’s statement has a square root that its proof does not.")},
	{"tight", "Tight bound", tightStart},
	{"w1", "Paper’s W₁", fixed("eig=-0.07,0.62,-0.55,-0.6,0.15",
		"The paper’s five eigenvalues. The spectrum is nearly symmetric, so w₀ is barely under ‖W‖, and Q now lies inside the disc.")},
	{"w2", "500 eigenvalues", func(current Problem) (settings.Changes, string) {
		rng := rand.New(rand.NewPCG(2, 500))
		eigenvalues := []float64{-0.95}
		for len(eigenvalues) < 500 {
			eigenvalues = append(eigenvalues, Round(1.8*rng.Float64()-0.9, 4))
		}
		return fixed("eig="+settings.Format(eigenvalues...),
			"Like the paper’s W₂: −0.95, and 499 eigenvalues drawn between −0.9 and 0.9. The bound falls between the plain iteration’s rate and AA’s.")(current)
	}},
}

// Apply returns the setup with the preset in place, and one line on what to notice.
func (p Preset) Apply(s Setup) (Setup, string) {
	changes, note := p.make(s.Problem())
	s, _ = s.With(changes)
	return s, note
}

// plainAA1 undoes every variant, and puts the reader's angle back at the widest.
func plainAA1() settings.Changes {
	return settings.Split("m=&restart=&cap=&bend=&steps=&tolerance=&p=&q=&triangle=&phase=")
}

func fixed(fragment, note string) func(Problem) (settings.Changes, string) {
	return func(Problem) (settings.Changes, string) {
		changes := plainAA1()
		maps.Copy(changes, settings.Split("eig=&x0=&k=&damping="))
		maps.Copy(changes, settings.Split(fragment))
		return changes, note
	}
}

// tightStart searches for the start from which AA(1) comes closest to the two-step bound: first
// round the plane, then by ever smaller random moves in the whole space.
func tightStart(p Problem) (settings.Changes, string) {
	const horizon = 20 // later steps depend too finely on the start to be worth finding
	p.Anderson, p.Bend, p.StepLimit = methods.Anderson{Depth: 1, Damping: p.Damping}, 0, horizon
	var run Run
	best, step := -1.0, 2
	try := func(candidate Problem) bool {
		for i, x := range candidate.Start {
			candidate.Start[i] = Round(x, 7)
		}
		improved := false
		for run.Begin(candidate); !run.Done() && run.Last() < horizon; {
			run.Advance()
			if k := run.Last() - 1; k >= 2 && run.Steps[k].Framed && run.TwoStepRatio(k) > best {
				best, step, improved = run.TwoStepRatio(k), k, true
			}
		}
		return improved
	}

	// The residual's direction is what matters, so spread the trials evenly over that.
	flat, plane, n := p.inPlane(), p.Plane(), len(p.Start)
	for i := range 900 {
		flat.Start[0], flat.Start[1] = flat.heading(float64(i) / 10)
		if n > 1 && try(flat) {
			p.Start = plane.lift(n, flat.Start[0], flat.Start[1])
		}
	}
	rng := rand.New(rand.NewPCG(1, 1))
	trials := min(1500, 40_000/n)
	for i := range trials {
		candidate, reach := p, 0.1*float64(trials-i)/float64(trials)*rng.Float64()*rng.Float64()
		candidate.Start = slices.Clone(p.Start)
		for j := range candidate.Start {
			candidate.Start[j] += reach * rng.NormFloat64() / float64(n)
		}
		if try(candidate) {
			p = candidate
		}
	}
	bound := p.Spectrum().TwoStepBound()
	changes := plainAA1()
	if best <= 1e-6*bound { // AA(1) finishes at once from every start, as with a scalar W or a zero eigenvalue
		defaults, _ := Open(Settings, "")
		changes, note := tightStart(defaults.Problem())
		maps.Copy(changes, settings.Split("eig=&lmin=&lmax=&damping="))
		return changes, "AA(1) solved that W at once, so this is the default one. " + note
	}
	changes["x0"], changes["k"] = settings.Format(p.Start...), settings.Format(float64(step))
	return changes, fmt.Sprintf("Tight at one step: across step %d the residual shrinks by %.4f, which is %.1f%% of the bound w₀‖W‖ = %.4f. No start that a search tried came closer.",
		step, best, 100*best/bound, bound)
}
