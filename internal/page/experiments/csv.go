package experiments

import (
	"encoding/csv"
	"strconv"
	"strings"
)

// CSV writes a row for each run. Runs and data sets are numbered from 1, and a
// figure that the experiment does not take is left empty.
func (p Plan) CSV(runs []Run) string {
	number := func(x float64) string {
		if x == 0 {
			return ""
		}
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	rows := [][]string{{
		"experiment", "seed", "method", "run", "data_set", "outcome", "evaluations", "seconds",
		"r_est", "bound", "largest_ratio", "two_step_bound",
	}}
	for _, m := range p.methods {
		for _, run := range results(runs).inOrder().of(m) {
			rows = append(rows, []string{
				p.Name, strconv.FormatUint(p.Seed, 10), m.name, strconv.Itoa(run.Index + 1), strconv.Itoa(p.dataSet(run.Index) + 1),
				run.Outcome.Key(), strconv.Itoa(run.Evaluations), strconv.FormatFloat(run.Seconds, 'f', 6, 64),
				number(run.Rate), number(run.Bound), number(run.WorstRatio), number(run.TwoStepBound),
			})
		}
	}
	var text strings.Builder
	_ = csv.NewWriter(&text).WriteAll(rows) // a strings.Builder cannot fail
	return text.String()
}
