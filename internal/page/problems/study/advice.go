package study

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
)

// A Counsel is the kind of an [Advice].
type Counsel int

// The counsels.
const (
	NoAdvice      Counsel = iota // the sweep has not finished
	Gains                        // both converge, and AA is worth having
	Rescues                      // only AA converges
	GainsLittle                  // both converge, and AA is not worth having
	OnlyPlain                    // no depth converges from most starts
	NoneConverges                // nor does the plain iteration
	OnlyDeeper                   // no depth of the sweep is worth having, but a deeper lane of the race is
)

// An Advice says which depth to use, and what it gains.
type Advice struct {
	Counsel     Counsel
	Best, Plain Depth
	Limit       int // of evaluations

	deeper       *Lane  // of the race, deeper than the sweep goes and clearly better
	slower       *Lane  // the pictured one, if it is clearly worse than the best
	fromSolution bool   // the race starts at a solution, so only the other starts say anything
	deepest      int    // the deepest window tried, if a deeper one could differ
	deeperFails  bool   // from more starts than the best
	caveat       string // that the plain iteration may be bound for another fixed point
	solved       bool   // the race found a fixed point
}

const (
	worthHaving = 1.25 // the least gain for which AA is advised
	nearlyBest  = 1.15 // a shallower window is preferred if it costs at most this much more
)

// Advice follows the sweep, but does not say that AA is no help if the race shows otherwise.
func (s *Study) Advice() Advice {
	if s.Stage != Finished {
		return Advice{}
	}
	a := s.adviceOfSweep()
	a.fromSolution = s.Plain.Run.Evaluations() == 1 && s.Plain.Run.Converged()
	if deepest := s.Depths[len(s.Depths)-1].Depth; deepest < len(s.Start) {
		a.deepest = deepest
	}
	a.deeperFails = slices.ContainsFunc(s.Depths, func(d Depth) bool { return d.Depth > a.Best.Depth && d.Successes() < a.Best.Successes() })
	a.solved = s.Solution != nil
	if s.Plain.mayBeLeaving() {
		a.caveat = " The fixed point found repels the plain iteration, which may be heading for another."
	}
	if a.Recommends() {
		a.deeper, a.slower = s.lanesBeside(a.Best)
		return a
	}
	plain := math.Inf(1)
	if s.Plain.Ending() == Converged {
		plain = float64(s.Plain.Run.Evaluations())
	}
	if a.deepest > 0 {
		if a.deeper = s.deeperLane(plain); a.deeper != nil {
			a.Counsel = OnlyDeeper
		}
	}
	return a
}

// lanesBeside finds the lanes of the race that clearly differ from a depth, both from its median
// and from its own run from the race's start. Either may be nil.
func (s *Study) lanesBeside(d Depth) (deeper, slower *Lane) {
	fewest, most := d.Median(), d.Median()
	if d.Endings[0] == Converged {
		fewest, most = min(fewest, d.Evaluations[0]), max(most, d.Evaluations[0])
	}
	if slices.Contains(s.Lanes, s.AA) && s.AA.Ending() == Converged && float64(s.AA.Run.Evaluations()) > worthHaving*float64(most) {
		slower = s.AA
	}
	return s.deeperLane(float64(fewest)), slower
}

// Recommends reports whether the advice is to use the depth [Advice.Best].
func (a Advice) Recommends() bool { return a.Counsel == Gains || a.Counsel == Rescues }

// deeperLane is the fastest AA of the race that is deeper than the sweep goes and clearly beats a count, or nil.
func (s *Study) deeperLane(rival float64) (best *Lane) {
	deepest, fewest := s.Depths[len(s.Depths)-1].Depth, rival/worthHaving
	for _, lane := range s.Lanes {
		aa, ok := lane.Method.(methods.Anderson)
		deeper := ok && (aa.Depth > deepest || aa.Depth == accel.FullMemory)
		if count := float64(lane.Trace().Evaluations()); deeper && lane.Ending() == Converged && count < fewest {
			best, fewest = lane, count
		}
	}
	return best
}

// adviceOfSweep picks, of the depths that reach the solution most often, the shallowest that is nearly the fastest.
func (s *Study) adviceOfSweep() Advice {
	a := Advice{Plain: s.Depths[0], Limit: s.Goal.Evaluations}
	usable := slices.DeleteFunc(slices.Clone(s.Depths[1:]), func(d Depth) bool { return d.Median() == 0 })
	if len(usable) == 0 {
		if a.Counsel = OnlyPlain; a.Plain.Median() == 0 {
			a.Counsel = NoneConverges
		}
		return a
	}
	surest := slices.MaxFunc(usable, func(a, b Depth) int { return a.Successes() - b.Successes() })
	usable = slices.DeleteFunc(usable, func(d Depth) bool { return d.Successes() < surest.Successes() })
	a.Best = slices.MinFunc(usable, func(a, b Depth) int { return a.Median() - b.Median() })
	fewest, plain := float64(a.Best.Median()), float64(a.Plain.Median())
	if plain > 0 && plain < worthHaving*fewest {
		a.Counsel = GainsLittle
		return a
	}
	a.Best = usable[slices.IndexFunc(usable, func(d Depth) bool { return float64(d.Median()) <= nearlyBest*fewest })]
	if a.Counsel = Gains; plain == 0 {
		a.Counsel = Rescues
	}
	return a
}

