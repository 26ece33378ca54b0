package experiments

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/andersonlab/andersonlab/internal/iterate"
)

// Every check must be able to fail, and must wait for the runs that it needs.
func TestVerdictsComeFromTheRuns(t *testing.T) {
	for _, e := range All {
		plan := newPlan(t, e.Name, FullRuns)
		if report := plan.Report(nil); report.Verdict != untested {
			t.Errorf("%s with no runs: %s", e.Name, report.Verdict)
		}
		var contrary []Run
		for _, job := range plan.Jobs() {
			run := Run{Job: job, Outcome: iterate.Converged, Evaluations: 100, Seconds: 1, Bound: 0.5, TwoStepBound: 0.25, WorstRatio: 0.3, Rate: 0.9}
			switch job.Method {
			case plainName:
				run.Rate = 0.1
			case full.name:
				run.Evaluations = 10
			}
			contrary = append(contrary, run)
		}
		report := plan.Report(contrary)
		for _, finding := range report.Findings[:len(e.checks)] {
			if finding.Verdict != notHeld || report.Verdict != notHeld {
				t.Errorf("%s: %+v", e.Name, finding)
			}
		}
	}
}

func TestCurvesFollowThePapersDefinitions(t *testing.T) {
	if got := twoStepRatios([]float64{9, 8, 4, 2, 3}); !slices.Equal(got, []Point{{2, 0.25}, {3, 0.75}}) {
		t.Errorf("ratios %v", got)
	}
	if got := estimatedRates([]float64{7, 0.1, 0.25, 0}); !slices.Equal(got, []Point{{1, 0.5}, {2, 0.5}, {3, 0}}) {
		t.Errorf("rates %v", got)
	}
}

func TestThinningKeepsTheEndsAndASpike(t *testing.T) {
	values := make([]float64, 5000)
	values[3333] = 1
	got := thinned(numbered(values, 0))
	if len(got) > 160 || got[0][0] != 0 || got[len(got)-1][0] != 4999 || !slices.Contains(got, Point{3333, 1}) {
		t.Errorf("kept %d points: %v", len(got), got)
	}
}

func TestStatusCountsALongRunAsItGoes(t *testing.T) {
	plan := newPlan(t, "model2-cost", 1)
	progress := Progress{Running: []Tally{{Job{plainName, 0}, 1512}, {}}}
	for _, m := range windowed {
		progress.Finished = append(progress.Finished, Run{Job: Job{m.name, 0}, Evaluations: 20, Seconds: 0.2})
	}
	share, text := plan.Status(progress, 16*time.Second, 2)
	if math.Abs(share-1572.0/3572) > 1e-12 || text != "3 of 4 runs, about 20 s left" {
		t.Errorf("share %g, %q", share, text)
	}
}

func TestCSVHasARowForEachRun(t *testing.T) {
	runs := []Run{
		{Job: Job{aa1.name, 12}, Outcome: iterate.EvaluationLimit, Evaluations: 5000, Seconds: 2, Bound: 0.5, TwoStepBound: 0.25},
		{Job: Job{plainName, 0}, Outcome: iterate.Converged, Evaluations: 7, Rate: 0.75},
	}
	want := "model1-rates,1,plain,1,1,converged,7,0.000000,0.75,,,\nmodel1-rates,1,AA(1),13,3,capped,5000,2.000000,,0.5,,0.25\n"
	if text := newPlan(t, "model1-rates", 0).CSV(runs); !strings.HasSuffix(text, "two_step_bound\n"+want) {
		t.Error(text)
	}
}
