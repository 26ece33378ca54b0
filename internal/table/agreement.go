package table

import (
	"math"
	"slices"
	"sort"
	"strings"
)

// runAt counts the rows from a position on that agree with a ledger, and gives the chance that data would.
func (a *audit) runAt(at int, l ledger) (length int, chance float64) {
	atFoot, i := len(a.rows)-at <= longestRun, a.row(at)
	if !atFoot && a.rows[i].names == noStatistic && !a.nearSumOrMeans(i, l) { // as for nearly every row
		return 0, 1
	}
	chance = float64(len(a.rows)) // the places where it could have happened
	if atFoot || a.rows[i].names != noStatistic {
		chance = longestRun
	}
	if a.found {
		chance /= 100
	}
	var others *stretch
	for ; length < longestRun && at+length < len(a.rows); length++ {
		i := a.row(at + length)
		likely := atFoot || a.rows[i].names != noStatistic
		agreed, c := a.sumsOrMeans(i, l, likely)
		worthSorting := a.rows[i].names != noStatistic || length > 0 || at-l.from <= 5000
		if agreed == noStatistic && likely && worthSorting {
			if others == nil {
				others = a.gather(l.from, at)
			}
			agreed, c = a.oneOf(i, l, others)
		}
		if agreed == noStatistic || !likely && c > 0.01 {
			break
		}
		if chance *= c; a.rows[i].names == agreed { // a label proves nothing alone, but makes its own statistic less of an accident
			chance /= 10_000
		}
	}
	if length == 0 {
		return 0, 1
	}
	return length, chance
}

// sumsOrMeans compares each cell of row i with its column's sum and mean. A third of them may be neither, as rates are.
func (a *audit) sumsOrMeans(i int, l ledger, likely bool) (agreed statistic, chance float64) {
	if !likely && !a.nearSumOrMeans(i, l) {
		return noStatistic, 1
	}
	sums, means, neither, chance := 0, 0, 0, 1.0
	for j, r := range l.runs {
		c, x := &a.columns[j], a.columns[j].values[i]
		if math.IsNaN(x) || r.count == 0 {
			continue
		}
		terms := math.Sqrt(float64(r.count)) // which may have been rounded after they were added
		if likely && r.count > 1 {
			terms = max(terms, min(lastDigit(x)/c.finest, 100)) // and a total may be shown with fewer digits
		}
		if width, equal := c.equals(x, r.sum, terms); equal {
			sums, chance = sums+1, chance*c.chanceOf(x, width, r)
		} else if width, equal := c.equals(x, r.mean(), 1); equal {
			// Rows that follow each other may be much closer than the column's.
			means, chance = means+1, chance*min(1, 2*max(c.chanceOf(x, width, r), width/(r.greatest-r.least)))
		} else if neither, chance = neither+1, chance*float64(len(l.runs)); 3*neither > len(l.runs) {
			return noStatistic, 1
		}
	}
	if a.rows[i].names == sumOrMean && means+neither == 0 { // even the total of a group of one
		chance /= 20
	}
	if sums+means >= max(2, 2*neither) && (neither == 0 || sums > 2 || sums > 0 && (likely || a.found)) {
		return sumOrMean, chance
	}
	return noStatistic, 1
}

// nearSumOrMeans is a quick test that nearly every row of data fails: one cell is a sum, or all are the means of a group.
func (a *audit) nearSumOrMeans(i int, l ledger) bool {
	means := true
	for j, r := range l.runs {
		c, x := &a.columns[j], a.columns[j].values[i]
		if terms := math.Sqrt(float64(r.count)); c.isNear(x, r.sum, terms) {
			if _, equal := c.equals(x, r.sum, terms); equal {
				return true
			}
		}
		means = means && (r.count > 2 || r.count == 2 && a.found) && r.count <= mostInMean &&
			math.Abs(x-r.mean()) <= c.finest+1e-14*math.Abs(x)
	}
	return means
}

// oneOf compares row i with the other statistics, which it must take alike in every column.
func (a *audit) oneOf(i int, l ledger, others *stretch) (agreed statistic, chance float64) {
	if len(others.statistics) == 0 {
		return noStatistic, 1
	}
	kinds := len(a.statisticsIn(others, 0))
	for k := range kinds {
		equal, chance := 0, 1.0
		for j, r := range l.runs {
			c, x := &a.columns[j], a.columns[j].values[i]
			if width, ok := c.equals(x, a.statisticsIn(others, j)[k], 1); ok {
				equal, chance = equal+1, chance*c.chanceOf(x, width, r)
			} else if !math.IsNaN(x) {
				equal = 0
				break
			}
		}
		if equal >= 2 {
			return min(least+statistic(k), another), min(1, chance*float64(kinds))
		}
	}
	return noStatistic, 1
}

