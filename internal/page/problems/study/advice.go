package study

import (
	"fmt"
	"slices"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
)

// A Counsel is the kind of an [Advice].
type Counsel int

// The counsels.
const (
	NoAdvice   Counsel = iota // the race has not finished
	Gains                     // a method is clearly faster than the plain iteration
	Rescues                   // a method finds the solution, and the plain iteration does not
	KeepPlain                 // no method is clearly better
	AtSolution                // the start leaves nothing to do
	NeedsMore                 // no method converged, but one was on its way
	NoneSolves
	TooEarly // guarded AA has the solution, but the plain iteration was stopped too soon to compare
	Stopped  // the map failed or was interrupted, before any method converged
)

// An Advice says what to do, and what that gains. It quotes the race alone, so the two cannot disagree.
type Advice struct {
	Counsel Counsel
	Lane    *Lane // that is advised, or else that did best
	study   *Study
}

// worthHaving is the least gain for which a method is advised.
const worthHaving = 1.25

func (s *Study) beatsPlain(evaluations int) bool {
	return !s.Plain.Solves() || float64(s.Plain.Run.Evaluations()) >= worthHaving*float64(evaluations)
}

// Advice prefers guarded AA, which needs nothing but the map and keeps to the plain iteration's answer.
func (s *Study) Advice() Advice {
	if s.Stage < Sweeping {
		return Advice{}
	}
	best := s.Auto
	if !best.Solves() || !s.beatsPlain(best.Run.Evaluations()) {
		best = s.fastest()
	}
	switch {
	case best == nil && s.Failure() != nil:
		return Advice{Stopped, nil, s}
	case best == nil:
		if best = s.nearest(); best != nil {
			return Advice{NeedsMore, best, s}
		}
		return Advice{NoneSolves, nil, s}
	case s.Plain.Solves() && s.Plain.Run.Evaluations() == 1:
		return Advice{AtSolution, s.Plain, s}
	case s.isTooEarly():
		return Advice{TooEarly, s.Auto, s}
	case !s.Plain.Solves():
		return Advice{Rescues, best, s}
	case s.beatsPlain(best.Run.Evaluations()):
		return Advice{Gains, best, s}
	}
	return Advice{KeepPlain, s.Plain, s}
}

// Names reports whether the advice speaks of a lane: the one that it advises, or one that is clearly faster.
func (a Advice) Names(lane *Lane) bool {
	if a.Lane == nil || lane == a.Lane {
		return lane == a.Lane
	}
	return a.Lane == a.study.Auto && lane == a.study.fastest() && worthHaving*float64(lane.Run.Evaluations()) <= float64(a.Lane.Run.Evaluations())
}

// fastest is the lane that reaches the solution in the fewest evaluations, or nil.
func (s *Study) fastest() (best *Lane) {
	for _, lane := range s.everyLane() {
		if lane.Solves() && (best == nil || lane.Run.Evaluations() < best.Run.Evaluations()) {
			best = lane
		}
	}
	return best
}

// nearest is the lane with the lowest residual of those that were stopped on their way down, or nil.
func (s *Study) nearest() (best *Lane) {
	for _, lane := range s.everyLane() {
		ending := lane.Ending()
		stopped := ending == iterate.Slow || ending == iterate.BudgetSpent && lane.Trace().Evaluations() > 0
		if stopped && (best == nil || lane.left() < best.left()) {
			best = lane
		}
	}
	return best
}

