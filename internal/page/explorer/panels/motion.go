package panels

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
)

// The beats of one step's motion, in order. Each ends in a still.
const (
	twoSteps = iota
	slideAlong
	takeStep
	showArrows
	slideArrows
	findMix
	turnAndScale
	leap
	stepBack // the plane's view returns to the whole race
)

// Beats holds the phase at which each beat ends.
var Beats = [...]float64{-0.8, -0.25, -0.1, 0, 0.2, 0.4, 0.75, 0.9, 1}

// TriangleBeats are those that lead into the lemma's frame. The ones before them show the leap.
var TriangleBeats = Beats[showArrows:]

// ease is t, kept from 0 to 1, with a gentle start and finish.
func ease(t float64) float64 {
	t = max(0, min(t, 1))
	return t * t * (3 - 2*t)
}

// progress is how much of a beat is done at a phase.
func progress(beat int, phase float64) float64 {
	return ease((phase - Beats[beat-1]) / (Beats[beat] - Beats[beat-1]))
}

// phase is the setting's, where step K has a motion.
func (v View) phase() float64 {
	if !v.Run.Moves(v.K) {
		return 1
	}
	return v.Setup.Number("phase")
}

// entrance is how far the arrows have grown, at the start of the motion.
func (v View) entrance() float64 { return ease(1 + v.Flow) }

// flows reports whether the figure is turning from step K's triangle into the next one's.
func (v View) flows() bool { return v.Flow > 0 && v.Run.Moves(v.K) && v.Run.Steps[v.K+1].Framed }

// Story says in words what the figure shows of step K.
func (v View) Story() claim.Claim {
	phase := v.Setup.Number("phase")
	switch {
	case v.flows():
		return claim.At(claim.Flow, v.K)
	case v.Flow > 0 && v.Run.HasPolynomial() && slices.Contains(v.Setup.Words("panels"), "polynomial"):
		return v.Run.Bending(v.K)
	case v.ShowsWidest() && v.Run.Steps[v.K].Framed && !v.Run.Circle().Bounded():
		return claim.Of(claim.NoWidest)
	case v.ShowsWidest() && v.Run.Steps[v.K].Framed:
		return claim.Of(claim.AnyStep)
	case phase < 1 && v.Run.Done() && v.K == v.Run.Last():
		return claim.At(claim.Ends, v.K)
	case phase < 1 && !v.Run.Moves(v.K) && v.Run.Done():
		return claim.At(claim.NoMotion, v.K)
	case v.phase() > Beats[leap] && !v.Shows("step") && v.Run.Steps[v.K].Framed:
		return claim.At(claim.OnlyQ, v.K)
	case v.phase() > Beats[leap]:
		return v.Run.Story(v.K)
	}
	beat := slices.IndexFunc(Beats[:], func(end float64) bool { return phase <= end })
	if onLine, inDisc := v.Run.OnStage(v.K); beat == turnAndScale && (!onLine || !inDisc || !v.Run.OnCircle(v.K)) {
		return claim.At(claim.TurnOffStage, v.K)
	}
	return claim.At([...]claim.Kind{claim.TwoSteps, claim.SlideAlong, claim.TakeStep, claim.Arrows, claim.Slide, claim.Shortest, claim.Turn, claim.Leap}[beat], v.K)
}

// drawSlide draws step k's two residuals on their way from the path, where t is 0, to the origin of
// a camera of the plane, where it is 1. It returns their tips.
func drawSlide(s *figure.Scene, v View, k int, to camera, t float64) (older, newer figure.Point) {
	plane := v.Run.Plane()
	here := plane.At(v.Run.X(k))
	point := func(j int) complex128 { return plane.At(v.Run.X(max(j, 0))) - here }
	residuals := [2]complex128{plane.At(v.Run.F(max(k-1, 0))), plane.At(v.Run.F(k))}
	from := framing(margins(s.Box).Inset(10), point(k-1), point(k-1)+residuals[0], residuals[1])

	s.Dim = min(1, 2*t)
	s.Line(figure.Style{Ink: figure.AASoft, Width: 1.2}, from.place(point(k-2)), from.place(point(k-1)), from.origin)
	s.Dots(figure.AASoft, 3.5, from.place(point(k-1)), from.origin)
	s.Dim = 0

	var tails, tips [2]figure.Point
	for i, f := range residuals {
		sliding := camera{from.place(point(k - 1 + i)), from.unit}.towards(to, t)
		tails[i], tips[i] = sliding.origin, sliding.origin.Towards(sliding.place(f), v.entrance())
		arrow(s, figure.AALine, tails[i], tips[i])
	}
	for i := range tails {
		if t < 0.1 {
			s.Beside(figure.Label{Text: figure.Symbol("x", max(k-1+i, 0)), Ink: figure.AA}, tails[i].Minus(tips[i]).Angle(), 8, tails[i])
		}
	}
	return tips[0], tips[1]
}

// nameResiduals names the tips of step k's two residuals, each on the side away from the other.
func nameResiduals(s *figure.Scene, k int, older, newer figure.Point) {
	apart := older.Minus(newer).Angle()
	s.Beside(figure.Label{Text: figure.Symbol("f", max(k-1, 0)), Ink: figure.AA}, apart+0.8, 8, older)
	s.Beside(figure.Label{Text: figure.Symbol("f", k), Ink: figure.AA}, apart+math.Pi-0.8, 8, newer)
}
