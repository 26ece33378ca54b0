package tyler

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/table"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/mat"
)

// DefaultQuantile is the share of normal data that is not flagged.
const DefaultQuantile = 0.975

// rowsForAColumn is about how many the cutoff needs to be accurate.
const rowsForAColumn = 10

// A Summary is the part of a Report whose size does not grow with the rows.
type Summary struct {
	Columns     []string    `json:"columns"`
	N           int         `json:"n"` // the rows used
	Centering   string      `json:"centering"`
	Center      []float64   `json:"center"`
	Shape       [][]float64 `json:"shape"` // of trace p
	Scale       float64     `json:"scale"` // Scale² · Shape is the robust covariance
	Evaluations int         `json:"evaluations"`
	Residual    float64     `json:"residual"`
	Shrink      float64     `json:"shrink,omitzero"` // the ρ used
	LMin        *float64    `json:"lmin"`            // this and the next two are nil if there is no spectrum
	LMax        *float64    `json:"lmax"`
	Bound       *float64    `json:"bound"`         // the paper's on AA(m)'s convergence factor: observed for this map, not proved
	Link        string      `json:"link,omitzero"` // the geometry explorer's settings for a model of the run
	Quantile    float64     `json:"quantile"`
	Cutoff      *float64    `json:"cutoff"` // nil if there are too few rows to flag any
	Flagged     int         `json:"flagged"`
	Notes       []string    `json:"notes"`
}

// A Report is the whole result, as the command prints it and the page exports it.
type Report struct {
	Summary
	Rows    []Distance       `json:"rows"` // empty, since there can be millions: the writers draw on rows
	LeftOut []table.Omission `json:"leftOut"`
	// ResidualKind is "absolute": the residual is not divided by the first.
	ResidualKind string `json:"residualKind"`
	// Settings is the link that made it, which never holds the table.
	Settings string `json:"settings"`

	rows iter.Seq[Distance]
}

// A Distance is how far one row is from the centre under the robust covariance.
type Distance struct {
	Row      int     `json:"row"`
	Line     int     `json:"line,omitempty"`
	Label    string  `json:"label,omitempty"`
	Distance float64 `json:"distance"`
	Outlier  bool    `json:"outlier"`
}

// Summary describes the estimate, flagging the rows beyond a quantile of normal data.
func (a *Analysis) Summary(quantile float64) Summary {
	r, p := a.result, len(a.data.names)
	s := Summary{
		Columns: a.data.names, N: r.N, Centering: centerings[r.Centering].name, Center: r.Center, Scale: r.Scale,
		Evaluations: r.Evaluations, Residual: r.Residual,
		Shrink: r.Shrink, Link: a.theory.link,
		Quantile: quantile, Notes: append([]string{}, a.data.notes...),
	}
	if spectrum := a.theory.spectrum; spectrum != nil {
		s.LMin, s.LMax, s.Bound = new(spectrum.Min), new(spectrum.Max), new(spectrum.RateBound())
	}
	cutoff := a.cutoff(quantile)
	if a.canFlag() {
		s.Cutoff = &cutoff
	}
	for i := range p {
		s.Shape = append(s.Shape, mat.Row(nil, i, r.Shape))
	}
	for _, d := range r.Distances {
		if d > cutoff {
			s.Flagged++
		}
	}
	if len(a.data.moved) > 0 {
		s.Notes = append(s.Notes, fmt.Sprintf("Moved in the plot, so no longer as in the data: %s.", table.Describe(a.data.omissions(a.data.moved, ""))))
	}
	s.Notes = append(s.Notes, a.cautions()...)
	return s
}

// canFlag reports whether there are enough rows for a distance to say that a row is unusual.
func (a *Analysis) canFlag() bool { return a.result.N > len(a.data.names) }

// cutoff is the distance beyond which a row is flagged. It is infinite if none can be.
func (a *Analysis) cutoff(quantile float64) float64 {
	if !a.canFlag() {
		return math.Inf(1)
	}
	return tme.Cutoff(len(a.data.names), quantile)
}

