package experiments

import (
	"fmt"
	"math"
)

// A Verdict says whether the runs bear out a statement.
type Verdict string

const (
	held     Verdict = "held"
	notHeld  Verdict = "did not hold"
	untested Verdict = "untested" // a method that it needs has no converged run yet
)

// A Finding is one testable part of a claim, and what the runs say of it.
type Finding struct {
	Statement string  `json:"statement"`
	Verdict   Verdict `json:"verdict"`
	Evidence  string  `json:"evidence"`
}

// A check tests one part of a claim against the converged runs.
type check struct {
	statement string
	needs     []method // a run of each
	test      func(r results) (ok bool, evidence string)
}

func (c check) on(r results) Finding {
	for _, m := range c.needs {
		if len(r.of(m)) == 0 {
			return Finding{c.statement, untested, "No run of " + m.name + " has converged yet."}
		}
	}
	ok, evidence := c.test(r)
	if ok {
		return Finding{c.statement, held, evidence}
	}
	return Finding{c.statement, notHeld, evidence}
}

// inEvery tests a condition that each run must meet.
func inEvery(r results, condition func(Run) bool, detail string, args ...any) (bool, string) {
	met := len(r.where(condition))
	return met == len(r), fmt.Sprintf("True of %d of %s; ", met, runCount(len(r))) + fmt.Sprintf(detail, args...)
}

func runCount(n int) string {
	if n == 1 {
		return "1 run"
	}
	return fmt.Sprintf("%d runs", n)
}

var (
	windowed  = []method{aa1, aa2, aa3}
	withPlain = []method{plain, aa1, aa2, aa3}
)

func ratiosUnderBound(which string) check {
	return check{which + " is under w₀‖W‖.", windowed, func(r results) (bool, string) {
		r = r.accelerated()
		return inEvery(r, func(run Run) bool { return gapOf(run) >= 0 }, "the largest is %.4f.", r.box(ratioOf).Max)
	}}
}

var (
	everyRatioUnderBound = ratiosUnderBound("Every two-step ratio")
	lateRatiosUnderBound = ratiosUnderBound(fmt.Sprintf(
		"While the residual falls from 1e%.0f to 1e%.0f, every two-step ratio", math.Log10(nearSolution), math.Log10(nearRounding)))
)

var boundIsTight = check{"Some ratio comes within 1% of the bound.", windowed, func(r results) (bool, string) {
	gap := r.box(func(run Run) float64 { return math.Abs(relativeGapOf(run)) }).Min
	return gap < 0.01, fmt.Sprintf("The smallest gap is %.2f%% of the bound.", 100*gap)
}}

var acceleratedUnderBound = check{"AA’s r_est ends under √(w₀‖W‖).", windowed, func(r results) (bool, string) {
	r = r.accelerated()
	return inEvery(r, func(run Run) bool { return run.Rate <= run.Bound }, "the highest is %.4f.", r.box(rateOf).Max)
}}

var plainOverBound = check{"The plain iteration’s r_est ends over that bound.", []method{plain}, func(r results) (bool, string) {
	r = r.plain()
	return inEvery(r, func(run Run) bool { return run.Rate > run.Bound }, "the lowest is %.4f.", r.box(rateOf).Min)
}}

var deeperIsFaster = check{"The median r_est falls as m goes from 1 to 3.", windowed, func(r results) (bool, string) {
	one, two, three := r.median(aa1, rateOf), r.median(aa2, rateOf), r.median(aa3, rateOf)
	return one > two && two > three, fmt.Sprintf("It is %.4f, %.4f and %.4f.", one, two, three)
}}

var ratesAsPublished = check{
	"The median r_est is within 0.1 of 0.4 for AA(2) and AA(3), and over 0.98 for the plain iteration.", withPlain,
	func(r results) (bool, string) {
		two, three, slow := r.median(aa2, rateOf), r.median(aa3, rateOf), r.median(plain, rateOf)
		evidence := fmt.Sprintf("It is %.3f, %.3f and %.3f.", two, three, slow)
		if max(two, three) < 0.4 {
			evidence += " AA’s rates are better than the paper reports."
		}
		return math.Abs(two-0.4) <= 0.1 && math.Abs(three-0.4) <= 0.1 && slow > 0.98, evidence
	},
}

var fewerEvaluations = check{"Every run of AA needs fewer evaluations than any plain run.", withPlain, func(r results) (bool, string) {
	most, fewest := r.accelerated().box(evaluationsOf).Max, r.plain().box(evaluationsOf).Min
	return most < fewest, fmt.Sprintf("AA needs at most %g, and the plain iteration at least %g.", most, fewest)
}}

var lessTime = check{"AA(2) and AA(3) take less time than the plain iteration, at the median.", withPlain, func(r results) (bool, string) {
	slow := r.median(plain, secondsOf)
	two, three := slow/r.median(aa2, secondsOf), slow/r.median(aa3, secondsOf)
	return two > 1 && three > 1, fmt.Sprintf("They are %.1f and %.1f times as fast.", two, three)
}}

var tenTimesFaster = check{"The slowest run of AA is at least 9 times as fast as the fastest plain run.", withPlain, func(r results) (bool, string) {
	factor := r.plain().box(secondsOf).Min / r.accelerated().box(secondsOf).Max
	return factor >= 9, fmt.Sprintf("It is %.1f times as fast.", factor)
}}

// margin is the factor between two median counts that is taken for a real difference.
const margin = 1.25

func keepsUp(m, other method) check {
	return compareCounts(m, other, "%s needs at most 25%% more evaluations than %s, at the median.",
		func(count, others float64) bool { return count <= margin*others })
}

func wellAhead(m, other method) check {
	return compareCounts(other, m, "%s needs over 25%% more evaluations than %s, at the median.",
		func(count, others float64) bool { return count > margin*others })
}

func compareCounts(m, other method, statement string, ok func(count, others float64) bool) check {
	return check{capitalised(fmt.Sprintf(statement, m.name, other.name)), []method{m, other}, func(r results) (bool, string) {
		count, others := r.median(m, evaluationsOf), r.median(other, evaluationsOf)
		return ok(count, others), fmt.Sprintf("It needs %g against %g.", count, others)
	}}
}
