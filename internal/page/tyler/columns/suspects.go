package columns

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/table"
)

// noteSuspects notes the chosen columns that may not be measurements, and offers to do without them.
func (t judge) noteSuspects(s *table.Selection) {
	if t.Rows() < table.FewRows {
		return
	}
	var classes, dateParts []int
	for _, j := range s.Columns {
		switch c := t.Columns[j]; {
		case isDatePart(c):
			dateParts = append(dateParts, j)
		case len(s.Columns) > 2 && holdsClasses(c):
			classes = append(classes, j)
		}
	}
	if len(dateParts) > 0 {
		t.OfferToLeaveOut(s, "Perhaps part of a date or time, not a measurement: "+table.List(dateParts, t.QuoteName)+".", dateParts...)
	}
	if len(classes) > 0 {
		t.OfferToLeaveOut(s, "Only a few whole numbers, perhaps codes for classes: "+table.List(classes, t.QuoteName)+".", classes...)
	}
	twins := t.twins(s.Columns)
	for _, pair := range twins[:min(len(twins), 12)] {
		t.OfferToLeaveOut(s, fmt.Sprintf("Column %s equals %s in most rows, so the rows where they differ will look like outliers.",
			t.QuoteName(pair[1]), t.QuoteName(pair[0])), pair[1])
	}
	if t.Tolerance != "" && t.Chosen == nil {
		for _, f := range t.crowding(s.Columns, t.completeRows(s.Columns)) {
			t.OfferToLeaveOut(s, fmt.Sprintf("Column %s %s. It is in use because of %s.", t.QuoteName(f.column), f.reason, t.Tolerance), f.column)
		}
	}
}

// twins returns pairs of columns that agree in most rows of a sample, though their values vary.
func (t judge) twins(columns []int) (pairs [][2]int) {
	if t.Rows() < table.FewRows {
		return nil
	}
	samples := make([][]float64, len(columns))
	for b, j := range columns {
		samples[b] = table.Spaced(t.Columns[j].Values, 200)
		if a := slices.IndexFunc(samples[:b], func(other []float64) bool { return agree(other, samples[b]) }); a >= 0 {
			pairs = append(pairs, [2]int{columns[a], j})
		}
	}
	return pairs
}

func agree(a, b []float64) bool {
	var shared []float64
	for i, x := range a {
		if x == b[i] {
			shared = append(shared, x)
		}
	}
	if 3*len(shared) < 2*len(a) {
		return false
	}
	slices.Sort(shared)
	return len(slices.Compact(shared)) > 5 // two columns of zeros and ones are not twins
}

// holdsClasses reports whether the column has only a few whole numbers, each of them many times.
func holdsClasses(c table.Column) bool {
	var seen []float64
	for _, x := range c.Values {
		if math.IsNaN(x) || slices.Contains(seen, x) {
			continue
		}
		if seen = append(seen, x); !isWhole(x) || len(seen) > min(7, len(c.Values)/5) {
			return false
		}
	}
	return len(seen) > 1
}

var datePartRanges = []struct {
	names           string
	least, greatest float64
}{
	{"year yr yyyy jahr année annee año ano anno rok год 年", 1500, 2200},
	{"month mon mo mm monat mois mes mês mese месяц 月", 1, 12},
	{"day dd tag jour día dia giorno день 日", 1, 31},
	{"hour hr hh stunde heure hora ora час 時", 0, 24},
}

func isDatePart(c table.Column) bool {
	for _, part := range datePartRanges {
		if slices.Contains(strings.Fields(part.names), strings.ToLower(c.Name)) {
			return !slices.ContainsFunc(c.Values, func(x float64) bool {
				return !math.IsNaN(x) && (!isWhole(x) || x < part.least || x > part.greatest)
			})
		}
	}
	return false
}

func isWhole(x float64) bool { return x == math.Trunc(x) }