// A gauge judges how close a column's cells are to a value. It sets the width of a digit against
// the spread of the column, so units and offsets do not change its judgement.
type gauge struct {
	values []float64
	sample []float64 // sorted, with no gaps
	finest float64   // digit that is written
	step   float64   // of which all differences are multiples, as where whole inches are written in centimetres
}

func newGauge(values []float64) gauge {
	c := gauge{values: values, sample: slices.DeleteFunc(Spaced(values, sampleLength), math.IsNaN), finest: math.Inf(1)}
	slices.Sort(c.sample)
	var gaps []float64
	for k, x := range c.sample {
		if c.finest = min(c.finest, lastDigit(x)); k > 0 && x > c.sample[k-1] {
			gaps = append(gaps, x-c.sample[k-1])
		}
	}
	for parts := 3.0; parts > 0 && len(gaps) > 0; parts-- {
		step, blur := slices.Min(gaps)/parts, max(c.finest, 1e-14*math.Abs(c.sample[0]), 1e-14*math.Abs(c.sample[len(c.sample)-1]))
		if step > 20*blur && !slices.ContainsFunc(gaps, func(gap float64) bool { return math.Abs(math.Remainder(gap, step)) > (gap/step+1)*blur }) {
			c.step = step
		}
	}
	return c
}

// isNear is the first test of equals, and is short enough to be inlined.
func (c *gauge) isNear(x, value, terms float64) bool {
	if terms < 10 {
		terms = 10
	}
	return math.Abs(x-value) <= terms*c.finest/2+1e-14*math.Abs(value)
}

// equals reports whether x is a value of so many rounded terms, as the column would write it, and within what width.
func (c *gauge) equals(x, value, terms float64) (width float64, equal bool) {
	if !c.isNear(x, value, terms) {
		return 0, false
	}
	miss, noise := math.Abs(x-value), 1e-14*math.Abs(value)
	own := min(lastDigit(x), 10*c.finest)
	return max(2*miss, min(own, c.finest), noise), miss <= max(own, c.finest*(terms-1))*0.5001+noise
}

// chanceOf is about the chance that a value of the column falls within some width of x. It goes by
// the median distance from x, which outliers cannot stretch.
func (c *gauge) chanceOf(x, width float64, r run) float64 {
	if x == r.least || x == r.greatest || len(c.sample) == 0 { // data repeats itself
		return 1
	}
	equal, _ := slices.BinarySearch(c.sample, x)
	above, _ := slices.BinarySearch(c.sample, math.Nextafter(x, math.Inf(1)))
	repeats := float64(above-equal-1) / float64(len(c.sample))
	return min(1, max(repeats, max(width, c.step)/medianDistance(c.sample, x)))
}

// medianDistance is the upper median of some sorted values' distances from x. The nearest half of
// them are neighbours, so it seeks the stretch that is best centred on x.
func medianDistance(sorted []float64, x float64) float64 {
	half := len(sorted) / 2
	reach := func(first int) float64 { return max(math.Abs(x-sorted[first]), math.Abs(sorted[first+half]-x)) }
	first := sort.Search(len(sorted)-half-1, func(i int) bool { return sorted[i+half]-x >= x-sorted[i] })
	return min(reach(first), reach(max(first-1, 0)))
}

// A statistic is a kind of summary.
type statistic uint8

const (
	noStatistic statistic = iota
	sumOrMean
	least
	greatest
	another
)

var (
	totalWords     = strings.Fields("total totals subtotal subtotals totale summe gesamt итого")
	statisticNames = [...][]string{
		sumOrMean: {"sum", "mean", "average", "avg", "mittelwert", "moyenne", "somme"},
		least:     {"min", "minimum"},
		greatest:  {"max", "maximum"},
		another:   {"median", "sd", "std", "stdev", "std dev", "standard deviation", "variance", "count"},
	}
)

// statisticNamed returns the statistic of which a cell is a usual label.
func statisticNamed(cell string) statistic {
	cell = strings.TrimRight(strings.ToLower(cell), ":.")
	for s := sumOrMean; s <= another; s++ {
		if slices.Contains(statisticNames[s], cell) {
			return s
		}
	}
	if slices.ContainsFunc(totalWords, func(word string) bool { return strings.Contains(cell, word) && slices.Contains(wordsOf(cell), word) }) {
		return sumOrMean
	}
	return noStatistic
}

func namesSummary(cell string) bool { return statisticNamed(cell) != noStatistic }
