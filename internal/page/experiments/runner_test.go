package experiments

import (
	"math"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate"
)

func TestOnlyANonlinearMapHasAResidualWindow(t *testing.T) {
	// The ratios are 0.9 from above the window, then 0.5 and less within it, and 2 from below it.
	residuals := []float64{9, 2e-4, 1e-4, 1.8e-4, 5e-5, 5e-11, 1e-11, 1e-10}
	lowEnd := []float64{9, 1e-10, 1e-11, 2.5e-11}
	for _, c := range []struct {
		name      string
		residuals []float64
		want      float64
	}{{"model1-rates", residuals, 0.5}, {"model1-rates", lowEnd, 0.25}, {"tightness", residuals, 2}} {
		run := Run{Job: Job{Method: aa1.name}, Curves: map[Chart][]Point{}}
		if newPlan(t, c.name, 1).measure(&run, c.residuals, nil); run.WorstRatio != c.want {
			t.Errorf("%s: the worst ratio is %g, want %g", c.name, run.WorstRatio, c.want)
		}
	}
}

// A link must keep its meaning. Tolerances allow for processors that round differently.
func TestASeedAlwaysGivesTheSameDataAndStart(t *testing.T) {
	for _, c := range []struct {
		name               string
		job                Job
		bound, firstFigure float64
	}{
		{"linear-rates", Job{aa1.name, 1}, 0.9248159016, 11.3076443109},
		{"model1-variants", Job{aa2.name, 12}, 0.9074853886, 1.4222014930},
	} {
		plan := newPlan(t, c.name, 1)
		plan.Seed = 3
		run, err := NewRunner(plan).Run(t.Context(), c.job, func(int) {})
		if err != nil {
			t.Fatal(err)
		}
		if first := run.Curves[plan.Charts[0]][0][1]; math.Abs(run.Bound-c.bound) > 1e-8 || math.Abs(first-c.firstFigure) > 1e-8 {
			t.Errorf("%s: bound %.10f, first figure %.10f", c.name, run.Bound, first)
		}
	}
}

func TestADivergedRunHasFailed(t *testing.T) {
	if got := outcomeOf(iterate.Trace{Ending: iterate.Diverged}); got != iterate.NotFinite {
		t.Error(got)
	}
}
