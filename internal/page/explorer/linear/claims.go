package linear

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// Coverage is how far the two-step bound applies to a run.
type Coverage int

// The degrees of coverage.
const (
	EveryStep Coverage = iota
	InTheLimit
	NotCovered
	Unbounded // there is no bound
)

// Promises reports whether the bound is worth drawing.
func (c Coverage) Promises() bool { return c <= InTheLimit }

// Coverage says whether the paper promises the bound for this run.
func (r *Run) Coverage() Coverage {
	switch {
	case !r.circle.Bounded():
		return Unbounded
	case r.Depth == 0 || r.Restarts() || r.CapSteps > 0 || !r.HasBound():
		return NotCovered
	case r.Bend > 0 && r.Skew == 0:
		return InTheLimit
	}
	return EveryStep
}

// HasBound reports whether the map has a bound, whatever the method.
func (r *Run) HasBound() bool {
	return r.circle.Bounded() && (r.Bend == 0 || r.Skew == 0 || r.bendScale() == 0)
}

// remarker returns a function that adds a remark to a list, if it applies.
func remarker(remarks *[]claim.Claim) func(when bool, kind claim.Kind, numbers ...float64) {
	return func(when bool, kind claim.Kind, numbers ...float64) {
		if when {
			*remarks = append(*remarks, claim.Of(kind, numbers...))
		}
	}
}

// Remarks says which theorems do not cover the run and why, and what else changes their meaning.
func (r *Run) Remarks() (remarks []claim.Claim) {
	say, s, last := remarker(&remarks), r.circle, r.Last()
	say(r.Ending == iterate.Diverged, claim.Outgrown, float64(last))
	say(r.Done() && !r.Converged() && r.Ending != iterate.Diverged, claim.CutShort, float64(last), r.Relative(last))
	remarks = append(remarks, r.skewRemarks()...)
	say(r.Depth == 0, claim.DepthZero)
	say(r.Restarts(), claim.Restarts)
	say(r.CapSteps > 0, claim.CapBinds, float64(r.CapSteps), float64(last))
	limiting := r.Bend > 0 && r.Skew == 0 && r.Depth > 0 && !r.Restarts() // Theorem 6 needs two points at every step too
	say(limiting, claim.Nonlinear)
	say(limiting && r.Cap == 0, claim.NonlinearUncapped)
	say(r.Damping < 1, claim.Damped)
	if r.Skew == 0 {
		say(len(r.Start) == 2 && s.Min != s.Max && s.Min*s.Max == 0 && r.Coverage() == EveryStep && r.Converged() && last > 1 && last <= 3, claim.ZeroEigenvalue)
		say(s.Min == -s.Max && s.Max > 0, claim.Opposite)
	}
	return remarks
}

// Race compares the run's number of steps with the plain iteration's.
func (r *Run) Race(plain *Plain) claim.Claim {
	fails := r.circle.plainFails()
	ours, theirs, kind := count(r.Run, fails && r.Depth == 0), count(plain.Run, fails), claim.Race
	switch {
	case r.Converged() && r.Last() == 0:
		return claim.Of(claim.AtFixedPoint)
	case math.IsInf(ours, 1):
		kind = claim.RunsAway
	case math.IsInf(theirs, 1):
		kind = claim.PlainRunsAway
	}
	return claim.Of(kind, ours, theirs).By(r.Name())
}

// PlainRace says how many steps the plain iteration takes.
func (r *Run) PlainRace(plain *Plain) claim.Claim {
	steps := count(plain.Run, r.circle.plainFails())
	if math.IsInf(steps, 1) {
		return claim.Of(claim.PlainAloneRunsAway)
	}
	return claim.Of(claim.PlainRace, steps)
}

// Lead compares the two methods' distances from x* after k steps.
func (r *Run) Lead(k int, plain *Plain) claim.Claim {
	if len(r.Start) > 2 {
		return claim.Of(claim.Projected)
	}
	if k > plain.Last() || r.Last() == 0 {
		return r.Race(plain)
	}
	ours, theirs, steps := vector.Norm(r.X(k)), cmplx.Abs(plain.Path[k]), float64(k)
	switch {
	case r.Converged() && k == r.Last() || ours == 0:
		return claim.At(claim.Arrived, k, steps).By(r.Name())
	case r.Skew != 0 && min(ours, theirs) > 1.001*vector.Norm(r.Start):
		return claim.At(claim.BothFarther, k, steps)
	case math.Abs(ours-theirs) <= 1e-9*theirs:
		return claim.At(claim.Level, k)
	case ours < theirs:
		return claim.At(claim.Closer, k, theirs/ours, steps).By(r.Name())
	case theirs == 0:
		return r.Race(plain)
	}
	return claim.At(claim.Farther, k, ours/theirs, steps).By(r.Name())
}

