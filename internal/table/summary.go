package table

import (
	"math"
	"slices"
)

// One rule finds totals, subtotals and means in any language. A row is a summary if its cells equal
// statistics of the rows next to it, to the digits written, and data would hardly do that by chance.
const (
	acceptedChance = 1e-4
	longestRun     = 12   // of summaries, one after another
	mostInMean     = 1000 // rows of which an unlabelled row within a table may be the mean
)

// A ledger is the running totals of the data rows from some position on.
type ledger struct {
	from int
	runs []run // by column
}

// An audit reads a table's rows in one direction, and finds those that sum up the ones before them.
// A position counts rows in that direction.
type audit struct {
	columns          []gauge
	rows             []row
	summary, suspect []bool // by row
	backwards        bool
	found            bool
	effort           int // rows that may still be gathered for statistics that need them all
}

// findSummaries returns which rows are proved to be summaries, and the lines of others that look like one.
func (t *Table) findSummaries() (proved []bool, suspects []int) {
	a := &audit{rows: t.rows, summary: make([]bool, len(t.rows)), suspect: make([]bool, len(t.rows))}
	for _, j := range t.Numeric() {
		a.columns = append(a.columns, newGauge(t.Columns[j].Values))
	}
	a.read(false)
	if a.read(true) { // subtotals stand above their groups, and had hidden any total at the foot
		a.read(false)
	}
	labelled := countFunc(t.rows, func(r row) bool { return r.names != noStatistic })
	for i, r := range t.rows {
		if a.summary[i] = a.summary[i] && !t.keeps(r.line); a.summary[i] || t.keeps(r.line) {
			continue
		}
		if a.suspect[i] || r.names != noStatistic && labelled <= max(longestRun, len(t.rows)/3) {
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

// read marks the summaries and the suspects, and reports whether it found a summary.
func (a *audit) read(backwards bool) (found bool) {
	n := len(a.rows)
	a.backwards, a.effort = backwards, 30*n
	// A group may start with rows that its summary does not cover: a grand total at the very start, and groups
	// of one row, whose subtotals are echoes of it. The rest is the group without those.
	all, group, rest := a.open(0), a.open(0), a.open(1)
	var closed []ledger
	var echoes []int
	for at := 0; at < n; at++ {
		if a.summary[a.row(at)] {
			continue
		}
		if len(closed) == 0 && at > rest.from+1 {
			at = a.passData(at, group, rest)
		}
		candidates := []ledger{group, rest}
		if len(closed) > 0 && group.from == at { // right after a summary, a row may sum up several groups
			candidates = append(joinings(closed[max(0, len(closed)-50):]), all)
		} else if len(closed) > 0 && rest.from == group.from {
			candidates[1] = all.joined(group)
		}
		length, chance, of := 0, 1.0, 0
		for _, l := range candidates {
			if more, less := a.runAt(at, l); less < chance {
				length, chance, of = more, less, l.from
			}
		}
		if chance >= acceptedChance {
			if chance < 10*acceptedChance {
				a.suspect[a.row(at)] = true
			}
			if at+length == n && chance < 0.3 {
				a.suspectFoot(at)
			}
			if a.add(group, at); at > 0 && at-rest.from <= 1 && at > group.from && a.repeats(at) {
				echoes, rest = append(echoes, at), a.open(at+1)
			} else if at >= rest.from {
				a.add(rest, at)
			}
			continue
		}
		if of > group.from {
			group = a.withoutEchoes(group.from, at, echoes)
		}
		if group.from < at {
			closed, all = append(closed, group), all.joined(group)
		}
		for k := range length {
			a.summary[a.row(at+k)], a.found, found = true, true, true
		}
		if at += length - 1; of == 0 && n-at <= 4 && at > longestRun { // what follows the last word is hardly data
			a.suspectFoot(at + 1)
		}
		group, rest, echoes = a.open(at+1), a.open(at+1), nil
	}
	for _, at := range echoes { // no later subtotal proves these
		a.suspect[a.row(at)] = a.suspect[a.row(at)] || len(closed) > 1
	}
	return found
}

// passData adds rows to two ledgers for as long as they are plainly data, and returns the position of
// the next. It does what read would, with no call for each row: a long table has nearly all of its rows here.
func (a *audit) passData(at int, group, rest ledger) int {
	for ; at < len(a.rows)-longestRun; at++ {
		i := a.row(at)
		if a.rows[i].names != noStatistic || a.summary[i] || a.summary[a.row(at+1)] {
			return at
		}
		for j := range a.columns {
			c, g, r := &a.columns[j], &group.runs[j], &rest.runs[j]
			terms := math.Sqrt(float64(g.count))
			if x := c.values[i]; r.count <= mostInMean || c.isNear(x, g.sum, terms) || c.isNear(x, r.sum, terms) {
				return at
			}
		}
		for j := range a.columns {
			x := a.columns[j].values[i]
			group.runs[j].add(x)
			rest.runs[j].add(x)
		}
	}
	return at
}

// withoutEchoes marks the echoes as summaries, and returns the ledger of the other rows between two positions.
func (a *audit) withoutEchoes(from, to int, echoes []int) ledger {
	for _, at := range echoes {
		a.summary[a.row(at)] = true
	}
	if from == 0 && !slices.Contains(echoes, 1) {
		from = 1
	}
	l := a.open(from)
	for at := from; at < to; at++ {
		if !a.summary[a.row(at)] {
			a.add(l, at)
		}
	}
	return l
}

// suspectFoot makes suspects of the table's last rows.
func (a *audit) suspectFoot(from int) {
	for i := from; i < len(a.rows) && !a.backwards; i++ {
		a.suspect[i] = true
	}
}

func (a *audit) repeats(at int) bool {
	return !slices.ContainsFunc(a.columns, func(c gauge) bool {
		x, y := c.values[a.row(at)], c.values[a.row(at-1)]
		return x != y && !(math.IsNaN(x) && math.IsNaN(y))
	})
}

func (a *audit) open(from int) ledger { return ledger{from, make([]run, len(a.columns))} }

func (a *audit) add(l ledger, at int) {
	for j := range a.columns {
		l.runs[j].add(a.columns[j].values[a.row(at)])
	}
}

func (l ledger) joined(later ledger) ledger {
	l.runs = slices.Clone(l.runs)
	for j := range l.runs {
		l.runs[j].join(later.runs[j])
	}
	return l
}

// joinings returns the last ledger, the last two together, and so on.
func joinings(ledgers []ledger) []ledger {
	joined := []ledger{ledgers[len(ledgers)-1]}
	for _, l := range slices.Backward(ledgers[:len(ledgers)-1]) {
		joined = append(joined, l.joined(joined[len(joined)-1]))
	}
	return joined
}

// A stretch is the data rows between two positions. A column's other statistics there need a sort, so
// they are found only when asked for: a row of data already differs from them in its first cell.
type stretch struct {
	from, to   int
	statistics [][]float64 // by column; nil if there are too few values, or no effort is left
}

func (a *audit) gather(from, to int) *stretch {
	const fewest = 4
	s := &stretch{from: from, to: to}
	a.effort -= to - from
	if a.effort <= 0 {
		return s
	}
	for j := range a.columns {
		if len(a.valuesIn(s, j, fewest)) < fewest {
			return s
		}
	}
	s.statistics = make([][]float64, len(a.columns))
	return s
}

func (a *audit) statisticsIn(s *stretch, column int) []float64 {
	if s.statistics[column] == nil {
		s.statistics[column] = otherStatistics(a.valuesIn(s, column, s.to-s.from))
	}
	return s.statistics[column]
}

// valuesIn returns the first of a column's values in a stretch.
func (a *audit) valuesIn(s *stretch, column, most int) (values []float64) {
	for at := s.from; at < s.to && len(values) < most; at++ {
		i := a.row(at)
		if x := a.columns[column].values[i]; !a.summary[i] && !math.IsNaN(x) {
			values = append(values, x)
		}
	}
	return values
}
