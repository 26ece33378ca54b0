// Package experiments reruns the simulations in section 4 of Garner, Lerman and Zhang.
//
// A [Plan] lists independent jobs. A [Runner] turns a job into a [Run], whose counts
// depend on nothing but the plan's seed and the job, so jobs can go to any number
// of workers in any order. [Plan.Report] judges whichever runs have finished.
package experiments

import (
	"fmt"
	"strings"

	"github.com/andersonlab/andersonlab/internal/anderson"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/iterate/problems"
)

// The paper's protocol.
const (
	FullRuns       = 100 // for each method
	dataSets       = 10
	tolerance      = 1e-12
	maxEvaluations = 5000
)

// An Experiment is one of the paper's simulations.
type Experiment struct {
	Name      string
	Title     string
	Figure    string // in the paper
	Question  string // that the experiment answers
	Claim     string
	Setup     string
	Charts    []Chart
	QuickRuns int // for each method, to take at most half a minute in a browser on two cores
	// QuickPlainRuns is set where the plain iteration is so slow that it gets fewer runs, after AA's.
	QuickPlainRuns int

	problem   problems.Problem
	methods   []method
	checks    []check
	published published
}

// A method is one way to iterate, under the paper's name for it.
type method struct {
	name     string
	by       iterate.Method
	standard bool // Tyler's iteration on Σ, in place of the map on log weights
}

const plainName = "plain"

var (
	plain     = method{name: plainName, by: methods.Plain{}}
	standard  = method{name: plainName, by: methods.Plain{}, standard: true}
	aa1       = method{name: "AA(1)", by: methods.Anderson{Depth: 1}}
	aa2       = method{name: "AA(2)", by: methods.Anderson{Depth: 2}}
	aa3       = method{name: "AA(3)", by: methods.Anderson{Depth: 3}}
	restarted = method{name: "restarted AA(2)", by: methods.Anderson{Depth: 2, Restart: true}}
	full      = method{name: "full memory", by: methods.Anderson{Depth: anderson.FullMemory}}
)

const (
	model1Setup   = "Tyler’s estimator for 110 correlated normal points in 100 dimensions (Data Model 1). "
	model2Setup   = "Tyler’s estimator for 997 points in 100 dimensions, 497 of them in one 50-dimensional subspace (Data Model 2). "
	standardSetup = "AA works on log weights, and the plain iteration on the shape matrix."
	variantsSetup = "The paper shows a single run of each method."
)

