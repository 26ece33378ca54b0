package experiments

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/bridge"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
)

func TestALogAxisOfStepsRisesWithoutThePlainRun(t *testing.T) {
	runs := agreeable(1, func(run *Run) { run.Curves = map[Chart][]Point{rateChart: {{1, 1}, {35, run.Rate}}} }).accelerated()
	for _, width := range []float64{340, 940} {
		s := figure.New(width, 300)
		newPlan(t, "model2-rates", 1).view(rateChart, runs).draw(s)
		var ticks []int
		for _, text := range s.TextElements(figure.Light) {
			if value, err := strconv.Atoi(text.Markup); err == nil && text.Anchor == "middle" {
				ticks = append(ticks, value)
			}
		}
		facet := ticks[:len(ticks)/4]
		if !slices.Equal(ticks, slices.Repeat(facet, 4)) || !slices.IsSorted(facet) || len(facet) < 2 || facet[0] != 1 || slices.Max(facet) > 35 {
			t.Errorf("in %g pixels the ticks are %v", width, ticks)
		}
	}
}

func TestEveryChartSurvivesAnyRunsAtAnySize(t *testing.T) {
	for _, e := range All {
		for _, runs := range []results{nil, {{Job: Job{aa2.name, 0}, Outcome: iterate.NotFinite}}, agreeable(6, func(*Run) {})} {
			page := Page{trial: &trial{Plan: newPlan(t, e.Name, 1), Progress: Progress{Finished: runs}}}
			for _, name := range chartPanels {
				picture := page.Draw(model.Drawing{Name: name}).SVG + page.Draw(model.Drawing{Name: name, Width: 700, Height: 300}).SVG
				if strings.Contains(picture, "922337") || len(runs) == 0 && picture != "" { // which is how NaN is written
					t.Errorf("%s, %s: %s", e.Name, name, picture)
				}
			}
		}
	}
}

func TestThePageKeepsATrialUntilTheNextBegins(t *testing.T) {
	page := New()
	page.Open("name=model1-cost&seed=5&runs=1")
	for _, job := range page.trial.Jobs() {
		page.trial.Finished = append(page.trial.Finished, Run{Job: job, Outcome: iterate.Converged, Evaluations: 217, Seconds: 1})
	}
	page.Open("name=tightness")
	page.Open("name=model1-cost&seed=5&runs=1")
	if picture := page.Draw(model.Drawing{Name: "chart", Width: 500, Height: 300}).SVG; !strings.Contains(picture, ">217<") || !strings.Contains(picture, ">published<") {
		t.Error(picture)
	}
	if svg, _ := model.PictureOf(page, model.Print{Panels: []string{"second"}}); !strings.Contains(svg, "seed 5<") || !strings.Contains(svg, ">Time<") || strings.Contains(svg, ">217<") {
		t.Error(svg)
	}
	if page.Edit(settings.Changes{model.Action: "again"}); len(page.trial.Finished) > 0 {
		t.Error("the earlier trial's runs are still there")
	}
}

func TestAWorkerFollowsThePlanOfEachJob(t *testing.T) {
	calls := workerCalls()
	for _, c := range []struct {
		name    string
		hasRate bool
	}{{"tightness", false}, {"linear-rates", true}} {
		arguments, _ := json.Marshal(Assignment{"name=" + c.name, Job{aa1.name, 0}})
		if run, err := bridge.Dispatch(calls, "experiments.run", string(arguments), new(bridge.Exchange)); err != nil || strings.Contains(run, `"rate":[`) != c.hasRate {
			t.Errorf("%s: %.80s, %v", c.name, run, err)
		}
	}
}

func TestEveryLineOfAFileIsNamedAtAnyWidth(t *testing.T) {
	for _, experiment := range All {
		plan := newPlan(t, experiment.Name, 1)
		var runs []Run
		for _, m := range plan.methods {
			run := agreeable(1, func(*Run) {})[0]
			run.Method = m.name
			runs = append(runs, run)
		}
		for _, chart := range plan.Charts {
			// The names are those that the chart shows when it has all the room that it could want.
			words := func(width float64) (all string) {
				for _, text := range plan.Sheet(runs, []Chart{chart}).Cells[0].Draw(width, 300).TextElements(figure.Light) {
					all += text.Markup + " "
				}
				return all
			}
			names, roomy := []string{"w₀‖W‖", "published"}, words(1700)
			for _, m := range plan.methods {
				names = append(names, m.name)
			}
			for width := 246.0; width < 800; width += 23 {
				for _, name := range names {
					if got := words(width); strings.Count(got, name) < strings.Count(roomy, name) {
						t.Errorf("%s, %s, in %g pixels lacks %s: %s", plan.Name, chart, width, name, got)
					}
				}
			}
		}
	}
}
