package tyler

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/andersonlab/andersonlab/internal/table"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/mat"
)

// DefaultQuantile is the share of normal data that is not flagged.
const DefaultQuantile = 0.975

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
	LMin        float64     `json:"lmin"`
	LMax        float64     `json:"lmax"`
	Bound       float64     `json:"bound"` // on the convergence factor of AA(m)
	Quantile    float64     `json:"quantile"`
	Cutoff      float64     `json:"cutoff"`
	Flagged     int         `json:"flagged"`
	Notes       []string    `json:"notes"`
}

// A Report is the whole result, as the command prints it and the page exports it.
type Report struct {
	Summary
	Rows    []Distance       `json:"rows"`
	LeftOut []table.Omission `json:"leftOut"`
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
		Columns: a.data.names, N: r.N, Centering: centerings[a.center.centering].name, Center: r.Center, Scale: r.Scale,
		Evaluations: r.Evaluations, Residual: r.Residual,
		LMin: a.spectrum.Min, LMax: a.spectrum.Max, Bound: a.spectrum.RateBound(),
		Quantile: quantile, Cutoff: tme.Cutoff(p, quantile), Notes: append([]string{}, a.data.notes...),
	}
	for i := range p {
		s.Shape = append(s.Shape, mat.Row(nil, i, r.Shape))
	}
	for _, d := range r.Distances {
		if d > s.Cutoff {
			s.Flagged++
		}
	}
	if len(a.data.moved) > 0 {
		s.Notes = append(s.Notes, fmt.Sprintf("Moved in the plot, so no longer as in the data: %s.", table.Describe(a.data.omissions(a.data.moved, ""))))
	}
	s.Notes = append(s.Notes, a.cautions()...)
	return s
}

// cautions are the notes that come from the estimate, not from reading the table.
func (a *Analysis) cautions() []string {
	r, p, notes := a.result, len(a.data.names), []string{}
	if len(r.OnCenter) > 0 {
		notes = append(notes, fmt.Sprintf("Left out %s: %s.", table.Describe(a.data.omissions(r.OnCenter, "")), onCenter))
	}
	if r.N < 10*p {
		notes = append(notes, fmt.Sprintf("With only %d rows for %d columns, fewer than 10 a column, "+
			"the cutoff flags too many rows even in clean normal data.", r.N, p))
	}
	return notes
}

const onCenter = "exactly on the centre, so with no direction from it"

// Report adds each row to the Summary.
func (a *Analysis) Report(quantile float64) Report {
	report := Report{Summary: a.Summary(quantile), Rows: make([]Distance, 0, a.result.N)}
	for i, row := range a.data.rows {
		if _, unused := slices.BinarySearch(a.result.OnCenter, i); !unused {
			d := a.distance(i)
			report.Rows = append(report.Rows, Distance{row.Number, row.Line, row.Label, d, d > report.Cutoff})
		}
	}
	report.LeftOut = append(a.data.omissions(a.result.OnCenter, onCenter), a.data.leftOut...)
	slices.SortStableFunc(report.LeftOut, func(x, y table.Omission) int { return cmp.Compare(x.Line, y.Line) })
	return report
}

// distance is row i's, kept finite so that JSON can hold it.
func (a *Analysis) distance(i int) float64 { return min(a.result.Distances[i], 1e308) }

// farthestFirst returns the rows in order of falling distance.
func (a *Analysis) farthestFirst() []int {
	order := make([]int, len(a.data.rows))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Or(cmp.Compare(a.distance(j), a.distance(i)), i-j) })
	return order
}

// flagSentence sets the share of flagged rows beside the share that normal data would give.
func (s Summary) flagSentence() string {
	return fmt.Sprintf("%d of %d rows (%.1f%%) lie beyond the robust distance %.3g; in normal data about %.3g%% would.",
		s.Flagged, s.N, 100*float64(s.Flagged)/float64(s.N), s.Cutoff, 100*(1-s.Quantile))
}
