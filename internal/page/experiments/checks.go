package experiments

import (
	"fmt"
	"math"

	"github.com/andersonlab/andersonlab/internal/english"
)

// A Verdict says whether the runs bear out a statement.
type Verdict string

const (
	held     Verdict = "held"
	notHeld  Verdict = "did not hold"
	untested Verdict = "untested" // the runs are too few to say, or hold nothing to examine
)

// Values lists the verdicts for the bridge.
func (Verdict) Values() []string { return []string{string(held), string(notHeld), string(untested)} }

// A Finding is one testable part of a claim, and what the runs say of it.
type Finding struct {
	Statement string  `json:"statement"`
	Verdict   Verdict `json:"verdict"`
	Evidence  string  `json:"evidence"`
}

// A check tests one part of a claim against the converged runs. AA may always do better than was published.
type check struct {
	statement string
	needs     []method // a run of each
	reads     *reading // if not every run has what it examines
	// enough is the runs of each AA that it takes to refute the statement. It is 0 for one about every
	// run, which a single run can refute. The plain iteration's runs hardly differ, so one will do.
	enough int
	test   func(r results) (ok bool, evidence string)
}

// A reading is something that a converged run may lack.
type reading struct {
	name string
	in   func(Run) bool
}

var (
	boundedRatio = &reading{"a ratio to which the bound applies", hasRatio}
	runningTime  = &reading{"a time that the clock could measure", wasTimed}
)

// enoughForMedian is a run on each data set.
const enoughForMedian = dataSets

func (c check) on(r results) Finding {
	examined, fewest := r, math.MaxInt
	if c.reads != nil {
		examined = r.where(c.reads.in)
	}
	for _, m := range c.needs {
		switch count := len(examined.of(m)); {
		case len(r.of(m)) == 0:
			return Finding{c.statement, untested, "No run of " + m.name + " has converged yet."}
		case count == 0:
			return Finding{c.statement, untested, "No run of " + m.name + " has " + c.reads.name + "."}
		case m.name != plainName:
			fewest = min(fewest, count)
		}
	}
	switch ok, evidence := c.test(examined); {
	case ok:
		return Finding{c.statement, held, evidence}
	case fewest < c.enough:
		return Finding{c.statement, untested, fmt.Sprintf("%s More runs are needed to tell: %d of each method, not %d.", evidence, c.enough, fewest)}
	default:
		return Finding{c.statement, notHeld, evidence}
	}
}

// inEvery tests a condition that each run must meet.
func inEvery(r results, condition func(Run) bool, detail string, args ...any) (bool, string) {
	met := len(r.where(condition))
	return met == len(r), fmt.Sprintf("True of %d of %s; ", met, english.Counted(len(r), "run")) + fmt.Sprintf(detail, args...)
}
