package iterate_test

import (
	"context"
	"errors"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
)

func TestRunsShareTheDriversBudget(t *testing.T) {
	q := iterate.Drive(halve)
	q.Budget = 5
	var race iterate.Race
	for range 2 {
		run, _ := iterate.NewRun(q, methods.Plain{}, []float64{8}, iterate.Goal{})
		race = append(race, run)
	}
	finish(t, race...)
	if q.Spent != 5 || race[0].Evaluations() != 3 || race[1].Evaluations() != 2 || race[0].Ending != iterate.BudgetSpent || race[0].X[0] != 2 {
		t.Errorf("%d spent on %+v and %+v", q.Spent, race[0], race[1])
	}
}

func TestAMapThatHasFailedIsNotCalledAgain(t *testing.T) {
	broken := errors.New("broken")
	q := iterate.DriveFunc(func(_, _ []float64) error { return broken })
	for range 2 {
		run, _ := iterate.NewRun(q, methods.Plain{}, []float64{8}, iterate.Goal{})
		if finish(t, run); run.Ending != iterate.MapFailed || !errors.Is(q.Err(), broken) || q.Spent != 1 {
			t.Errorf("%+v after %d calls: %v", run.Trace, q.Spent, q.Err())
		}
	}
}

func TestAnEndedContextStopsTheDriver(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	q := iterate.Drive(halve)
	if err := q.Evaluate(ctx, []float64{0}, []float64{1}); !errors.Is(err, context.Canceled) || q.Spent != 0 {
		t.Error(err, q.Spent)
	}
}
