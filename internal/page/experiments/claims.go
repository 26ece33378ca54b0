package experiments

import (
	"fmt"
	"math"
)

var (
	windowed  = []method{aa1, aa2, aa3}
	withPlain = []method{plain, aa1, aa2, aa3}
)

func ratiosUnderBound(which string) check {
	return check{
		statement: which + " is under w₀‖W‖.",
		needs:     windowed, reads: boundedRatio,
		test: func(r results) (bool, string) {
			r = r.accelerated()
			return inEvery(r, func(run Run) bool { return gapOf(run) >= 0 }, "the largest is %.4f.", r.box(ratioOf).Max)
		},
	}
}

var (
	everyRatioUnderBound = ratiosUnderBound("Every two-step ratio")
	lateRatiosUnderBound = ratiosUnderBound(fmt.Sprintf(
		"While the residual falls from 1e%.0f to 1e%.0f, every two-step ratio", math.Log10(nearSolution), math.Log10(nearRounding)))
)

var boundIsTight = check{
	statement: "Some ratio comes within 1% of the bound.",
	needs:     windowed, reads: boundedRatio, enough: FullRuns, // few starts come that close
	test: func(r results) (bool, string) {
		gap := r.box(func(run Run) float64 { return math.Abs(relativeGapOf(run)) }).Min
		return gap < 0.01, fmt.Sprintf("The smallest gap is %.2f%% of the bound.", 100*gap)
	},
}

var acceleratedUnderBound = check{
	statement: "AA’s r_est ends under √(w₀‖W‖).",
	needs:     windowed,
	test: func(r results) (bool, string) {
		r = r.accelerated()
		return inEvery(r, func(run Run) bool { return run.Rate <= run.Bound }, "the highest is %.4f.", r.box(rateOf).Max)
	},
}

var plainOverBound = check{
	statement: "The plain iteration’s r_est ends over that bound.",
	needs:     []method{plain},
	test: func(r results) (bool, string) {
		r = r.plain()
		return inEvery(r, func(run Run) bool { return run.Rate > run.Bound }, "the lowest is %.4f.", r.box(rateOf).Min)
	},
}

var deeperIsFaster = check{
	statement: "The median r_est falls as m goes from 1 to 3.",
	needs:     windowed, enough: enoughForMedian,
	test: func(r results) (bool, string) {
		one, two, three := r.median(aa1, rateOf), r.median(aa2, rateOf), r.median(aa3, rateOf)
		return one > two && two > three, fmt.Sprintf("It is %.4f, %.4f and %.4f.", one, two, three)
	},
}

var ratesAsPublished = check{
	statement: "The median r_est is at most 0.5 for AA(2) and AA(3), and over 0.98 for the plain iteration.",
	needs:     withPlain, enough: 4, // these rates differ little from run to run
	test: func(r results) (bool, string) {
		two, three, slow := r.median(aa2, rateOf), r.median(aa3, rateOf), r.median(plain, rateOf)
		evidence := fmt.Sprintf("It is %.3f, %.3f and %.3f.", two, three, slow)
		if max(two, three) < 0.4 {
			evidence += " AA’s rates are better than the paper reports."
		}
		return max(two, three) <= 0.5 && slow > 0.98, evidence
	},
}

var fewerEvaluations = check{
	statement: "Every run of AA needs fewer evaluations than any plain run.",
	needs:     withPlain,
	test: func(r results) (bool, string) {
		most, fewest := r.accelerated().box(evaluationsOf).Max, r.plain().box(evaluationsOf).Min
		return most < fewest, fmt.Sprintf("AA needs at most %g, and the plain iteration at least %g.", most, fewest)
	},
}

var lessTime = check{
	statement: "AA(2) and AA(3) take less time than the plain iteration, at the median.",
	needs:     withPlain, reads: runningTime, enough: enoughForMedian,
	test: func(r results) (bool, string) {
		slow := r.median(plain, secondsOf)
		two, three := slow/r.median(aa2, secondsOf), slow/r.median(aa3, secondsOf)
		return two > 1 && three > 1, fmt.Sprintf("They are %.1f and %.1f times as fast.", two, three)
	},
}

var tenTimesFaster = check{
	statement: "The slowest run of AA is at least 9 times as fast as the fastest plain run.",
	needs:     withPlain, reads: runningTime,
	test: func(r results) (bool, string) {
		factor := r.plain().box(secondsOf).Min / r.accelerated().box(secondsOf).Max
		evidence := fmt.Sprintf("It is %.1f times as fast.", factor)
		if factor > 15 {
			evidence += " That is better than the paper reports."
		}
		return factor >= 9, evidence
	},
}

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
	return check{
		statement: capitalised(fmt.Sprintf(statement, m.name, other.name)),
		needs:     []method{m, other}, enough: enoughForMedian,
		test: func(r results) (bool, string) {
			count, others := r.median(m, evaluationsOf), r.median(other, evaluationsOf)
			return ok(count, others), fmt.Sprintf("It needs %g against %g.", count, others)
		},
	}
}
