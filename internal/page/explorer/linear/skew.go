package linear

import (
	"math"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/diagonal"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
)

// skewed adds [[0, −skew], [skew, 0]] to the W of a map of the plane.
type skewed struct {
	diagonal.Map
	skew float64
}

func (q skewed) Apply(dst, x []float64) {
	q.Map.Apply(dst, x)
	dst[0], dst[1] = dst[0]-q.skew*x[1], dst[1]+q.skew*x[0]
}

// bendScale is 1 − ‖W‖, which keeps the nonlinear term too small to make another fixed point.
func (p Problem) bendScale() float64 {
	s := p.undamped()
	return max(0, 1-geometry.Circle{Min: s.Min, Max: s.Max, Skew: p.Skew}.Norm())
}

// plainFails reports whether the plain iteration grows for ever. Only a complex pair can make it, so
// it then does from every start. The margin is for a spectral radius of exactly 1, after rounding.
func (c Circle) plainFails() bool { return c.SpectralRadius() > 1+1e-9 }

// count is a run's number of steps as a claim holds it. That is infinite if the run is known to
// fail, or had grown a thousandfold when it ended, whether at the ceiling or for want of steps.
func count(run *iterate.Run, fails bool) float64 {
	if run.Done() && !run.Converged() && (fails || run.Relative(run.Last()) > 1000) {
		return math.Inf(1)
	}
	return claim.Count(run.Last(), run.Converged())
}

// skewRemarks says what skew changes.
func (r *Run) skewRemarks() (remarks []claim.Claim) {
	say := remarker(&remarks)
	say(r.SkewLeftOut, claim.SkewLeftOut, float64(len(r.Start)))
	if r.Skew == 0 {
		return remarks
	}
	norm, radius := r.circle.Norm(), r.circle.SpectralRadius()
	say(true, claim.Skewed)
	say(radius < 1 && norm-radius > 1e-3, claim.RadiusUnderNorm, radius, norm)
	say(radius >= 1, claim.PlainFails, radius)
	say(!r.circle.Bounded(), claim.NoBound)
	say(r.Coverage() == EveryStep && r.circle.RateBound() > radius+1e-3, claim.BoundWorse, r.circle.RateBound())
	say(r.Bend > 0 && r.bendScale() > 0, claim.NonlinearSkewed)
	say(r.Bend > 0 && r.bendScale() == 0, claim.BendLeftOut)
	return remarks
}
