package experiments

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate/problems"
)

func newPlan(t *testing.T, name string, runs int) Plan {
	t.Helper()
	plan, err := NewPlan(name, 1, runs, 0)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func execute(t *testing.T, plan Plan, workers int) results {
	t.Helper()
	page := New()
	page.Cores = workers
	page.Open(fmt.Sprintf("name=%s&seed=%d", plan.Name, plan.Seed))
	page.trial.queue = plan.Jobs()
	_, runs, err := page.Finish(t.Context(), nil)
	if err != nil || len(runs) != len(plan.Jobs()) {
		t.Fatalf("%d of %d runs: %v", len(runs), len(plan.Jobs()), err)
	}
	return results(runs).inOrder()
}

func TestSmallestGapOnW1(t *testing.T) {
	if gap := execute(t, newPlan(t, "tightness", 100), 2).box(gapOf).Min; gap < 0.002 || gap > 0.003 {
		t.Errorf("the smallest gap is %g, want 0.002 to 0.003", gap)
	}
}

func TestClaimsHoldOnReducedRuns(t *testing.T) {
	for name, runs := range map[string]int{"tightness": 100, "linear-rates": 10, "model1-rates": 1, "model1-variants": 3} {
		plan := newPlan(t, name, runs)
		finished := execute(t, plan, 2)
		if report := plan.Report(finished); report.Verdict != held {
			t.Errorf("%s: %+v", name, report.Findings)
		}
		for _, view := range plan.views(finished) {
			if view.draw == nil || len(view.Table.Rows) == 0 || view.Description == "" {
				t.Errorf("%s has nothing to show in %+v", name, view)
			}
		}
	}
}

func TestModel1CountsAreInTheAuthorsRanges(t *testing.T) {
	plan := newPlan(t, "model1-cost", 5)
	runs := execute(t, plan, 2)
	for _, m := range plan.methods {
		if got, want := runs.median(m, evaluationsOf), publishedModel1.evaluations[m.name]; got < want[0] || got > want[2] {
			t.Errorf("%s: median %g, want %v", m.name, got, want)
		}
	}
}

func TestModel2CountsAreNearTheAuthors(t *testing.T) {
	plan := newPlan(t, "model2-cost", 3)
	plan.PlainRuns = 0
	runs := execute(t, plan, 2)
	for _, m := range windowed {
		if got, want := runs.median(m, evaluationsOf), publishedModel2.evaluations[m.name]; got < want[0]-2 || got > want[2]+2 {
			t.Errorf("%s: median %g, want %v", m.name, got, want)
		}
	}
}

func TestOnlyTheSeedChangesTheResults(t *testing.T) {
	untimed := func(plan Plan, workers int) results {
		runs := execute(t, plan, workers)
		for i := range runs {
			runs[i].Seconds = 0
		}
		return runs
	}
	for _, plan := range []Plan{newPlan(t, "linear-rates", 3), newPlan(t, "model1-variants", 2)} {
		alone := untimed(plan, 1)
		if !reflect.DeepEqual(alone, untimed(plan, 3)) {
			t.Errorf("%s depends on the number of workers", plan.Name)
		}
		if plan.Seed++; reflect.DeepEqual(alone, untimed(plan, 2)) {
			t.Errorf("%s ignores the seed", plan.Name)
		}
	}
}

func TestCancelKeepsFinishedRuns(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	page := New()
	page.Open("name=linear-rates&runs=100")
	plan, runs, err := page.Finish(ctx, func() {
		if len(page.trial.Finished) == 5 {
			cancel()
		}
	})
	if conclusion := plan.Report(runs).Conclusion; !errors.Is(err, context.Canceled) || !strings.Contains(conclusion, "5 of 400") {
		t.Errorf("error %v, conclusion %q", err, conclusion)
	}
}

func TestRunsThatFailOrHitTheCapAreCounted(t *testing.T) {
	for eigenvalue, want := range map[float64]string{0.9999: "1 hit the cap of 5000 evaluations and 0 failed", 1e100: "1 failed"} {
		plan := newPlan(t, "linear-rates", 1)
		changed := *plan.Experiment
		changed.problem = problems.Problem{Linear: true, New: func(context.Context, uint64) (problems.Instance, error) {
			return problems.Linear(eigenvalue), nil
		}}
		changed.methods, plan.Experiment = []method{plain}, &changed
		run, err := NewRunner(plan).Run(t.Context(), plan.Jobs()[0], func(int) {})
		if err != nil {
			t.Fatal(err)
		}
		report := plan.Report([]Run{run})
		if last := report.Findings[len(report.Findings)-1]; report.Verdict != notHeld || !strings.Contains(last.Evidence, want) {
			t.Errorf("eigenvalue %g: %s, %+v", eigenvalue, report.Verdict, last)
		}
	}
}

func TestSlowPlainRunsAreFewerAndLast(t *testing.T) {
	jobs := newPlan(t, "model2-cost", 0).Jobs()
	if first := slices.IndexFunc(jobs, func(job Job) bool { return job.Method == plainName }); first != len(jobs)-1 {
		t.Errorf("jobs %v", jobs)
	}
	if jobs := newPlan(t, "model2-cost", FullRuns).Jobs(); len(jobs) != 4*FullRuns {
		t.Errorf("the full protocol has %d jobs", len(jobs))
	}
}

func TestARemarkCountsTheLinesThatAreDrawn(t *testing.T) {
	for runs, want := range map[int]string{100: "One line for each run.", 101: "first 100 runs."} {
		plan := newPlan(t, "tightness", runs)
		r := execute(t, plan, 2)
		for _, view := range []chartView{viewRatio(plan, r), viewResidual(plan, r)} {
			if !strings.HasSuffix(view.Remark, want) {
				t.Errorf("%d runs: %s", runs, view.Remark)
			}
		}
	}
}
