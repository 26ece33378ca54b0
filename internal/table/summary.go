package table

import (
	"math"
	"slices"
	"strings"
)

// One rule finds totals, subtotals and means in any language. A row is a summary if its cells equal
// statistics of the rows next to it, to the digits written, and data would hardly do that by chance.
// That chance sets the width of a digit against the spread of its column, so units and offsets do not change it.
const (
	acceptedChance = 1e-4
	longestRun     = 12 // of summaries, one after another
)

// A ledger is the running totals of the data rows from some position on.
type ledger struct {
	from int
	runs []run // by column
}

// An audit reads a table's rows in one direction, and finds those that sum up the ones before them.
type audit struct {
	columns   [][]float64
	samples   [][]float64 // of each column
	finest    []float64   // digit of each column
	rows      []row
	summary   []bool // by row
	backwards bool
	found     bool
	effort    int // rows that may still be gathered for statistics that need them all
}

// findSummaries returns which rows are proved to be summaries, and those of the rest that look like one.
func (t *Table) findSummaries() (proved []bool, suspects []int) {
	a := &audit{rows: t.rows, summary: make([]bool, len(t.rows))}
	for _, j := range t.Numeric() {
		sample, finest := Spaced(t.Columns[j].Values, sampleLength), math.Inf(1)
		for _, x := range sample {
			finest = min(finest, lastDigit(x))
		}
		a.columns, a.samples, a.finest = append(a.columns, t.Columns[j].Values), append(a.samples, sample), append(a.finest, finest)
	}
	afterFoot := a.read()
	a.backwards = true // for totals above their groups
	a.read()

	labelled := countFunc(t.rows, func(r row) bool { return r.labelled })
	for i, r := range t.rows {
		if a.summary[i] = a.summary[i] && !t.keeps(r.line); a.summary[i] || t.keeps(r.line) {
			continue
		}
		if i >= afterFoot || r.labelled && labelled <= max(longestRun, len(t.rows)/3) {
			suspects = append(suspects, r.line)
		}
	}
	return a.summary, suspects
}

func (a *audit) row(at int) int {
	if a.backwards {
		return len(a.rows) - 1 - at
	}
	return at
}

// read marks the summaries. It returns the position from which the last few rows are suspect.
func (a *audit) read() (suspect int) {
	n := len(a.rows)
	suspect, a.effort = n, 30*n
	open := func(from int) ledger { return ledger{from, make([]run, len(a.columns))} }
	group, all, allButFirst := open(0), open(0), open(1) // the first row may be a total itself
	var closed []ledger
	for at := 0; at < n; at++ {
		if a.summary[a.row(at)] {
			continue
		}
		candidates := []ledger{group, all}
		if len(closed) == 0 {
			candidates[1] = allButFirst
		} else if group.from == at { // right after a summary, a row may sum up several groups
			candidates = append(joinings(closed[max(0, len(closed)-50):]), all)
		}
		length, chance, of := 0, 1.0, 0
		for _, l := range candidates {
			if more, less := a.runAt(at, l); less < chance {
				length, chance, of = more, less, l.from
			}
		}
		if chance >= acceptedChance {
			if at+length == n && chance < 0.3 {
				suspect = min(suspect, at)
			}
			for j, values := range a.columns {
				group.runs[j].add(values[a.row(at)])
				all.runs[j].add(values[a.row(at)])
				if at > 0 {
					allButFirst.runs[j].add(values[a.row(at)])
				}
			}
			continue
		}
		if group.from < at {
			closed = append(closed, group)
		}
		for k := range length {
			a.summary[a.row(at+k)], a.found = true, true
		}
		if at += length - 1; of == 0 && n-at <= 4 && at > longestRun { // what follows the last word is hardly data
			suspect = min(suspect, at+1)
		}
		group = open(at + 1)
	}
	return suspect
}

// joinings returns the last ledger, the last two together, and so on.
func joinings(ledgers []ledger) (joined []ledger) {
	runs := make([]run, len(ledgers[0].runs))
	for _, l := range slices.Backward(ledgers) {
		for j := range runs {
			runs[j].join(l.runs[j])
		}
		joined = append(joined, ledger{l.from, slices.Clone(runs)})
	}
	return joined
}

// runAt counts the rows from a position on that agree with a ledger, and gives the chance that data would.
func (a *audit) runAt(at int, l ledger) (length int, chance float64) {
	atFoot := len(a.rows)-at <= longestRun
	if chance = float64(len(a.rows)); atFoot || a.rows[a.row(at)].labelled { // the places where it could have happened
		chance = longestRun
	}
	if a.found {
		chance /= 100
	}
	var others [][]float64
	for ; length < longestRun && at+length < len(a.rows); length++ {
		i := a.row(at + length)
		likely := atFoot || a.rows[i].labelled
		agreed, c := a.sumsOrMeans(i, l, likely)
		if !agreed && likely {
			if others == nil {
				others = a.gather(l.from, at)
			}
			agreed, c = a.oneOf(i, l, others)
		}
		if !agreed || !likely && c > 0.01 {
			break
		}
		if chance *= c; a.rows[i].labelled { // a label proves nothing alone, but makes an agreement less of an accident
			chance /= 10_000
		}
	}
	if length == 0 {
		return 0, 1
	}
	return length, chance
}