// All lists the experiments in the paper's order, which puts the cheapest first.
var All = []Experiment{
	{
		Name: "tightness", Title: "The bound is tight", Figure: "1, left",
		Question: "Does AA always shrink the residual as much as the paper’s bound promises?",
		Claim:    "Two steps of AA(m) always shrink the residual by the factor w₀‖W‖ or better, and some come within 1% of that bound.",
		Setup:    "The linear map W₁ = diag(−0.07, 0.62, −0.55, −0.6, 0.15), from standard normal starts.",
		Charts:   []Chart{ratioChart}, QuickRuns: FullRuns,
		problem: problems.W1, methods: []method{aa1, aa2, aa3},
		checks: []check{everyRatioUnderBound, boundIsTight}, published: publishedTightness,
	},
	{
		Name: "linear-rates", Title: "Rates on a linear map", Figure: "1, right",
		Question: "On a linear map, is AA faster than the bound, and the plain iteration slower?",
		Claim:    "The bound √(w₀‖W‖) separates the methods: AA converges faster than it, the plain iteration slower, and a deeper window helps.",
		Setup:    "A linear map in 500 dimensions, with one eigenvalue at −0.95 and the rest uniform on (−0.9, 0.9), from standard normal starts.",
		Charts:   []Chart{rateChart}, QuickRuns: FullRuns,
		problem: problems.W2, methods: []method{plain, aa1, aa2, aa3},
		checks: []check{acceleratedUnderBound, plainOverBound, deeperIsFaster},
	},
	{
		Name: "model1-rates", Title: "Rates on Data Model 1", Figure: "2",
		Question: "Does the bound also hold for a nonlinear map, near its answer?",
		Claim:    "Near the solution of this nonlinear problem AA obeys the linear bounds, and the plain iteration is slower than they are.",
		Setup:    model1Setup + "Every method works on log weights.",
		Charts:   []Chart{ratioChart, rateChart}, QuickRuns: 5,
		problem: problems.Model1, methods: []method{plain, aa1, aa2, aa3},
		checks: []check{lateRatiosUnderBound, acceleratedUnderBound, plainOverBound}, published: publishedModel1.without(plainName),
	},
	{
		Name: "model1-cost", Title: "Cost on Data Model 1", Figure: "3",
		Question: "Does AA save work on Tyler’s estimator?",
		Claim:    "AA always needs fewer evaluations than the plain iteration, and AA(2) and AA(3) also take less time.",
		Setup:    model1Setup + standardSetup,
		Charts:   []Chart{evaluationsChart, secondsChart}, QuickRuns: 20,
		problem: problems.Model1, methods: []method{standard, aa1, aa2, aa3},
		checks: []check{fewerEvaluations, lessTime}, published: publishedModel1,
	},
	{
		Name: "model1-cost-200", Title: "Cost on Data Model 1, p = 200", Figure: "4",
		Question: "Does AA keep its lead when the problem is twice as large?",
		Claim:    "AA keeps its lead over the plain iteration, in evaluations and in time, when the dimension doubles.",
		Setup:    "Tyler’s estimator for 210 correlated normal points in 200 dimensions (Data Model 1). " + standardSetup,
		Charts:   []Chart{evaluationsChart, secondsChart}, QuickRuns: 4,
		problem: problems.Model1Large, methods: []method{standard, aa1, aa2, aa3},
		checks: []check{fewerEvaluations, lessTime}, published: publishedModel1Large,
	},
	{
		Name: "model2-cost", Title: "Cost on Data Model 2", Figure: "5",
		Question: "Does AA save much time where the plain iteration crawls?",
		Claim:    "Where the plain iteration crawls, every run of AA beats it, by a factor of about ten or more in time.",
		Setup:    model2Setup + standardSetup,
		Charts:   []Chart{evaluationsChart, secondsChart}, QuickRuns: 6, QuickPlainRuns: 1,
		problem: problems.Model2, methods: []method{standard, aa1, aa2, aa3},
		checks: []check{fewerEvaluations, tenTimesFaster}, published: publishedModel2,
	},
	{
		Name: "model2-rates", Title: "Rates on Data Model 2", Figure: "6",
		Question: "Does AA converge fast where the plain iteration crawls?",
		Claim:    "The bounds hold here too, but loosely: AA(2) and AA(3) converge at a rate of about 0.4 or better, and the plain iteration at nearly 1.",
		Setup:    model2Setup + standardSetup,
		Charts:   []Chart{ratioChart, rateChart}, QuickRuns: 4, QuickPlainRuns: 1,
		problem: problems.Model2, methods: []method{standard, aa1, aa2, aa3},
		checks: []check{lateRatiosUnderBound, acceleratedUnderBound, ratesAsPublished}, published: publishedModel2,
	},
	{
		Name: "model1-variants", Title: "Variants on Data Model 1", Figure: "7, left",
		Question: "Do restarts help when the eigenvalues are close together?",
		Claim:    "Restarted AA(2) keeps up with full memory here, and is well ahead of windowed AA(2).",
		Setup:    model1Setup + variantsSetup,
		Charts:   []Chart{residualChart, spectrumChart}, QuickRuns: 10,
		problem: problems.Model1, methods: []method{aa2, restarted, full},
		checks: []check{keepsUp(restarted, full), wellAhead(restarted, aa2)}, published: publishedModel1,
	},
	{
		Name: "model2-variants", Title: "Variants on Data Model 2", Figure: "7, right",
		Question: "Do restarts hurt when the eigenvalues are far apart?",
		Claim:    "The order is reversed here: windowed AA(2) is well ahead of restarted AA(2).",
		Setup:    model2Setup + variantsSetup,
		Charts:   []Chart{residualChart, spectrumChart}, QuickRuns: 5,
		problem: problems.Model2, methods: []method{aa2, restarted, full},
		checks: []check{wellAhead(aa2, restarted)}, published: publishedModel2,
	},
}

// Names lists the experiments' names.
func Names() []string {
	names := make([]string, len(All))
	for i, e := range All {
		names[i] = e.Name
	}
	return names
}

func find(name string) (*Experiment, error) {
	for i := range All {
		if All[i].Name == name {
			return &All[i], nil
		}
	}
	return nil, fmt.Errorf("there is no experiment %q; the names are %s", name, strings.Join(Names(), ", "))
}
