package experiments

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/iterate"
)

// A Report is what a plan's finished runs show.
type Report struct {
	Experiment string `json:"experiment"`
	Seed       uint64 `json:"seed"`
	// The bounds √(w₀‖W‖) and w₀‖W‖. Each data set has its own, and these are the largest.
	Bound        float64   `json:"bound"`
	TwoStepBound float64   `json:"twoStepBound"`
	Methods      []Summary `json:"methods"`

	Claim      string    `json:"claim"`
	Verdict    Verdict   `json:"verdict"`
	Conclusion string    `json:"conclusion"` // the verdict as a sentence
	Findings   []Finding `json:"findings"`
	Figures    []Figure  `json:"figures"`

	Settings string `json:"settings,omitempty"` // the link that made it
}

// A Summary is one method's runs, in order. Those that did not converge are listed too.
type Summary struct {
	Name        string           `json:"name"`
	Evaluations []int            `json:"evaluations"`
	Seconds     []float64        `json:"seconds"`
	Outcomes    []iterate.Ending `json:"outcomes"`
}

// A Figure sets one of our numbers beside the authors', if they give one.
type Figure struct {
	Quantity  string `json:"quantity"`
	Measured  string `json:"measured"`
	Published string `json:"published"`
}

// Report judges the paper's claim by the runs, which may be only some of the plan's, in any order.
func (p Plan) Report(runs []Run) Report {
	all := results(runs).inOrder()
	report := Report{Experiment: p.Name, Seed: p.Seed, Claim: p.Claim, Bound: all.box(boundOf).Max, TwoStepBound: all.box(twoStepBoundOf).Max}
	for _, m := range p.methods {
		summary := Summary{m.name, []int{}, []float64{}, []iterate.Ending{}}
		for _, run := range all.of(m) {
			summary.Evaluations = append(summary.Evaluations, run.Evaluations)
			summary.Seconds = append(summary.Seconds, run.Seconds)
			summary.Outcomes = append(summary.Outcomes, run.Outcome)
		}
		report.Methods = append(report.Methods, summary)
	}
	for _, c := range p.checks {
		report.Findings = append(report.Findings, c.on(all.ended(iterate.Converged)))
	}
	report.Findings = append(report.Findings, allConverged(all))
	report.Verdict, report.Conclusion = conclude(report.Findings, len(all), len(p.Jobs()))
	report.Figures = p.figures(all.ended(iterate.Converged), report)
	return report
}

func allConverged(r results) Finding {
	finding := Finding{Statement: "Every run converges.", Verdict: held}
	atCap, broken := len(r.ended(iterate.EvaluationLimit)), len(r.ended(iterate.NotFinite))
	switch {
	case len(r) == 0:
		finding.Verdict, finding.Evidence = untested, "No run has finished yet."
	case atCap+broken > 0:
		finding.Verdict = notHeld
		finding.Evidence = fmt.Sprintf("Of %s, %d hit the cap of %d evaluations and %d failed. The other figures leave them out.",
			english.Counted(len(r), "run"), atCap, maxEvaluations, broken)
	default:
		finding.Evidence = fmt.Sprintf("Of %s, none failed or hit the cap.", english.Counted(len(r), "run"))
	}
	return finding
}

func conclude(findings []Finding, finished, planned int) (Verdict, string) {
	count := map[Verdict]int{}
	for _, finding := range findings {
		count[finding.Verdict]++
	}
	scope := "in " + english.Counted(finished, "run")
	if finished < planned {
		scope = fmt.Sprintf("in the %d of %d runs that finished", finished, planned)
	}
	switch {
	case count[notHeld] > 0:
		return notHeld, fmt.Sprintf("The claim did not hold in full %s: %d of its %d checks failed.", scope, count[notHeld], len(findings))
	case count[untested] > 0 && finished == planned:
		return untested, fmt.Sprintf("More runs are needed: %s could not settle %d of the claim’s %d checks.", english.Counted(finished, "run"), count[untested], len(findings))
	case count[untested] > 0:
		return untested, fmt.Sprintf("The claim is not yet tested: %d of %d runs have finished.", finished, planned)
	default:
		return held, "The claim held " + scope + "."
	}
}

func (p Plan) figures(r results, report Report) []Figure {
	figures := []Figure{}
	if len(r) == 0 {
		return figures
	}
	add := func(quantity, measured, format string, published float64) {
		figure := Figure{Quantity: quantity, Measured: measured}
		if published != 0 {
			figure.Published = fmt.Sprintf(format, published)
		}
		figures = append(figures, figure)
	}
	add("Bound on the rate, √(w₀‖W‖)", fmt.Sprintf("%.5f", report.Bound), "%.5f", p.published.bound)
	if p.shows(ratioChart) {
		add("Bound on two steps, w₀‖W‖", fmt.Sprintf("%.5f", report.TwoStepBound), "", 0)
	}
	if p.published.gap != 0 {
		add("Smallest gap under the bound", fmt.Sprintf("%.4f", r.box(gapOf).Min), "%.4f", p.published.gap)
		add("The same, as a share of it", fmt.Sprintf("%.2f%%", 100*r.box(relativeGapOf).Min), "%.2f%%", 100*p.published.relativeGap)
	}
	for _, m := range p.methods {
		if box := r.of(m).box(evaluationsOf); box.Max > 0 {
			figures = append(figures, Figure{
				"Evaluations, " + m.name, spread{box.Min, box.Median, box.Max}.String(), p.published.evaluations[m.name].String(),
			})
		}
	}
	for _, m := range p.methods {
		runs := r.of(m)
		switch {
		case len(runs) == 0:
		case p.shows(rateChart):
			add("Median r_est, "+m.name, fmt.Sprintf("%.4f", runs.box(rateOf).Median), "about %g", p.published.rates[m.name])
		case p.shows(secondsChart):
			add("Median time, "+m.name, fmt.Sprintf("%.3g s", runs.box(secondsOf).Median), "", 0)
		}
	}
	return figures
}

// String gives the median, and the range if there is one.
func (s spread) String() string {
	switch {
	case s == spread{}:
		return ""
	case s[0] == s[2]:
		return strconv.FormatFloat(s[1], 'f', -1, 64)
	default:
		return fmt.Sprintf("%g (%g to %g)", s[1], s[0], s[2])
	}
}

func capitalised(text string) string { return strings.ToUpper(text[:1]) + text[1:] }
