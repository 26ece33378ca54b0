package table

import (
	"math"
	"slices"
	"strings"
)

// mostSummaries is how many rows at the foot of a table can be summaries.
const mostSummaries = 8

// acceptedChance is the greatest accepted risk that a row of data equals a sum or a mean by accident.
const acceptedChance = 1e-4

// A run gathers the statistics of some cells of a column.
type run struct {
	count, nonzero           int
	sum, mean, squares       float64 // squares are about the mean
	least, greatest, quantum float64 // quantum is the value of the finest digit
}

func (r *run) add(x float64) {
	if math.IsNaN(x) {
		return
	}
	if r.count++; r.count == 1 {
		r.least, r.greatest, r.quantum = x, x, 1
	}
	if x != 0 {
		r.nonzero++
	}
	change := x - r.mean
	r.sum, r.mean = r.sum+x, r.mean+change/float64(r.count)
	r.squares += change * (x - r.mean)
	r.least, r.greatest = min(r.least, x), max(r.greatest, x)
	if r.count <= sampleLength {
		r.quantum = min(r.quantum, lastDigit(x))
	}
}

// deviation returns the standard deviation, with lost degrees of freedom.
func (r *run) deviation(lost int) float64 {
	return math.Sqrt(r.squares / float64(max(1, r.count-lost)))
}

// lastDigit returns the value of x's last decimal, or 1 if it is whole.
func lastDigit(x float64) float64 {
	scale := 1.0
	for scale < 1e12 && math.Abs(x*scale-math.Round(x*scale)) > 1e-13*math.Abs(x*scale) {
		scale *= 10
	}
	return 1 / scale
}

// A statistic says what a run's summary would be, and how far from it x may lie by rounding.
type statistic func(r *run, x float64) (value, slack float64)

func total(r *run, _ float64) (value, slack float64) {
	if r.quantum < 1 { // the terms may have been rounded after they were added
		slack = r.quantum * math.Sqrt(float64(r.count)) / 2
	}
	return r.sum, slack
}

func rounded(value func(*run) float64) statistic {
	return func(r *run, x float64) (float64, float64) { return value(r), lastDigit(x) / 2 }
}

var (
	// moments are the statistics that a row of data would hardly equal, as it may an extreme.
	moments = []statistic{
		total,
		rounded(func(r *run) float64 { return r.mean }),
		rounded(func(r *run) float64 { return r.deviation(1) }),
		rounded(func(r *run) float64 { return r.deviation(0) }),
		rounded(func(r *run) float64 { return r.deviation(1) * r.deviation(1) }),
		rounded(func(r *run) float64 { return r.deviation(1) / math.Sqrt(float64(r.count)) }),
	}
	extremesAndCount = []statistic{
		rounded(func(r *run) float64 { return r.least }),
		rounded(func(r *run) float64 { return r.greatest }),
		rounded(func(r *run) float64 { return float64(r.count) }),
	}
)

// A ledger is a run for each column of numbers.
type ledger struct {
	columns [][]float64
	runs    []run
	rows    int
}

func newLedger(columns [][]float64) *ledger {
	return &ledger{columns: columns, runs: make([]run, len(columns))}
}

func (l *ledger) add(row int) {
	l.rows++
	for j, values := range l.columns {
		l.runs[j].add(values[row])
	}
}

// An agreement is how well a row equals a statistic.
type agreement struct {
	equal, unequal int     // columns
	beyond         int     // the equal columns in which the row dwarfs the others
	chance         float64 // roughly, that a row of data would do as well
}

func (a agreement) complete() bool { return a.equal >= 2 && a.unequal == 0 }

func (l *ledger) compare(row int, s statistic) agreement {
	a := agreement{chance: 1}
	for j, values := range l.columns {
		x, r := values[row], &l.runs[j]
		if math.IsNaN(x) || r.count == 0 {
			continue
		}
		value, slack := s(r, x)
		if !(math.Abs(x-value) <= slack+1e-11*math.Abs(x)) {
			a.unequal++
			continue
		}
		a.equal++
		if r.nonzero < 2 { // a sum of one term is only a repeat
			continue
		}
		if spread := r.deviation(1); spread > 0 {
			a.chance *= min(1, max(2*slack, lastDigit(x))/(2*spread))
		}
		if math.Abs(x) > 3*max(-r.least, r.greatest) {
			a.beyond++
		}
	}
	return a
}

// findSummaries returns the rows that are sums or statistics of others, in order.
func (t *Table) findSummaries() []int {
	var columns [][]float64
	for _, c := range t.Columns {
		if c.Kind == Numbers {
			columns = append(columns, c.values)
		}
	}
	if len(columns) < 2 {
		return nil
	}
	var found []int
	group, all := newLedger(columns), newLedger(columns)
	for i := range t.rows {
		if len(t.rows)-i <= mostSummaries && t.isFoot(all, i) {
			for ; i < len(t.rows); i++ {
				found = append(found, i)
			}
			break
		}
		if t.isTotal(group, i, len(found) > 0) || len(found) > 0 && t.isTotal(all, i, true) {
			found, group = append(found, i), newLedger(columns)
			continue
		}
		group.add(i)
		all.add(i)
	}
	if len(found) == 0 && t.opensWithTotal(columns) {
		found = []int{0}
	}
	return slices.DeleteFunc(found, func(i int) bool { return t.keeps(t.rows[i].line) })
}