// String is the advice in words. Its typical counts are medians over the starts.
func (a Advice) String() string {
	if a.fromSolution {
		return "Your start is a fixed point already, so this is about others near it. " + a.sentence()
	}
	return a.sentence() + a.fromRace() + a.caveat
}

// fromRace sets the race's counts beside a recommendation that they might seem to contradict.
func (a Advice) fromRace() string {
	var counts []string
	if a.slower != nil {
		counts = append(counts, a.slower.Method.Name()+" took "+Count(a.slower.Run.Evaluations()))
	}
	if a.deeper != nil && a.Recommends() {
		name := a.deeper.Method.Name()
		if a.deeper.Method == (methods.Anderson{Depth: accel.FullMemory}) {
			name = "full memory"
		}
		counts = append(counts, name+" took only "+Count(a.deeper.Run.Evaluations()))
	}
	if len(counts) == 0 {
		return ""
	}
	return " In the race, " + strings.Join(counts, " and ") + "."
}

func (a Advice) sentence() string {
	ours, theirs, starts := a.Best.Median(), a.Plain.Median(), len(a.Plain.Endings)
	scope, lapses := "", ""
	if a.deepest > 0 {
		scope = fmt.Sprintf(" among windows up to %d, the deepest tried", a.deepest)
	}
	use := fmt.Sprintf("Use depth %d%s: it typically takes %s", a.Best.Depth, scope, Counted(ours, "evaluation"))
	if a.deeperFails {
		lapses = ", but a deeper window can fail"
	}
	if missed := starts - a.Best.Successes(); missed > 0 {
		lapses = fmt.Sprintf(", though it misses the solution from %d of %d starts", missed, starts)
	}
	switch a.Counsel {
	case Gains:
		return fmt.Sprintf("%s against the plain iteration’s %s, so AA is %s times as fast%s.", use, Count(theirs), figure.Short(float64(theirs)/float64(ours)), lapses)
	case Rescues:
		return fmt.Sprintf("%s, where from most starts the plain iteration %s%s.", use, a.plainFate(), lapses)
	case GainsLittle:
		help := "help much"
		if ours >= theirs {
			help = "help"
		}
		return fmt.Sprintf("AA will not %s here: its best depth, %d, typically takes %s against the plain iteration’s %s.", help, a.Best.Depth, Counted(ours, "evaluation"), Count(theirs))
	case OnlyDeeper:
		return fmt.Sprintf("Only a long memory helps here: no depth of the sweep gains much within %s, but in the race %s takes %s.", Counted(a.Limit, "evaluation"), a.deeper.Method.Name(), Count(a.deeper.Run.Evaluations()))
	case OnlyPlain:
		return fmt.Sprintf("AA will not help here: the plain iteration typically takes %s, and no depth tried reaches the solution from most starts.", Counted(theirs, "evaluation"))
	case NoneConverges:
		if a.plainFate() == strays {
			return "No depth can be advised: from most starts the plain iteration reaches another fixed point, and no depth tried keeps to this one."
		}
		goal := "finds a fixed point"
		if a.solved {
			goal = "reaches the solution"
		}
		if fate := a.plainFate(); fate == "breaks down" || fate == "diverges" {
			return fmt.Sprintf("AA does not help here: from most starts the plain iteration %s, and no depth tried %s.", fate, goal)
		}
		return fmt.Sprintf("AA does not help here within %s: neither the plain iteration nor any depth tried %s from most starts.", Counted(a.Limit, "evaluation"), goal)
	}
	return ""
}

const strays = "reaches another fixed point"

// plainFate says how the plain iteration fails, if it fails in one way from most starts.
func (a Advice) plainFate() string {
	fates := map[Ending]string{Slow: "needs more than " + Count(a.Limit), Rising: "ends with its residual rising", Diverged: "diverges", Stalled: "stalls", BrokeDown: "breaks down", Elsewhere: strays}
	tally := map[Ending]int{}
	for _, ending := range a.Plain.Endings {
		if tally[ending]++; 2*tally[ending] > len(a.Plain.Endings) && fates[ending] != "" {
			return fates[ending]
		}
	}
	return "fails"
}
