package tyler

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/andersonlab/andersonlab/tme"
)

// A Lane is one method's run in the race.
type Lane struct {
	Name         string  `json:"name"`
	Depth        int     `json:"depth"`
	Evaluations  int     `json:"evaluations"`
	Milliseconds float64 `json:"milliseconds"`
	Converged    bool    `json:"converged"`
	// Residuals pairs a count of evaluations with ‖F(w) − w‖ then, relative to the start.
	Residuals [][2]float64 `json:"residuals"`
}

// Race runs the plain iteration and safeguarded AA(1), AA(2) and AA(3) from one start to one tolerance.
// The slow plain iteration runs last but is listed first. After each step, watch gets the lanes so far.
func Race(ctx context.Context, data Data, center Center, watch func([]Lane)) ([]Lane, error) {
	var lanes []Lane
	for depth := 3; depth >= 0; depth-- {
		lanes = append([]Lane{{Name: fmt.Sprintf("AA(%d)", depth), Depth: depth}}, lanes...)
		options := center.options(data)
		options.Depth = depth
		if depth == 0 {
			lanes[0].Name, options.Depth = "plain", tme.Plain
		}
		if err := lanes[0].run(ctx, data, options, func() { watch(lanes) }); err != nil {
			return nil, err
		}
	}
	return lanes, nil
}

// run fills in the lane. A short run is repeated for its time, since its first includes the browser's
// warming up, and the browser's clock is coarse.
func (l *Lane) run(ctx context.Context, data Data, options tme.Options, stepped func()) error {
	const short, enough, most = 300, 25, 40 // milliseconds, milliseconds and runs
	if err := l.runOnce(ctx, data, options, stepped); err != nil || l.Milliseconds > short {
		return err
	}
	total, runs := 0.0, 0.0
	for ; total < enough && runs < most; runs++ {
		var again Lane
		if err := again.runOnce(ctx, data, options, func() {}); err != nil {
			return err
		}
		total += again.Milliseconds
	}
	l.Milliseconds = total / runs
	return nil
}

// runOnce times the steps alone: not preparing the data, checking the answer, or watching.
func (l *Lane) runOnce(ctx context.Context, data Data, options tme.Options, stepped func()) error {
	var resumed time.Time
	var first float64
	options.Observer = func(step tme.Step) {
		if resumed.IsZero() {
			first = max(step.Residual, 1e-300)
		} else {
			l.Milliseconds += 1000 * time.Since(resumed).Seconds()
		}
		l.Evaluations = step.Evaluations
		l.Residuals = append(l.Residuals, [2]float64{float64(step.Evaluations), step.Residual / first})
		stepped()
		resumed = time.Now()
	}
	_, err := tme.Estimate(ctx, data.points, options)
	l.Converged = err == nil
	if _, cutShort := errors.AsType[*tme.ConvergenceError](err); cutShort {
		return nil
	}
	return err
}

// Race is the package's Race on this analysis's data, moved points included.
func (a *Analysis) Race(ctx context.Context) ([]Lane, error) {
	return Race(ctx, a.data, a.center, func([]Lane) {})
}

// Standings is a race as the page shows it.
type Standings struct {
	Lanes       []Lane `json:"lanes"`
	Table       Table  `json:"table"`
	Description string `json:"description"`
}

// NewStandings describes a race, which may still be running.
func NewStandings(lanes []Lane) Standings {
	s := Standings{Lanes: lanes, Table: Table{Columns: []string{"Method", "Evaluations", "Time", "Mean factor"}}}
	var counts []string
	for _, lane := range lanes {
		count, factor := strconv.Itoa(lane.Evaluations), "–"
		if !lane.Converged {
			count = "over " + count
		}
		if lane.Evaluations > 1 {
			factor = strconv.FormatFloat(math.Pow(lane.Residuals[len(lane.Residuals)-1][1], 1/float64(lane.Evaluations-1)), 'f', 3, 64)
		}
		elapsed := figures(lane.Milliseconds, 2) + " ms"
		if lane.Milliseconds >= 1000 {
			elapsed = figures(lane.Milliseconds/1000, 3) + " s"
		}
		s.Table.Rows = append(s.Table.Rows, []string{lane.Name, count, elapsed, factor})
		counts = append(counts, lane.Name+" "+count)
	}
	s.Description = "Evaluations needed to converge: " + strings.Join(counts, ", ") + "."
	return s
}
