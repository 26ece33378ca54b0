package tyler

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/tme"
)

// A Lane is one method's run in the race.
type Lane struct {
	Name         string         `json:"name"`
	Milliseconds float64        `json:"milliseconds"`
	Outcome      iterate.Ending `json:"outcome"`
	Rate         float64        `json:"rate"`
	// Relative is ‖F(w) − w‖ at each evaluation, as a share of the first, or −1 where it was not finite.
	Relative []float64 `json:"relative"`
}

var (
	racers   = []string{"plain", "aa1", "aa2", "aa3"}
	raceGoal = iterate.Goal{Absolute: 1e-10, Evaluations: 5000}
)

// A RaceWatcher hears of each evaluation, and may ask for the lanes so far. begins marks a lane's first.
type RaceWatcher func(lanes func() []Lane, begins bool)

// Race runs the plain iteration and safeguarded AA(1), AA(2) and AA(3) from one start to one tolerance.
// They go one at a time, since each holds a copy of the data. The slow plain iteration runs last
// but is listed first.
func Race(ctx context.Context, data Data, center Center, watch RaceWatcher) ([]Lane, error) {
	if center.centering == tme.Auto {
		q, err := tme.NewIteration(data.points, center.options(data))
		if err != nil {
			return nil, err
		}
		center = center.at(q.Center())
	}
	var lanes []Lane
	for _, key := range slices.Backward(racers) {
		method, err := methods.Named(key)
		if err != nil {
			return nil, err
		}
		with := func(trace iterate.Trace) []Lane {
			lane := Lane{method.Name(), 1000 * trace.Elapsed.Seconds(), trace.Ending, trace.Rate(), trace.Shares()}
			return slices.Insert(slices.Clone(lanes), 0, lane)
		}
		trace, err := timeLane(ctx, data, center, method, func(run *iterate.Run) {
			watch(func() []Lane { return with(run.Trace) }, run.Evaluations() == 1)
		})
		if err != nil {
			return nil, err
		}
		lanes = with(trace)
	}
	return lanes, nil
}

func runLane(ctx context.Context, data Data, center Center, method iterate.Method, watch func(*iterate.Run)) (iterate.Trace, error) {
	q, err := tme.NewIteration(data.points, center.options(data))
	if err != nil {
		return iterate.Trace{}, err
	}
	run, err := iterate.NewRun(iterate.Drive(q), method, q.Start(), raceGoal)
	if err != nil {
		return iterate.Trace{}, err
	}
	run.Watch = watch
	err = iterate.Race{run}.Finish(ctx)
	return run.Trace, err
}

// timeLane runs a lane, and repeats a short one for its time: its first includes the browser's warming
// up, and the browser's clock is coarse.
func timeLane(ctx context.Context, data Data, center Center, method iterate.Method, watch func(*iterate.Run)) (iterate.Trace, error) {
	const short, enough, most = 300 * time.Millisecond, 25 * time.Millisecond, 40
	trace, err := runLane(ctx, data, center, method, watch)
	if err != nil || trace.Elapsed > short {
		return trace, err
	}
	var total, runs time.Duration
	for ; total < enough && runs < most; runs++ {
		again, err := runLane(ctx, data, center, method, nil)
		if err != nil {
			return trace, err
		}
		total += again.Elapsed
	}
	trace.Elapsed = total / runs
	return trace, nil
}

// Race is the package's Race on this analysis's data, moved points included.
func (a *Analysis) Race(ctx context.Context) ([]Lane, error) {
	return Race(ctx, a.data, a.center.at(a.result.Center), func(func() []Lane, bool) {})
}

// raceIsLong guesses whether the race would take a browser more than a few seconds.
func (a *Analysis) raceIsLong() bool {
	const (
		perRow     = 150 // the cost of a row's exponential, logarithm and mixing, in multiplications
		estimates  = 6   // that the four lanes add up to
		affordable = 5e9
	)
	n, p := a.data.points.Dims()
	return estimates*float64(a.result.Evaluations)*float64(n)*float64(p*p+perRow) > affordable
}

// standingsOf describes a race, which may still be running, as a table and as a sentence.
func standingsOf(lanes []Lane) (figure.Table, string) {
	standings := figure.Table{Caption: "The race’s counts and times", Columns: []string{"Method", "Evaluations", "Time", "Mean factor"}}
	var counts []string
	for _, lane := range lanes {
		count, factor := strconv.Itoa(len(lane.Relative)), "–"
		switch lane.Outcome {
		case iterate.Running, iterate.EvaluationLimit:
			count = "over " + count
		case iterate.NotFinite, iterate.Diverged, iterate.Canceled:
			count = lane.Outcome.Key() + " after " + count
		}
		if len(lane.Relative) > 1 {
			factor = figure.Rate(lane.Rate, 3)
		}
		elapsed := figures(lane.Milliseconds, 2) + " ms"
		if lane.Milliseconds >= 1000 {
			elapsed = figures(lane.Milliseconds/1000, 3) + " s"
		}
		standings.Rows = append(standings.Rows, []string{lane.Name, count, elapsed, factor})
		counts = append(counts, lane.Name+" "+count)
	}
	return standings, "Evaluations needed to converge: " + strings.Join(counts, ", ") + "."
}
