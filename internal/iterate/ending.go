package iterate

import "errors"

// An Ending says how a run stands. It is the one vocabulary for that, from the library to the pages.
type Ending int

// The endings that a [Run] gives itself.
const (
	Running         Ending = iota
	Converged              // the residual met the tolerance
	EvaluationLimit        // the run made all its evaluations
	NotFinite              // the map gave a NaN or an infinity
	Canceled               // the context ended, or the reader stopped it
	Diverged               // the residual ran away, or the point ran so far that rounding hides it
	MapFailed              // the map returned an error
	BudgetSpent            // the driver has no evaluations left
)

// The endings that a race gives, which knows more than one run.
const (
	Waiting     Ending = BudgetSpent + 1 + iota // for the eigenvalues that it must be told
	Refused                                     // the method cannot serve the map
	Elsewhere                                   // it converged, but not to the answer
	Slow                                        // it was still falling at its limit
	Rising                                      // it was rising without a break at its limit
	Stalled                                     // it was getting nowhere
	OutOfMemory                                 // it would have needed too much
)

// endings has each one's key in exported files, and the words that finish “the iteration …”.
var endings = [...]struct{ key, words string }{
	Running:         {"running", "has not finished"},
	Converged:       {"converged", "converged"},
	EvaluationLimit: {"capped", "reached the evaluation limit"},
	NotFinite:       {"failed", "met a value that is not finite"},
	Canceled:        {"stopped", "was canceled"},
	Diverged:        {"diverged", "diverged"},
	MapFailed:       {"error", "met an error in the map"},
	BudgetSpent:     {"budget", "used up the budget"},
	Waiting:         {"waiting", "waits to start"},
	Refused:         {"refused", "does not apply"},
	Elsewhere:       {"elsewhere", "stopped at another point"},
	Slow:            {"slow", "was too slow"},
	Rising:          {"rising", "was still rising"},
	Stalled:         {"stalled", "stalled"},
	OutOfMemory:     {"memory", "ran out of memory"},
}

func (e Ending) String() string {
	if e < 0 || int(e) >= len(endings) {
		return "ended in an unknown way"
	}
	return endings[e].words
}

// Key is the ending's name in exported files.
func (e Ending) Key() string { return endings[e].key }

// MarshalText writes the key.
func (e Ending) MarshalText() ([]byte, error) { return []byte(e.Key()), nil }

// UnmarshalText reads a key.
func (e *Ending) UnmarshalText(key []byte) error {
	for i, ending := range endings {
		if ending.key == string(key) {
			*e = Ending(i)
			return nil
		}
	}
	return errors.New("there is no ending " + string(key))
}