// opensWithTotal reports whether the first row is the sum of the others, as the world is above its countries.
func (t *Table) opensWithTotal(columns [][]float64) bool {
	rest := newLedger(columns)
	for i := 1; i < len(t.rows); i++ {
		rest.add(i)
	}
	return t.isTotal(rest, 0, false)
}

// isTotal reports whether the row is the sum of the ledger's. It takes less proof once a table is known to have totals.
func (t *Table) isTotal(l *ledger, row int, expected bool) bool {
	a := l.compare(row, total)
	switch {
	case a.equal < 2 || a.equal < 2*a.unequal: // a column of rates has no total
		return false
	case a.beyond >= 2 && (a.complete() || expected || slices.ContainsFunc(t.record(row).cells, isWord)):
		return true
	case !a.complete():
		return false
	}
	return a.chance*float64(len(t.rows)) < acceptedChance || expected && a.chance < 0.01 || mentionsTotal(t.record(row))
}

// isFoot reports whether every row from first on is a statistic of the rows above.
func (t *Table) isFoot(above *ledger, first int) bool {
	if above.rows < 4 {
		return false
	}
	chance := 1.0
	var others []int
	for i := first; i < len(t.rows); i++ {
		equals := func(s statistic) bool { return above.compare(i, s).complete() }
		if k := slices.IndexFunc(moments, equals); k >= 0 {
			chance *= above.compare(i, moments[k]).chance
		} else if !slices.ContainsFunc(extremesAndCount, equals) {
			others = append(others, i)
		}
	}
	if !slices.ContainsFunc(t.record(first).cells, isWord) {
		if !slices.ContainsFunc(above.columns, func(values []float64) bool { return values[first] != 0 }) {
			return false // the middle of a symmetric design
		}
		chance *= 100 // summaries are seldom without a label
	}
	return chance < acceptedChance && !slices.ContainsFunc(others, func(i int) bool { return !above.isQuartile(i, first) })
}

// isQuartile reports whether the row holds the median, or another quartile, of each column's rows before end.
func (l *ledger) isQuartile(row, end int) bool {
	return slices.ContainsFunc([]float64{0.25, 0.5, 0.75}, func(share float64) bool {
		return !slices.ContainsFunc(l.columns, func(values []float64) bool {
			x, slack := values[row], lastDigit(values[row])/2
			below := countFunc(values[:end], func(y float64) bool { return y < x-slack })
			above := countFunc(values[:end], func(y float64) bool { return y > x+slack })
			return float64(below) > math.Ceil(share*float64(end)) || float64(above) > math.Ceil((1-share)*float64(end))
		})
	})
}

func mentionsTotal(r record) bool {
	return slices.ContainsFunc(r.cells, func(cell string) bool {
		return slices.ContainsFunc(wordsOf(cell), func(w string) bool { return w == "subtotal" || slices.Contains(summaryLabels, w) })
	})
}

// dropRows leaves out some rows, given in order, as summaries.
func (t *Table) dropRows(indices []int, reason string) {
	kept := t.rows[:0]
	for i, r := range t.rows {
		if len(indices) > 0 && indices[0] == i {
			t.skipped, indices = append(t.skipped, Omission{Line: r.line, Reason: reason, judged: true}), indices[1:]
		} else {
			kept = append(kept, r)
		}
	}
	t.rows = kept
}

var summaryLabels = []string{
	"total", "totals", "grand total", "sum", "mean", "average", "avg", "median", "min", "max", "minimum", "maximum",
	"sd", "std", "stdev", "std dev", "count", "summe", "gesamt", "mittelwert", "moyenne", "somme", "totale",
}

// dropNamedSummaries takes rows labelled as totals or averages off the foot of the table. They
// need not add up, as when the rows above are an excerpt.
func (t *Table) dropNamedSummaries() {
	end := len(t.rows)
	for i := end - 1; i >= 0; i-- {
		r := t.record(i)
		if !isSummary(r) && slices.ContainsFunc(r.cells, isNumber) {
			break
		}
		if len(t.rows)-i > mostSummaries {
			return
		}
		if isSummary(r) {
			end = i
		}
	}
	// Alone, Max is likelier to be a person and SD a state.
	if end == len(t.rows) || end == len(t.rows)-1 && slices.Contains([]string{"Max", "Min", "SD"}, t.record(end).cell(0)) {
		return
	}
	for i := range min(end, sampleLength) {
		if isSummary(t.record(i)) {
			return
		}
	}
	var summaries []int
	for i := end; i < len(t.rows); i++ {
		if !t.keeps(t.rows[i].line) {
			summaries = append(summaries, i)
		}
	}
	t.dropRows(summaries, "a total or summary below the table")
}

func isSummary(r record) bool {
	i := slices.IndexFunc(r.cells, func(c string) bool { return c != "" })
	return i >= 0 && slices.Contains(summaryLabels, strings.TrimRight(strings.ToLower(r.cells[i]), ":."))
}
