package experiments

import (
	"cmp"
	"fmt"
	"slices"
)

// Limits on a plan.
const (
	MaxRuns = 1000
	MaxSeed = 1<<32 - 1
)

// A Plan is an experiment with a seed and a number of runs. Make one with [NewPlan].
type Plan struct {
	*Experiment
	Seed      uint64
	Runs      int // for each method
	PlainRuns int // for the plain iteration
}

// NewPlan plans an experiment. Zero runs means a quick run. Zero plainRuns means as
// many as the other methods, except in a quick run where that would be too slow.
func NewPlan(name string, seed uint64, runs, plainRuns int) (Plan, error) {
	e, err := find(name)
	switch {
	case err != nil:
		return Plan{}, err
	case min(runs, plainRuns) < 0 || max(runs, plainRuns) > MaxRuns:
		return Plan{}, fmt.Errorf("the number of runs must be from 1 to %d", MaxRuns)
	case seed > MaxSeed:
		return Plan{}, fmt.Errorf("the seed must be from 0 to %d", uint64(MaxSeed))
	}
	return Plan{e, seed, cmp.Or(runs, e.QuickRuns), cmp.Or(plainRuns, runs, e.QuickPlainRuns, e.QuickRuns)}, nil
}

// A Job names one run. Runs with the same index share their data and, on the same map, their start.
type Job struct {
	Method string `json:"method"`
	Index  int    `json:"index"`
}

// Jobs lists the runs in the order to start them: the methods in turn, so that a
// cancelled experiment is still a fair one, but very slow runs last.
func (p Plan) Jobs() []Job {
	var jobs, slow []Job
	for index := range max(p.Runs, p.PlainRuns) {
		for _, m := range p.methods {
			switch {
			case index >= p.runsOf(m):
			case m.name == plainName && p.QuickPlainRuns > 0:
				slow = append(slow, Job{m.name, index})
			default:
				jobs = append(jobs, Job{m.name, index})
			}
		}
	}
	return append(jobs, slow...)
}

func (p Plan) runsOf(m method) int {
	if m.name == plainName {
		return p.PlainRuns
	}
	return p.Runs
}

func (e *Experiment) shows(chart Chart) bool { return slices.Contains(e.Charts, chart) }

// dataSet says which data set a run uses. Runs take them in turn, so that 100 runs
// are 10 starts on each of 10. A linear experiment has one matrix.
func (e *Experiment) dataSet(run int) int {
	if e.problem.Linear {
		return 0
	}
	return run % dataSets
}

func (p Plan) dataSeed(dataSet int) uint64 {
	if p.problem.Linear {
		return p.Seed
	}
	return p.Seed*dataSets + uint64(dataSet)
}
