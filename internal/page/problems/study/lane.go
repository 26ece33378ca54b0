package study

import (
	"errors"
	"slices"

	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
)

// memoryBudget is how many numbers one method may hold: 128 MB of them.
const memoryBudget = 16 << 20

// patience is how long a run on one of the gallery's nonlinear problems may go without a new lowest
// residual, so that a stall does not hold up the slider. The reader's own problems get every evaluation.
const patience = 500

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
	nearing   bool // it is the plain iteration, and has come nearer to the solution
	elsewhere bool
	trend     *trend // of a run that has ended
}

func newLane(key string) (*Lane, error) {
	method, err := methods.Named(key)
	return &Lane{Key: key, Method: method}, err
}

func (s *Study) start(l *Lane, x0 []float64) {
	method, goal := l.Method, s.Goal
	tooLarge := func(evaluations int) bool {
		hoarder, ok := method.(methods.Hoarder)
		return ok && hoarder.Vectors(evaluations)*len(x0) > memoryBudget
	}
	if aa, ok := method.(methods.Anderson); ok && tooLarge(0) {
		// The run must end before such a window fills. Until then full memory takes the same steps, and grows as it goes.
		aa.Depth, aa.Restart = anderson.FullMemory, false
		method = aa
	}
	for goal.Evaluations > 2 && tooLarge(goal.Evaluations) {
		goal.Evaluations, l.squeezed = goal.Evaluations*9/10, true
	}
	if l.Run, l.refusal = iterate.NewRun(s.Driver, method, x0, goal); l.refusal != nil {
		return
	}
	impatient, best := s.Instance != nil && !s.Affine() && l.Method != (methods.Auto{}), 0
	l.Run.Watch = func(r *iterate.Run) {
		if l.Trail != nil {
			l.Trail.add(r.X, r.Image())
		}
		if l == s.Auto && s.Driver.Budget > 0 {
			s.history.Add(r.X, r.Image())
		}
		k := r.Evaluations() - 1
		if r.Residuals[k] < r.Residuals[best] {
			best = k
		}
		if impatient && k-best >= patience && !r.Done() {
			r.Ending, l.givenUp = iterate.EvaluationLimit, true
		}
	}
}

// Trace is the run's, or empty if there is no run.
func (l *Lane) Trace() iterate.Trace {
	if l.Run == nil {
		return iterate.Trace{}
	}
	return l.Run.Trace
}

// Ending is the run's, with what the race knows besides.
func (l *Lane) Ending() iterate.Ending {
	switch t := l.Trace(); {
	case errors.Is(l.refusal, iterate.ErrBudget):
		return iterate.BudgetSpent
	case l.refusal != nil:
		return iterate.Refused
	case l.Run == nil:
		return iterate.Waiting
	case l.elsewhere:
		return iterate.Elsewhere
	case t.Ending == iterate.NotFinite && l.finalTrend().ranAway:
		return iterate.Diverged
	case t.Ending != iterate.EvaluationLimit:
		return t.Ending
	case (l.repelled || l.nearing) && l.finalTrend().rising: // as it does on the way from one fixed point to another
		return iterate.Rising
	case l.finalTrend().ranAway || l.finalTrend().climbing && !l.nearing:
		return iterate.Diverged
	case l.squeezed:
		return iterate.OutOfMemory
	case l.finalTrend().falling && !l.givenUp:
		return iterate.Slow
	case l.finalTrend().rising:
		return iterate.Rising
	}
	return iterate.Stalled
}

// A trend is which way a run's residuals went.
type trend struct{ ranAway, climbing, falling, rising bool }

// finalTrend is found once, since every sentence and figure asks for it.
func (l *Lane) finalTrend() *trend {
	if t := l.Trace(); l.trend == nil {
		l.trend = &trend{ranAway(t), climbing(t), falling(t), rising(t)}
	}
	return l.trend
}

// Solves reports whether the lane has reached the study's solution.
func (l *Lane) Solves() bool { return l.Ending() == iterate.Converged }

// mayBeLeaving reports whether the solution repels the lane, whose evaluations ran out while it was on the move.
func (l *Lane) mayBeLeaving() bool {
	return l.repelled && l.Trace().Ending == iterate.EvaluationLimit && l.Ending() != iterate.Stalled
}

// Remark puts the ending into words. A lane that converged needs none.
func (l *Lane) Remark() string {
	if l.misled && slices.Contains([]iterate.Ending{iterate.Slow, iterate.Rising, iterate.Stalled, iterate.Diverged, iterate.NotFinite}, l.Ending()) {
		return l.fate() + "; the eigenvalues that it was told are only estimates"
	}
	if l.mayBeLeaving() {
		return l.fate() + "; the fixed point found repels it, and it may be heading for another"
	}
	if l.repelled && l.Ending() == iterate.Stalled {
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
	case iterate.Waiting:
		return "waits to be told the eigenvalues"
	case iterate.Running:
		return "has not finished"
	case iterate.Refused:
		return "does not apply: " + l.refusal.Error()
	case iterate.Elsewhere:
		return "stops at another point" + pointInWords(l.Run) + ", which is not the solution"
	case iterate.Slow:
		return "runs out of evaluations, with " + share
	case iterate.Rising:
		return "runs out of evaluations, with " + share + " and rising"
	case iterate.Stalled:
		return "stalls, with " + share
	case iterate.Diverged:
		if t.Ending == iterate.EvaluationLimit { // the growth may yet pass, as it does for a nonnormal W
			return "seems to diverge: it runs out of evaluations with " + share
		}
		return "diverges"
	case iterate.NotFinite:
		return "breaks down: it reaches a point where the map has no finite value"
	case iterate.BudgetSpent:
		if share == "" {
			return "is skipped, since the budget is spent"
		}
		return "is cut short by the budget, with " + share
	case iterate.MapFailed:
		if share == "" {
			return "is skipped, since the race was stopped"
		}
		return "is cut short where the race was stopped, with " + share
	case iterate.OutOfMemory:
		return "would need too much memory to go on, with " + share
	}
	return ""
}

// left is the latest residual, as a share of the first.
func (l *Lane) left() float64 { return l.Run.Relative(l.Run.Last()) }

// title names the lane in a sentence.
func (l *Lane) title() string {
	if l.Method == (methods.Plain{}) {
		return "the plain iteration"
	}
	return l.Method.Name()
}

// result follows the lane's name in a sentence.
func (l *Lane) result() string {
	if l.Solves() {
		return "takes " + english.Count(l.Run.Evaluations())
	}
	return l.fate()
}
