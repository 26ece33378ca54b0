package study

import (
	"cmp"
	"slices"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// memoryBudget is how many numbers one method may hold: 128 MB of them.
const memoryBudget = 16 << 20

// patience is how long a run on one of the gallery's nonlinear problems may go without a new lowest
// residual, so that a stall does not hold up the slider. The reader's own problems get every evaluation.
const patience = 500

// An Ending says how a lane stands.
type Ending string

// The endings.
const (
	Waiting     Ending = "waiting" // for the eigenvalues that it must be told
	Running     Ending = "running"
	Refused     Ending = "refused"
	Converged   Ending = "converged"
	Elsewhere   Ending = "elsewhere" // converged to another fixed point
	Slow        Ending = "slow"      // still falling when its evaluations ran out
	Rising      Ending = "rising"    // rising without a break when they ran out
	Stalled     Ending = "stalled"
	Diverged    Ending = "diverged"
	BrokeDown   Ending = "failed" // left the map's domain
	OutOfMemory Ending = "memory"
)

// A Lane is one method in the race.
type Lane struct {
	Key    string
	Method iterate.Method
	Run    *iterate.Run // nil until the method has started, or if it refused
	Trail  *Trail       // only of the two lanes that are pictured

	refusal   error
	squeezed  bool // memory, and not the goal, limits its evaluations
	misled    bool // it was told eigenvalues that are only estimates
	givenUp   bool // it was stopped for want of progress
	repelled  bool // it is the plain iteration, and the solution repels it
	elsewhere bool
}

func newLane(key string) (*Lane, error) {
	method, err := methods.Named(key)
	return &Lane{Key: key, Method: method}, err
}

func (s *Study) start(l *Lane, x0 []float64, goal iterate.Goal) {
	goal.Absolute = s.roundingFloor(x0)
	method := l.Method
	if aa, ok := method.(methods.Anderson); ok && methods.Vectors(aa, 0)*len(x0) > memoryBudget {
		// The run must end before such a window fills. Until then full memory takes the same steps, and grows as it goes.
		aa.Depth, aa.Restart = accel.FullMemory, false
		method = aa
	}
	for goal.Evaluations > 2 && methods.Vectors(method, goal.Evaluations)*len(x0) > memoryBudget {
		goal.Evaluations, l.squeezed = goal.Evaluations*9/10, true
	}
	if l.Run, l.refusal = iterate.NewRun(s.Map, method, x0, goal); l.refusal != nil {
		return
	}
	impatient, best := s.Instance != nil && !s.Affine(), 0
	l.Run.Watch = func(r *iterate.Run) {
		if l.Trail != nil {
			l.Trail.add(r.X)
		}
		k := r.Evaluations() - 1
		if r.Residuals[k] < r.Residuals[best] {
			best = k
		}
		if impatient && k-best >= patience && !r.Done() {
			r.Outcome, l.givenUp = iterate.Capped, true
		}
	}
}

// roundingFloor is the residual that rounding leaves near a start, if the start is so near a solution
// that the tolerance asks for less. Otherwise it is 0.
func (s *Study) roundingFloor(x0 []float64) float64 {
	if floor := stopping.Rounding(vector.Norm(x0)); floor > s.Goal.Relative*vector.Norm(s.residual(x0)) {
		return floor
	}
	return 0
}

// Trace is the run's, or empty if there is no run.
func (l *Lane) Trace() iterate.Trace {
	if l.Run == nil {
		return iterate.Trace{}
	}
	return l.Run.Trace
}

// Ending says how the lane stands.
func (l *Lane) Ending() Ending {
	switch t := l.Trace(); {
	case l.refusal != nil:
		return Refused
	case l.Run == nil:
		return Waiting
	case !t.Done():
		return Running
	case l.elsewhere:
		return Elsewhere
	case t.Converged():
		return Converged
	case l.repelled && t.Outcome == iterate.Capped && rising(t): // as it does on the way to another fixed point
		return Rising
	case t.Outcome == iterate.Diverged || growing(t):
		return Diverged
	case t.Outcome == iterate.Failed:
		return BrokeDown
	case l.squeezed:
		return OutOfMemory
	case falling(t) && !l.givenUp:
		return Slow
	case rising(t):
		return Rising
	}
	return Stalled
}

// growing reports whether a run ends far above its start, or above it and still climbing. A run
// that merely wanders also ends above its start at times, but not above all of its first half.
func growing(t iterate.Trace) bool {
	last := t.Last()
	return t.Relative(last) > 1e6 || last > 8 && t.Outcome == iterate.Capped && t.Residuals[last] > 1.5*slices.Max(t.Residuals[:last/2]) && !falling(t)
}

// falling reports whether both the best and the worst residual of a run's last quarter are under
// those of its second. A chaotic run sets records too, but does not stay down. A slight fall
// counts only if it is unbroken, though it may follow an unbroken rise.
func falling(t iterate.Trace) bool {
	r := slices.DeleteFunc(slices.Clone(t.Residuals), func(r float64) bool { return !vector.Finite(r) })
	if len(r) < 8 {
		return true // too short to be called a stall
	}
	early, late := r[len(r)/4:len(r)/2], r[3*len(r)/4:]
	rest := r[len(r)/4:]
	peak := slices.Index(rest, slices.Max(rest))
	if slices.IsSorted(rest[:peak]) && slices.IsSortedFunc(rest[peak:], func(a, b float64) int { return cmp.Compare(b, a) }) &&
		late[len(late)-1] < (1-1e-9)*slices.Max(late) {
		return true
	}
	return slices.Min(late) < 0.99*slices.Min(early) && slices.Max(late) < 0.99*slices.Max(early)
}

// rising reports whether the residual climbs without a break after a run's first quarter, and has not levelled off.
func rising(t iterate.Trace) bool {
	r := t.Residuals[:t.Last()+1]
	return slices.IsSorted(r[len(r)/4:]) && r[len(r)-1] > (1+1e-9)*r[3*len(r)/4]
}

// mayBeLeaving reports whether the solution repels the lane, whose evaluations ran out while it was on the move.
func (l *Lane) mayBeLeaving() bool {
	return l.repelled && l.Trace().Outcome == iterate.Capped && l.Ending() != Stalled
}

// Remark puts the ending into words. A lane that converged needs none.
func (l *Lane) Remark() string {
	if l.misled && slices.Contains([]Ending{Slow, Rising, Stalled, Diverged, BrokeDown}, l.Ending()) {
		return l.fate() + "; the eigenvalues that it was told are only estimates"
	}
	if l.mayBeLeaving() {
		return l.fate() + "; the fixed point found repels it, and it may be heading for another"
	}
	if l.repelled && l.Ending() == Stalled {
		return l.fate() + "; the fixed point found repels it"
	}
	return l.fate()
}

func (l *Lane) fate() string {
	t, share := l.Trace(), ""
	if t.Evaluations() > 0 {
		share = "the residual at " + ShareOfStart(t.Relative(t.Last()))
	}
	switch l.Ending() {
	case Waiting:
		return "waits to be told the eigenvalues"
	case Running:
		return "has not finished"
	case Refused:
		return "does not apply: " + l.refusal.Error()
	case Elsewhere:
		return "reaches another fixed point" + pointInWords(l.Run.X)
	case Slow:
		return "runs out of evaluations, with " + share
	case Rising:
		return "runs out of evaluations, with " + share + " and rising"
	case Stalled:
		return "stalls, with " + share
	case Diverged:
		if t.Outcome == iterate.Capped { // the growth may yet pass, as it does for a nonnormal W
			return "seems to diverge: it runs out of evaluations with " + share
		}
		return "diverges"
	case BrokeDown:
		return "breaks down: it reaches a point where the map has no finite value"
	case OutOfMemory:
		return "would need too much memory to go on, with " + share
	}
	return ""
}
