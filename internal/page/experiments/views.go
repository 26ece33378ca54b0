package experiments

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// leastForBox is how many runs it takes to draw a box rather than points.
const leastForBox = 5

// A View is all that a chart shows besides the runs' curves, and the same in words and numbers.
type View struct {
	Chart  Chart  `json:"chart"`
	Title  string `json:"title"`
	Remark string `json:"remark"`
	Label  string `json:"label"` // of the axis of values

	Domain     [2]float64 `json:"domain"`   // of the values
	Log        bool       `json:"log"`      // for the values
	LogSteps   bool       `json:"logSteps"` // for the steps
	Bound      float64    `json:"bound"`    // 0 for none
	BoundLabel string     `json:"boundLabel"`

	Series      []Series  `json:"series"`
	Eigenvalues []float64 `json:"eigenvalues"`

	Description string     `json:"description"`
	Columns     []string   `json:"columns"`
	Rows        [][]string `json:"rows"`
}

// A Series is one method's converged runs in a chart.
type Series struct {
	Name      string    `json:"name"`
	Box       *Box      `json:"box"`       // nil until a run has converged
	Median    string    `json:"median"`    // as a label
	Points    []float64 `json:"points"`    // each run, if they are too few to draw the box
	Published *spread   `json:"published"` // the authors' least, median and greatest
}

// Views describes the experiment's charts for the runs so far.
func (p Plan) Views(runs []Run) []View {
	all := results(runs).inOrder()
	views := make([]View, len(p.Charts))
	for i, chart := range p.Charts {
		if chart == spectrumChart {
			views[i] = spectrumView(all)
		} else {
			views[i] = p.view(chart, all.ended(converged))
		}
		views[i].Chart = chart
	}
	return views
}

func (p Plan) view(chart Chart, r results) View {
	var v View
	switch chart {
	case ratioChart:
		v = View{Title: "Two-step ratio", Remark: "How much two steps shrink the residual. One line for each run.", Label: "‖fₖ₊₁‖ / ‖fₖ₋₁‖"}
		v.setBound("w₀‖W‖", r.box(twoStepBoundOf).Max)
		v.Domain = [2]float64{0, max(1.2*v.Bound, 1.05*r.box(ratioOf).Max, 0.1)}
		v.summarise(slices.DeleteFunc(slices.Clone(p.methods), isPlain), r, "a run’s largest ratio", ratioOf, "%.4f")
	case rateChart:
		v = View{Title: "Estimated rate", Remark: "The largest nth root of step n’s error, for n ≥ k. Lower is faster.", Label: "r_est"}
		v.setBound("√(w₀‖W‖)", r.box(boundOf).Max)
		least := min(r.box(rateOf).Min, 0.9)
		v.Domain, v.LogSteps = [2]float64{max(0, least-(1-least)/10), 1 + (1-least)/5}, p.QuickPlainRuns > 0
		v.summarise(p.methods, r, "the last r_est", rateOf, "%.4f")
	case residualChart:
		v = View{Title: "Residual", Remark: "One line for each run.", Label: "‖F(w) − w‖", Domain: [2]float64{tolerance / 10, 1e3}, Log: true}
		v.summarise(p.methods, r, "evaluations to converge", evaluationsOf, "%g")
	case evaluationsChart:
		v = View{Title: "Evaluations", Remark: "Each label is a median.", Label: "evaluations of the map"}
		v.summarise(p.methods, r, "evaluations", evaluationsOf, "%g")
		for i, m := range p.methods {
			v.Series[i].Published = new(p.published.evaluations[m.name])
		}
		v.fitCosts()
	default:
		v = View{Title: "Time", Remark: "On this device, so it varies from run to run.", Label: "seconds"}
		v.summarise(p.methods, r, "seconds", secondsOf, "%.3g")
		v.fitCosts()
	}
	return v
}

func isPlain(m method) bool { return m.name == plainName }

func (v *View) setBound(name string, bound float64) {
	v.Bound, v.BoundLabel = bound, fmt.Sprintf("%s = %.4f", name, bound)
}

// summarise fills in the series, and the table and the description that repeat them.
func (v *View) summarise(methods []method, r results, quantity string, of measure, format string) {
	v.Columns, v.Rows = []string{capitalised(quantity), "Runs", "Least", "Lower quartile", "Median", "Upper quartile", "Greatest"}, [][]string{}
	var medians []string
	for _, m := range methods {
		series, runs := Series{Name: m.name, Points: []float64{}}, r.of(m)
		if len(runs) > 0 {
			box := runs.box(of)
			series.Box, series.Median = &box, fmt.Sprintf(format, box.Median)
			medians = append(medians, m.name+" "+series.Median)
			row := []string{m.name, strconv.Itoa(len(runs))}
			for _, x := range []float64{box.Min, box.Lower, box.Median, box.Upper, box.Max} {
				row = append(row, fmt.Sprintf(format, x))
			}
			v.Rows = append(v.Rows, row)
		}
		if len(runs) < leastForBox {
			series.Points = runs.values(of)
		}
		v.Series = append(v.Series, series)
	}
	if len(medians) > 0 {
		v.Description = fmt.Sprintf("%s. Median of %s: %s.", v.Title, quantity, strings.Join(medians, ", "))
	}
	if v.Bound > 0 {
		v.Description += fmt.Sprintf(" The bound is %.4f.", v.Bound)
	}
}

// fitCosts chooses an axis that holds every series, and is logarithmic if a linear one would crush the cheap ones.
func (v *View) fitCosts() {
	cheapest, least, greatest := math.Inf(1), math.Inf(1), 0.0
	for _, s := range v.Series {
		if s.Box != nil {
			cheapest, least, greatest = min(cheapest, s.Box.Median), min(least, s.Box.Min), max(greatest, s.Box.Max)
		}
		if s.Published != nil {
			cheapest, least, greatest = min(cheapest, s.Published[1]), min(least, s.Published[0]), max(greatest, s.Published[2])
		}
	}
	v.Log = least > 0 && greatest > 30*cheapest
	v.Domain = [2]float64{0, max(greatest, 0.001)}
	if v.Log {
		v.Domain = [2]float64{least / 2, greatest}
	}
}

func spectrumView(r results) View {
	v := View{
		Title: "Jacobian’s spectrum", Remark: "First data set; 1 is left out.", Label: "eigenvalue",
		Domain: [2]float64{0, 1}, Series: []Series{}, Eigenvalues: []float64{}, Columns: []string{"Eigenvalue", "Value"}, Rows: [][]string{},
	}
	at := slices.IndexFunc(r, func(run Run) bool { return len(run.Eigenvalues) > 1 })
	if at < 0 {
		return v
	}
	v.Eigenvalues = r[at].Eigenvalues
	n := len(v.Eigenvalues)
	names := []string{"Least", "Median", "Second greatest", "Greatest"}
	values := []float64{v.Eigenvalues[0], quantile(v.Eigenvalues, 0.5), v.Eigenvalues[n-2], v.Eigenvalues[n-1]}
	for i, name := range names {
		v.Rows = append(v.Rows, []string{name, fmt.Sprintf("%.4f", values[i])})
	}
	v.Description = fmt.Sprintf("The Jacobian’s %d eigenvalues run from %.3f to %.3f. The second greatest is %.3f.", n, values[0], values[3], values[2])
	return v
}