// sumsOrMeans compares each cell of row i with its column's sum and mean. A third of them may be neither,
// as rates are. Data often equals a mean, so that is evidence only where a summary is likely.
func (a *audit) sumsOrMeans(i int, l ledger, likely bool) (agreed bool, chance float64) {
	if !likely && !a.nearAnySum(i, l) {
		return false, 1
	}
	sums, means, neither, chance := 0, 0, 0, 1.0
	for j, r := range l.runs {
		x := a.columns[j][i]
		if math.IsNaN(x) || r.count == 0 {
			continue
		}
		terms := math.Sqrt(float64(r.count)) // which may have been rounded after they were added
		if width, equal := a.equals(j, x, r.sum, terms); equal {
			sums, chance = sums+1, chance*a.chanceOf(j, x, width, r)
		} else if width, equal := a.equals(j, x, r.mean(), 1); equal {
			if means++; likely {
				chance *= min(1, 2*a.chanceOf(j, x, width, r))
			}
		} else if neither, chance = neither+1, chance*float64(len(l.runs)); 3*neither > len(l.runs) {
			return false, 1
		}
	}
	if a.rows[i].labelled && means+neither == 0 { // even the total of a group of one
		chance /= 20
	}
	return sums+means >= max(2, 2*neither) && (neither == 0 || sums > 2 || sums > 0 && (likely || a.found)), chance
}

// nearAnySum is a quick test that nearly every row of data fails.
func (a *audit) nearAnySum(i int, l ledger) bool {
	for j, r := range l.runs {
		if _, equal := a.equals(j, a.columns[j][i], r.sum, math.Sqrt(float64(r.count))); equal {
			return true
		}
	}
	return false
}

// oneOf compares row i with the other statistics, which it must take alike in every column.
func (a *audit) oneOf(i int, l ledger, statistics [][]float64) (agreed bool, chance float64) {
	for k := 0; len(statistics) > 0 && k < len(statistics[0]); k++ {
		equal, chance := 0, 1.0
		for j, r := range l.runs {
			x := a.columns[j][i]
			if width, ok := a.equals(j, x, statistics[j][k], 1); ok {
				equal, chance = equal+1, chance*a.chanceOf(j, x, width, r)
			} else if !math.IsNaN(x) {
				equal = 0
				break
			}
		}
		if equal >= 2 {
			return true, min(1, chance*float64(len(statistics[0])))
		}
	}
	return false, 1
}

// gather finds each column's other statistics for the data rows between two positions. It may find none.
func (a *audit) gather(from, to int) (statistics [][]float64) {
	a.effort -= to - from
	for _, column := range a.columns {
		var values []float64
		for at := from; at < to && a.effort > 0; at++ {
			if i := a.row(at); !a.summary[i] && !math.IsNaN(column[i]) {
				values = append(values, column[i])
			}
		}
		if len(values) < 4 {
			return [][]float64{}
		}
		statistics = append(statistics, otherStatistics(values))
	}
	return statistics
}

// equals reports whether x is a value of so many rounded terms, as column j would write it, and within what width.
func (a *audit) equals(j int, x, value, terms float64) (width float64, equal bool) {
	miss, noise := math.Abs(x-value), 1e-14*math.Abs(value)
	if !(miss <= max(10, terms)*a.finest[j]/2+noise) {
		return 0, false
	}
	own := min(lastDigit(x), 10*a.finest[j])
	return max(2*miss, min(own, a.finest[j]), noise), miss <= max(own, a.finest[j]*(terms-1))*0.5001+noise
}

// chanceOf is about the chance that a value of column j falls within some width of x. It goes by
// the median distance from x, which outliers cannot stretch.
func (a *audit) chanceOf(j int, x, width float64, r run) float64 {
	var distances []float64
	for _, y := range a.samples[j] {
		if !math.IsNaN(y) {
			distances = append(distances, math.Abs(y-x))
		}
	}
	if x == r.least || x == r.greatest || len(distances) == 0 { // data repeats itself
		return 1
	}
	slices.Sort(distances)
	repeats := float64(countFunc(distances, func(d float64) bool { return d == 0 })-1) / float64(len(distances))
	return min(1, max(repeats, width/distances[len(distances)/2]))
}

var (
	totalWords     = strings.Fields("total totals subtotal subtotals totale summe gesamt итого")
	statisticNames = strings.Split("sum,mean,average,avg,median,min,max,minimum,maximum,sd,std,stdev,std dev,standard deviation,"+
		"variance,count,mittelwert,moyenne,somme", ",")
)

// namesSummary reports whether a cell is a label that summaries often have.
func namesSummary(cell string) bool {
	cell = strings.TrimRight(strings.ToLower(cell), ":.")
	return slices.Contains(statisticNames, cell) || slices.ContainsFunc(totalWords, func(word string) bool {
		return strings.Contains(cell, word) && slices.Contains(wordsOf(cell), word)
	})
}
