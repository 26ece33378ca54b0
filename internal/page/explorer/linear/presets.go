package linear

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Preset is a situation worth seeing.
type Preset struct {
	Name, Title string
	Panel       string // one that its note speaks of, which may not be on show
	// make returns the preset's settings, which may depend on the current problem, and what to notice.
	make func(current Problem) (settings.Changes, string)
}

// Presets lists the presets in the order of their buttons.
var Presets = []Preset{
	{"stall", "Stall", "", fixed("lmin=-0.6&lmax=0.6&x0=0.125,1&k=4",
		"Proposition 3: from this start AA(1) shrinks by exactly ‖W‖ a step, no better than the plain iteration. Set the depth to 2 under Method and it escapes.")},
	{"scalar", "Scalar W", "", fixed("lmin=0.5&lmax=0.5&x0=0.6,1&k=1",
		"Proposition 2: for W = wI the circle is a point, w₀ = |w|/(2 − w), and AA(1) finishes in two steps. The paper’s statement has a square root that its proof does not.")},
	{"tight", "Tight bound", "", tightStart},
	{"w1", "Paper’s W₁", "", fixed("eig=-0.07,0.62,-0.55,-0.6,0.15",
		"The paper’s five eigenvalues. The spectrum is nearly symmetric, so w₀ is barely under ‖W‖, and Q now lies inside the disc.")},
	{"w2", "500 eigenvalues", "", func(current Problem) (settings.Changes, string) {
		rng := rand.New(rand.NewPCG(2, 500))
		eigenvalues := []float64{-0.95}
		for len(eigenvalues) < 500 {
			eigenvalues = append(eigenvalues, Round(1.8*rng.Float64()-0.9, 4))
		}
		return fixed("eig="+settings.Format(eigenvalues...),
			"Like the paper’s W₂: −0.95, and 499 eigenvalues drawn between −0.9 and 0.9. The bound falls between the plain iteration’s rate and AA’s.")(current)
	}},
	{"rotation", "Rotation", "", fixed("lmin=0&lmax=0&skew=0.9&x0=1,0.5",
		"A quarter turn, scaled by 0.9. The circle is a point off the axis, and the eigenvalues are ±0.9i. The plain iteration circles in, and AA(1) cuts across.")},
	{"shear", "Shear", "", fixed("lmin=-0.68&lmax=0.98&skew=0.83&x0=-0.1,1&k=2",
		"The circle just touches the axis, so both eigenvalues are 0.15. But ‖W‖ is over 1, and the first step takes the error and the residual up before they shrink.")},
	{"model1", "Data Model 1", "depths", fixed("eig="+model1,
		"24 eigenvalues of Tyler’s Jacobian on the paper’s Data Model 1. The spectrum is narrow, and restarts win: their slowest start found is the faster at every depth. From depth 5 rounding slows the window too, as its weights pass 100,000.")},
	{"model2", "Data Model 2", "depths", fixed("eig="+model2,
		"24 eigenvalues of Tyler’s Jacobian on the paper’s Data Model 2. The spectrum is wide, and restarts lose: up to depth 4, their slowest start found is much the slower.")},
}

// Of the distinct eigenvalues to four decimals for seed 1: the largest, and 23 spread evenly by rank
// over the rest. Computing them would put the estimator in this page's program, so a test does it.
const (
	model1 = "0.9,0.9022,0.9032,0.9046,0.9055,0.9068,0.9076,0.9084,0.9103,0.9115,0.9132,0.9142,0.9162,0.9181,0.9188,0.9205,0.922,0.9241,0.9266,0.9282,0.93,0.9329,0.937,0.9386"
	model2 = "0.0163,0.0246,0.0306,0.0372,0.0439,0.0506,0.0571,0.0636,0.0707,0.0784,0.0855,0.0936,0.1014,0.1091,0.1187,0.128,0.1375,0.1483,0.1591,0.1712,0.1856,0.2024,0.2294,0.994"
)

// Apply returns the setup with the preset in place, and one line on what to notice.
func (p Preset) Apply(s Setup) (Setup, string) {
	changes, note := p.make(s.Problem())
	next, _ := s.With(changes)
	var undone []string
	for _, f := range Settings {
		if ofMethod := f.Control.Title != "" && f.Kind != settings.Numbers; ofMethod && s.Text(f.Key) != f.Default && next.Text(f.Key) == f.Default {
			undone = append(undone, strings.ToLower(f.Control.Title))
		}
	}
	if undone != nil {
		note += " Reset: " + strings.Join(undone, ", ") + "."
	}
	return next, note
}

// plainAA1 undoes every variant, and puts the reader's angle back at the widest.
func plainAA1() settings.Changes {
	return settings.Split("m=&restart=&cap=&bend=&steps=&tolerance=&p=&q=&triangle=&phase=")
}

func fixed(fragment, note string) func(Problem) (settings.Changes, string) {
	return func(Problem) (settings.Changes, string) {
		changes := plainAA1()
		maps.Copy(changes, settings.Split("eig=&x0=&k=&damping=&skew="))
		maps.Copy(changes, settings.Split(fragment))
		return changes, note
	}
}

// tightStart searches for the start from which AA(1) comes closest to the two-step bound: first
// round the plane, then by ever smaller random moves in the whole space.
func tightStart(p Problem) (settings.Changes, string) {
	const horizon = 20 // later steps depend too finely on the start to be worth finding
	p.Anderson, p.Bend, p.StepLimit = methods.Anderson{Depth: 1, Damping: p.Damping}, 0, horizon
	if !p.Circle().Bounded() {
		return tightDefault("That W has no bound")
	}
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
	for i := range int(10 * p.linearSpan()) {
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
	bound := p.Circle().TwoStepBound()
	changes := plainAA1()
	if best <= 1e-6*bound { // AA(1) finishes at once from every start, as with a scalar W or a zero eigenvalue
		return tightDefault("AA(1) solved that W at once")
	}
	usual, _ := Open(Settings, "")
	p.StepLimit, p.Tolerance = usual.Problem().StepLimit, usual.Problem().Tolerance
	whole := Solve(p) // the run on screen goes on past the search's horizon
	for k := 2; k < whole.Last(); k++ {
		if whole.Steps[k].Framed && whole.TwoStepRatio(k) > best {
			best, step = whole.TwoStepRatio(k), k
		}
	}
	changes["x0"], changes["k"] = settings.Format(p.Start...), settings.Format(float64(step))
	opening := "Tight at one step"
	if best < 0.9*bound {
		opening = "Not tight here"
	}
	return changes, fmt.Sprintf("%s: across step %d the residual shrinks by %.4f, which is %.1f%% of the bound w₀‖W‖ = %.4f. That is the closest step from the best start that a search found.",
		opening, step, best, 100*best/bound, bound)
}

func tightDefault(why string) (settings.Changes, string) {
	defaults, _ := Open(Settings, "")
	changes, note := tightStart(defaults.Problem())
	maps.Copy(changes, settings.Split("eig=&lmin=&lmax=&damping=&skew="))
	return changes, why + ", so this is the default one. " + note
}
