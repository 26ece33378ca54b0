package experiments

import (
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate"
)

// agreeable makes up runs of every method that bear out every check, and lets a case spoil them.
func agreeable(count int, spoil func(*Run)) (r results) {
	for index := range count {
		for name, run := range map[string]Run{
			plainName:      {Evaluations: 400, Seconds: 10, Rate: 0.99},
			aa1.name:       {Evaluations: 200, Seconds: 1, Rate: 0.6, WorstRatio: 0.795},
			aa2.name:       {Evaluations: 100, Seconds: 1, Rate: 0.45, WorstRatio: 0.7},
			aa3.name:       {Evaluations: 80, Seconds: 1, Rate: 0.35, WorstRatio: 0.7},
			restarted.name: {Evaluations: 50, Rate: 0.3, WorstRatio: 0.7, Seconds: 1},
			full.name:      {Evaluations: 40, Rate: 0.3, WorstRatio: 0.7, Seconds: 1},
		} {
			run.Job, run.Outcome, run.Bound, run.TwoStepBound = Job{name, index}, iterate.Converged, 0.9, 0.8
			spoil(&run)
			r = append(r, run)
		}
	}
	return r
}

func TestEachCheckHoldsAndFailsAtItsEdge(t *testing.T) {
	for _, c := range []struct {
		check  check
		enough int
		method method
		spoil  func(*Run)
	}{
		{everyRatioUnderBound, 1, aa3, func(r *Run) { r.WorstRatio = 0.801 }},
		{boundIsTight, 100, aa1, func(r *Run) { r.WorstRatio = 0.791 }},
		{acceleratedUnderBound, 1, aa2, func(r *Run) { r.Rate = 0.901 }},
		{plainOverBound, 1, plain, func(r *Run) { r.Rate = 0.9 }},
		{deeperIsFaster, 10, aa1, func(r *Run) { r.Rate = 0.45 }},
		{deeperIsFaster, 10, aa3, func(r *Run) { r.Rate = 0.45 }},
		{ratesAsPublished, 4, aa2, func(r *Run) { r.Rate = 0.51 }},
		{ratesAsPublished, 4, aa3, func(r *Run) { r.Rate = 0.51 }},
		{ratesAsPublished, 4, plain, func(r *Run) { r.Rate = 0.98 }},
		{fewerEvaluations, 1, aa1, func(r *Run) { r.Evaluations = 400 }},
		{lessTime, 10, aa2, func(r *Run) { r.Seconds = 10 }},
		{lessTime, 10, aa3, func(r *Run) { r.Seconds = 10 }},
		{tenTimesFaster, 1, aa1, func(r *Run) { r.Seconds = 1.12 }},
		{keepsUp(restarted, full), 10, restarted, func(r *Run) { r.Evaluations = 51 }},
		{wellAhead(restarted, aa2), 10, restarted, func(r *Run) { r.Evaluations = 80 }},
	} {
		spoiled := func(count int) Finding {
			runs := agreeable(count, func(run *Run) {
				if run.Method == c.method.name {
					c.spoil(run)
				}
			})
			return c.check.on(runs.where(func(run Run) bool { return run.Method != plainName || run.Index == 0 }))
		}
		if got := c.check.on(agreeable(1, func(*Run) {})); got.Verdict != held {
			t.Errorf("on agreeable runs: %+v", got)
		}
		if got := spoiled(c.enough); got.Verdict != notHeld {
			t.Errorf("with %s spoiled: %+v", c.method.name, got)
		}
		if got := spoiled(c.enough - 1); got.Verdict != untested || c.enough > 1 && !strings.Contains(got.Evidence, "More runs are needed") {
			t.Errorf("with too few runs: %+v", got)
		}
	}
}

func TestNothingHoldsUnexamined(t *testing.T) {
	blank := agreeable(FullRuns, func(run *Run) {
		if run.Method == aa2.name {
			run.WorstRatio, run.Seconds = 0, 0
		}
	})
	for _, c := range []check{lateRatiosUnderBound, boundIsTight, lessTime, tenTimesFaster} {
		if got := c.on(blank); got.Verdict != untested || !strings.Contains(got.Evidence, "No run of AA(2) has a ") {
			t.Errorf("%+v", got)
		}
	}
	partly := agreeable(2, func(run *Run) { run.WorstRatio *= float64(run.Index) })
	if got := lateRatiosUnderBound.on(partly); !strings.HasPrefix(got.Evidence, "True of 5 of 5 runs") {
		t.Errorf("%+v", got)
	}
}

func TestARunThatDidNotConvergeIsNoEvidence(t *testing.T) {
	runs := append(agreeable(1, func(*Run) {}), Run{Job: Job{aa1.name, 1}, Outcome: iterate.EvaluationLimit, Evaluations: maxEvaluations})
	plan := newPlan(t, "model1-cost", 2)
	if got := plan.Report(runs).Findings[0]; got.Verdict != held {
		t.Errorf("%+v", got)
	}
	if got := plan.view(evaluationsChart, runs).Table.Rows[1]; got[1] != "1" || got[6] != "200" {
		t.Errorf("row %v", got)
	}
}
