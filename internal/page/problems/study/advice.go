package study

import (
	"fmt"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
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
)

// An Advice says which depth to use, and what it gains.
type Advice struct {
	Counsel     Counsel
	Best, Plain Depth
	Limit       int // of evaluations
}

const (
	worthHaving = 1.25 // the least gain for which AA is advised
	nearlyBest  = 1.15 // a shallower window is preferred if it costs at most this much more
)

// Advice picks, of the depths that reach the solution most often, the shallowest that is nearly the fastest.
func (s *Study) Advice() Advice {
	if s.Stage != Finished {
		return Advice{}
	}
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

// String is the advice in one sentence. Its counts are medians over the starts.
func (a Advice) String() string {
	ours, theirs, starts := a.Best.Median(), a.Plain.Median(), len(a.Plain.Endings)
	use := fmt.Sprintf("Use depth %d: it typically takes %s", a.Best.Depth, Counted(ours, "evaluation"))
	lapses := ""
	if missed := starts - a.Best.Successes(); missed > 0 {
		lapses = fmt.Sprintf(", though it misses the solution from %d of %d starts", missed, starts)
	}
	switch a.Counsel {
	case Gains:
		return fmt.Sprintf("%s against the plain iteration’s %s, which is %s times as fast%s.", use, Count(theirs), figure.Short(float64(theirs)/float64(ours)), lapses)
	case Rescues:
		return fmt.Sprintf("%s, where the plain iteration %s%s.", use, a.plainFate(), lapses)
	case GainsLittle:
		return fmt.Sprintf("AA will not help much here: its best depth, %d, typically takes %s against the plain iteration’s %s.", a.Best.Depth, Counted(ours, "evaluation"), Count(theirs))
	case OnlyPlain:
		return fmt.Sprintf("AA will not help here: the plain iteration typically takes %s, and no depth tried reaches the solution from most starts.", Counted(theirs, "evaluation"))
	case NoneConverges:
		return fmt.Sprintf("AA does not help here within %s: neither the plain iteration nor any depth tried reaches the solution from most starts.", Counted(a.Limit, "evaluation"))
	}
	return ""
}

// plainFate says how the plain iteration fails, if it fails in one way from most starts.
func (a Advice) plainFate() string {
	fates := map[Ending]string{Slow: "needs more than " + Count(a.Limit), Diverged: "diverges", Stalled: "stalls", BrokeDown: "breaks down", Elsewhere: "reaches another fixed point"}
	tally := map[Ending]int{}
	for _, ending := range a.Plain.Endings {
		if tally[ending]++; 2*tally[ending] > len(a.Plain.Endings) && fates[ending] != "" {
			return fates[ending]
		}
	}
	return "mostly fails"
}