// flagsExcess reports whether far more rows are flagged than chance, or a shortage of rows, would explain.
func (s Summary) flagsExcess() bool {
	expected := float64(s.N) * (1 - s.Quantile)
	return s.N >= rowsForAColumn*len(s.Columns) && float64(s.Flagged) > 3*expected+3*math.Sqrt(expected)+1
}

// method says what was estimated, to follow the size of the data.
func (a *Analysis) method() string {
	text := "about " + centerings[a.result.Centering].phrase
	if a.result.Shrink > 0 {
		text += ", shrunk by ρ = " + figures(a.result.Shrink, 3)
	}
	return text
}

// cautions are the notes that come from the estimate, not from reading the table.
func (a *Analysis) cautions() []string {
	r, p, notes := a.result, len(a.data.names), []string{}
	if note := a.aboutMedian(); note != "" {
		notes = append(notes, note)
	}
	if len(r.OnCenter) > 0 {
		notes = append(notes, fmt.Sprintf("Left out %s: %s.", table.Describe(a.data.omissions(r.OnCenter, "")), onCenter))
	}
	if len(a.cluster) > 0 {
		notes = append(notes, fmt.Sprintf("%d far rows lie in one direction from the centre and have stretched the shape along it, "+
			"so its correlations may be theirs and not the rest’s. They are %s. With %d columns the estimate resists such a group only "+
			"while it is well under 1/%[3]d of the rows. Compare the estimate without them.",
			len(a.cluster), table.Describe(a.data.omissions(a.cluster, "")), p))
	}
	switch {
	case !a.canFlag():
		notes = append(notes, fmt.Sprintf("With %d rows for %d columns, the distances only rank the rows: none is flagged, "+
			"and the ellipse’s size is rough.", r.N, p))
	case r.N < rowsForAColumn*p && r.Shrink > 0:
		notes = append(notes, fmt.Sprintf("With only %d rows for %d columns, fewer than 10 a column, the cutoff is only a rough guide.", r.N, p))
	case r.N < rowsForAColumn*p:
		notes = append(notes, fmt.Sprintf("With only %d rows for %d columns, fewer than 10 a column, "+
			"the cutoff flags too many rows even in clean normal data.", r.N, p))
	}
	if a.theory.note != "" {
		notes = append(notes, a.theory.note)
	}
	return notes
}

const onCenter = "exactly on the centre, so with no direction from it"

// Report adds each row to the Summary.
func (a *Analysis) Report(quantile float64) Report {
	report := Report{Summary: a.Summary(quantile), Rows: []Distance{}}
	cutoff := a.cutoff(quantile)
	report.rows = func(yield func(Distance) bool) {
		for i := range a.data.rows {
			if _, unused := slices.BinarySearch(a.result.OnCenter, i); unused {
				continue
			}
			number, line, label := a.data.origin(i)
			if d := a.distance(i); !yield(Distance{number, line, label, d, d > cutoff}) {
				return
			}
		}
	}
	report.LeftOut = append(a.data.omissions(a.result.OnCenter, onCenter), a.data.leftOut...)
	slices.SortStableFunc(report.LeftOut, func(x, y table.Omission) int { return cmp.Compare(x.Line, y.Line) })
	return report
}

// distance is row i's, kept finite so that JSON can hold it.
func (a *Analysis) distance(i int) float64 { return within(0, a.result.Distances[i], 1e308) }

// within moves x between two limits. In WebAssembly min and max are calls, too slow for every row.
func within(low, x, high float64) float64 {
	if x < low {
		return low
	}
	if x > high {
		return high
	}
	return x
}

// distanceText is row i's distance, to some figures.
func (a *Analysis) distanceText(i, count int) string {
	if math.IsInf(a.result.Distances[i], 1) {
		return "∞"
	}
	return figures(a.distance(i), count)
}

// flagSentence sets the share of flagged rows beside the share that normal data would give.
func (s Summary) flagSentence() string {
	if s.Cutoff == nil {
		return "There are too few rows to flag any."
	}
	return fmt.Sprintf("%d of %d rows (%.1f%%) lie beyond the robust distance %.3g; in normal data about %.3g%% would.",
		s.Flagged, s.N, 100*float64(s.Flagged)/float64(s.N), *s.Cutoff, 100*(1-s.Quantile))
}
