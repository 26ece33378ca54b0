package experiments

import (
	"cmp"
	"slices"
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

func (r results) ended(outcome Outcome) results {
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

// A Box is a five-number summary.
type Box struct {
	Min    float64 `json:"min"`
	Lower  float64 `json:"lower"` // quartile
	Median float64 `json:"median"`
	Upper  float64 `json:"upper"` // quartile
	Max    float64 `json:"max"`
}

func (r results) values(of measure) []float64 {
	values := make([]float64, len(r))
	for i, run := range r {
		values[i] = of(run)
	}
	return values
}

// box summarises a measure, and is zero if there are no runs.
func (r results) box(of measure) Box {
	if len(r) == 0 {
		return Box{}
	}
	sorted := slices.Sorted(slices.Values(r.values(of)))
	return Box{sorted[0], quantile(sorted, 0.25), quantile(sorted, 0.5), quantile(sorted, 0.75), sorted[len(r)-1]}
}

func (r results) median(m method, of measure) float64 { return r.of(m).box(of).Median }

// quantile interpolates, as R's and NumPy's do.
func quantile(sorted []float64, q float64) float64 {
	position := q * float64(len(sorted)-1)
	below := int(position)
	return sorted[below] + (position-float64(below))*(sorted[min(below+1, len(sorted)-1)]-sorted[below])
}
