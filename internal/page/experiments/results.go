package experiments

import (
	"cmp"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// results are finished runs.
type results []Run

func (r results) where(keep func(Run) bool) results {
	return slices.DeleteFunc(slices.Clone(r), func(run Run) bool { return !keep(run) })
}

func (r results) of(m method) results {
	return r.where(func(run Run) bool { return run.Method == m.name })
}

func (r results) plain() results { return r.of(plain) }

func (r results) accelerated() results {
	return r.where(func(run Run) bool { return run.Method != plainName })
}

func (r results) ended(outcome iterate.Ending) results {
	return r.where(func(run Run) bool { return run.Outcome == outcome })
}

// inOrder undoes the order in which the workers happened to finish.
func (r results) inOrder() results {
	return slices.SortedFunc(slices.Values(r), func(a, b Run) int {
		return cmp.Or(cmp.Compare(a.Index, b.Index), cmp.Compare(a.Method, b.Method))
	})
}

// A measure reads one figure off a run.
type measure func(Run) float64

func evaluationsOf(run Run) float64  { return float64(run.Evaluations) }
func secondsOf(run Run) float64      { return run.Seconds }
func rateOf(run Run) float64         { return run.Rate }
func ratioOf(run Run) float64        { return run.WorstRatio }
func boundOf(run Run) float64        { return run.Bound }
func twoStepBoundOf(run Run) float64 { return run.TwoStepBound }
func gapOf(run Run) float64          { return run.TwoStepBound - run.WorstRatio }
func relativeGapOf(run Run) float64  { return gapOf(run) / run.TwoStepBound }

// hasRatio reports whether any of a run's two-step ratios was one to which the bound applies.
func hasRatio(run Run) bool { return run.WorstRatio > 0 }

// wasTimed is false for a run that was over between two ticks of a coarse clock.
func wasTimed(run Run) bool { return run.Seconds > 0 }

func (r results) values(of measure) []float64 {
	values := make([]float64, len(r))
	for i, run := range r {
		values[i] = of(run)
	}
	return values
}

// box summarises a measure, and is zero if there are no runs.
func (r results) box(of measure) figure.Spread { return figure.SpreadOf(r.values(of)) }

func (r results) median(m method, of measure) float64 { return r.of(m).box(of).Median }