// HasTriangles reports whether any step has a frame.
func (r *Run) HasTriangles() bool {
	return slices.ContainsFunc(r.Steps, func(s Step) bool { return s.Framed })
}

// frameSlack is how far rounding can move a frame's points.
const frameSlack = 1e-4

// OnStage reports whether step k's P is on the line, and whether its Q is in the circle's disc.
func (r *Run) OnStage(k int) (onLine, inDisc bool) {
	return math.Abs(r.Steps[k].Frame.P.Y-1) <= frameSlack, r.pastCircle(k) <= frameSlack
}

// OnCircle reports whether step k's Q is on the circle itself.
func (r *Run) OnCircle(k int) bool { return math.Abs(r.pastCircle(k)) <= frameSlack }

func (r *Run) pastCircle(k int) float64 {
	q, center := r.Steps[k].Frame.Q, r.circle.Center()
	return math.Hypot(q.X-center.X, q.Y-center.Y) - r.circle.Radius()
}

// Moves reports whether step k can be shown as a motion: it is a true triangle, and the run takes its ŷ.
func (r *Run) Moves(k int) bool { return len(r.Start) == 2 && r.Steps[k].TakesFoot }

// noTriangle says why step k has no frame.
func (r *Run) noTriangle(k int) claim.Claim {
	switch {
	case r.Converged() && r.Last() == 0:
		return claim.Of(claim.AtFixedPoint)
	case r.Done() && !r.HasTriangles():
		return claim.Of(claim.NoTriangles)
	case k < 2:
		return claim.At(claim.TooEarly, k)
	}
	return claim.At(claim.Cancelled, k)
}

// Story ties step k to the lemma's figure.
func (r *Run) Story(k int) claim.Claim {
	switch step := r.Steps[k]; {
	case !step.Framed:
		return r.noTriangle(k)
	case step.TakesFoot:
		return claim.At(claim.Mixes, k)
	case step.Capped:
		return claim.At(claim.CappedStep, k)
	case len(r.Weights(k)) > 2:
		return claim.At(claim.DeepStep, k, float64(len(r.Weights(k))))
	}
	return r.Mixing(k)
}

// Mixing says how many points step k mixes.
func (r *Run) Mixing(k int) claim.Claim {
	switch count := len(r.Weights(k)); count {
	case 0:
		return claim.At(claim.Ends, k)
	case 1:
		return claim.At(claim.PlainStep, k)
	default:
		return claim.At(claim.Weighs, k, float64(count))
	}
}

// Sine sets step k's sin ∠OPQ beside w₀.
func (r *Run) Sine(k int) claim.Claim {
	switch sin, w0 := r.Steps[k].Frame.Sin, r.circle.W0(); {
	case !r.Steps[k].Framed:
		return r.noTriangle(k)
	case !r.circle.Bounded():
		return claim.At(claim.SineAlone, k, sin)
	case sin > w0+frameSlack:
		return claim.At(claim.SineOver, k, sin, w0)
	default:
		return claim.At(claim.SineUnder, k, sin, w0)
	}
}

// Sines sets the largest sin ∠OPQ beside w₀.
func (r *Run) Sines() claim.Claim {
	widest := -1
	for k, step := range r.Steps {
		if step.Framed && (widest < 0 || step.Frame.Sin > r.Steps[widest].Frame.Sin) {
			widest = k
		}
	}
	if widest < 0 {
		return claim.Of(claim.NoTriangles)
	}
	sin := r.Steps[widest].Frame.Sin
	if !r.circle.Bounded() {
		return claim.At(claim.SinesAlone, widest, sin)
	}
	if sin <= r.circle.W0()+frameSlack {
		return claim.At(claim.SinesUnder, widest, sin)
	}
	if onLine, _ := r.OnStage(widest); !onLine {
		return claim.At(claim.SinesOverLine, widest, sin)
	}
	return claim.At(claim.SinesOverCircle, widest, sin)
}

// TwoSteps says what the steps to either side of x_k do to the residual, for 2 ≤ k < Last.
func (r *Run) TwoSteps(k int) claim.Claim {
	switch ratio, bound := r.TwoStepRatio(k), r.circle.TwoStepBound(); {
	case ratio > 1:
		return claim.At(claim.Grows, k, ratio)
	case r.Coverage() == EveryStep && ratio <= bound*(1+1e-9):
		return claim.At(claim.ShrinksUnderBound, k, ratio, bound)
	default:
		return claim.At(claim.Shrinks, k, ratio)
	}
}
