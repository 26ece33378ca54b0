package experiments

import (
	"fmt"
	"time"
)

// Progress is how far a plan has got.
type Progress struct {
	Finished []Run
	Running  []Tally
}

// A Tally is how far a job has got.
type Tally struct {
	Job
	Evaluations int
}

// Status returns the share of the work that is done, and a line that says how long the rest should take.
func (p Plan) Status(progress Progress, elapsed time.Duration, workers int) (share float64, text string) {
	var done, left, longest float64
	jobs := 0
	for _, m := range p.methods {
		finished := results(progress.Finished).of(m)
		expected := p.expectedEvaluations(m, finished)
		waiting := p.runsOf(m) - len(finished)
		jobs += p.runsOf(m)
		done += expected * float64(len(finished))
		for _, tally := range progress.Running {
			if tally.Method == m.name {
				part := min(float64(tally.Evaluations), 0.99*expected)
				done, left, longest, waiting = done+part, left+expected-part, max(longest, expected-part), waiting-1
			}
		}
		if waiting > 0 {
			left, longest = left+expected*float64(waiting), max(longest, expected)
		}
	}
	text = fmt.Sprintf("%d of %d runs", len(progress.Finished), jobs)
	if pace := secondsPerEvaluation(progress.Finished); left > 0 && pace > 0 && elapsed > time.Second {
		// One long run cannot be shared out. Work off the runs' clocks shows only in the time so far.
		text += ", " + timeLeft(max(longest*pace, min(elapsed.Seconds()/done, 3*pace/float64(workers))*left))
	}
	return done / (done + left), text
}

// expectedEvaluations is what the method's runs have needed so far, or else a guess.
func (p Plan) expectedEvaluations(m method, finished results) float64 {
	if len(finished) > 0 {
		return max(1, finished.box(evaluationsOf).Median)
	}
	if counts, ok := p.published.evaluations[m.name]; ok {
		return counts[1]
	}
	return 100
}

func secondsPerEvaluation(runs []Run) float64 {
	var seconds, evaluations float64
	for _, run := range runs {
		seconds, evaluations = seconds+run.Seconds, evaluations+float64(run.Evaluations)
	}
	return seconds / max(evaluations, 1)
}

func timeLeft(seconds float64) string {
	if seconds < 90 {
		return fmt.Sprintf("about %.0f s left", max(seconds, 1))
	}
	return fmt.Sprintf("about %.0f min left", seconds/60)
}