// String is the advice in words.
func (a Advice) String() string {
	s := a.study
	switch a.Counsel {
	case Gains:
		ours, theirs := a.Lane.Run.Evaluations(), s.Plain.Run.Evaluations()
		return fmt.Sprintf("Use %s: it is %s times as fast, with %s against the plain iteration’s %s.",
			a.Lane.title(), figure.Short(float64(theirs)/float64(ours)), english.Counted(ours, "evaluation"), english.Count(theirs)) + a.caveats()
	case Rescues:
		return fmt.Sprintf("Use %s: it finds a fixed point in %s, while the plain iteration %s.",
			a.Lane.title(), english.Counted(a.Lane.Run.Evaluations(), "evaluation"), s.plainFate()) + s.aboutEstimatedCount() + a.caveats()
	case KeepPlain:
		return fmt.Sprintf("Keep the plain iteration: it takes %s, and no other method in this race does much better.",
			english.Counted(s.Plain.Run.Evaluations(), "evaluation"))
	case AtSolution:
		if s.Repels() {
			return "Try another start: this one is a fixed point already, though one that repels the plain iteration."
		}
		return "Try another start: this one is a fixed point already, so there is nothing to speed up."
	case NeedsMore:
		remedy := "Allow more evaluations: no method converges within " + english.Count(s.Goal.Evaluations)
		if a.Lane.Ending() == iterate.BudgetSpent {
			remedy = "Raise the budget: no method converges within " + english.Counted(s.Driver.Budget, "evaluation") + " in all"
		}
		return fmt.Sprintf("%s, but %s ends with the residual at %s.", remedy, a.Lane.title(), ShareOfStart(a.Lane.left()))
	case TooEarly:
		return fmt.Sprintf("Guarded AA finds a fixed point in %s. It is too early to say what that gains, since the plain iteration %s.",
			english.Counted(a.Lane.Run.Evaluations(), "evaluation"), s.plainFate()) + s.aboutEstimatedCount() + a.caveats()
	case Stopped:
		return "There is no advice, since the race was stopped before any method converged."
	case NoneSolves:
		if s.Plain.Run.Evaluations() == 0 {
			return "Raise the budget: it leaves no evaluation for the race."
		}
		return "Check the map, or try another start: no method finds a fixed point from here, and the plain iteration " + s.plainFate() + "."
	}
	return ""
}

// caveats has what a reader should know before they follow the advice.
func (a Advice) caveats() (text string) {
	s := a.study
	switch {
	case s.Plain.mayBeLeaving():
		text = " That fixed point repels the plain iteration, which may be heading for another."
	case s.borderline && s.Spectrum.Max > 0.9:
		text = " The map is very flat there, so check that it really is a fixed point."
	case s.Spectrum == nil && s.Plain.Ending() == iterate.BudgetSpent:
		text = " No budget was left to check that the plain iteration reaches the same one."
	case !s.Plain.Solves() && !s.Affine() && s.hasEigenvalueOne(1e-6):
		text = " Other fixed points may lie beside it, and the plain iteration may end at one of those."
	case s.Repels():
		text = " That fixed point repels the plain iteration, so check that it is the one you want."
	}
	if !slices.Contains(s.Lanes, a.Lane) {
		text += " That method always runs, though you have left it out of the table."
	}
	if fastest := s.fastest(); a.Lane != s.Auto {
		text += " Guarded AA " + s.Auto.result() + "."
	} else if a.Names(fastest) && fastest != a.Lane {
		text += fmt.Sprintf(" In this race, %s takes only %s", fastest.title(), english.Count(fastest.Run.Evaluations()))
		if _, told := fastest.Method.(methods.Told); told {
			text += ", but it must be told the eigenvalues"
		}
		text += "."
	}
	return text
}

func (s *Study) plainFate() string {
	switch count := s.Plain.Run.Evaluations(); s.Plain.Ending() {
	case iterate.Slow:
		return "needs more than " + english.Count(count)
	case iterate.BudgetSpent:
		if count == 0 {
			return "is skipped for the budget"
		}
		return "has not finished when the budget stops it, after " + english.Count(count)
	case iterate.MapFailed:
		return "has not finished when the race is stopped, after " + english.Count(count)
	case iterate.Rising:
		if s.Plain.nearing {
			return "needs more than " + english.Count(count)
		}
		return "ends with its residual rising"
	case iterate.Diverged:
		if s.Plain.Run.Ending == iterate.EvaluationLimit {
			return "seems to diverge"
		}
		return "diverges"
	case iterate.Stalled:
		return "stalls"
	case iterate.Elsewhere:
		return "stops at another"
	}
	return "breaks down"
}
