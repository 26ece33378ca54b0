package tyler

import (
	"fmt"
	"math"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Result is everything that the page shows of an analysis, at a size that does not grow with the data.
type Result struct {
	Offers         []message.Message `json:"offers"`
	Columns        []string          `json:"columns"`
	X              int               `json:"x"` // the columns plotted, from 1
	Y              int               `json:"y"`
	Centering      string            `json:"centering"`
	Center         string            `json:"center"` // as a setting
	Moves          []MovedRow        `json:"moves"`
	LocalExtension string            `json:"localExtension"` // of the exports in the table's own format
	Values         Values            `json:"values"`
	Plot           Plot              `json:"plot"`
	Heat           Heat              `json:"heat"`
	Caption        Caption           `json:"caption"`
	Explorer       string            `json:"explorer"` // the geometry page's settings for a model of the run, or empty
	Cautions       []string          `json:"cautions"`

	ModelEvaluations int  `json:"modelEvaluations"` // of AA(1) in the explorer
	SpectrumPending  bool `json:"spectrumPending"`  // the call tyler.spectrum will add λmin, λmax and the link
	Large            bool `json:"large"`            // a race would take more than a few seconds

	// IsWorkbook is set in place of all the rest if the data must first be unpacked.
	IsWorkbook bool `json:"isWorkbook,omitempty"`

	Texts  map[string]string       `json:"texts"`  // by the name of the output that shows each
	Tables map[string]figure.Table `json:"tables"` // likewise
}

// Values are the results that a host page may read.
type Values struct {
	N           int      `json:"n"`
	P           int      `json:"p"`
	Flagged     int      `json:"flagged"`
	Evaluations int      `json:"evaluations"`
	LMin        *float64 `json:"lmin,omitempty"` // this and the next two are absent if there is no spectrum
	LMax        *float64 `json:"lmax,omitempty"`
	Bound       *float64 `json:"bound,omitempty"`
}

// Result returns the analysis as the page's settings would have it seen.
func (a *Analysis) Result(values settings.Values) (Result, error) {
	pl, err := a.planeOf(values)
	if err != nil {
		return Result{}, err
	}
	s := a.Summary(QuantileOf(values))
	x, y := a.columnsOf(values)
	v := Result{
		Columns: s.Columns, X: x + 1, Y: y + 1, Centering: s.Centering, Center: settings.Format(s.Center...), Moves: a.data.moves(),
		LocalExtension: a.data.dialect().extension(),
		Values:         Values{s.N, len(s.Columns), s.Flagged, s.Evaluations, s.LMin, s.LMax, s.Bound},
		Plot:           a.plot(pl, values, s.Flagged), Heat: newHeat(s), Caption: a.caption(s), Cautions: a.cautions(),
		Explorer: s.Link, ModelEvaluations: a.theory.evaluations, SpectrumPending: a.theory.pending, Large: a.raceIsLong(),
		Tables: map[string]figure.Table{
			"ellipses": ellipseTable(pl, a.estimate()), "distances": a.distanceTable(pl, s), "shape": shapeTable(s),
		},
	}
	if s.flagsExcess() {
		v.Offers = a.data.LogOffers()
	}
	if note := thinningNote(v.Plot.Marks, len(a.data.rows), s.Flagged); note != "" {
		v.Cautions = append(v.Cautions, note)
	}
	v.Texts = map[string]string{
		"size":     fmt.Sprintf("%d rows of %d columns, %s", s.N, len(s.Columns), a.method()),
		"flagged":  fmt.Sprintf("%.1f%%", 100*float64(s.Flagged)/float64(s.N)),
		"expected": fmt.Sprintf("%d flagged; %.3g%% expected", s.Flagged, 100*(1-s.Quantile)),
		"lmin":     a.rateText(s.LMin), "lmax": a.rateText(s.LMax), "bound": a.rateText(s.Bound),
		"scatter": fmt.Sprintf("%s against %s. The correlation is %s by Tyler’s estimate and %s by the ordinary covariance. %s",
			pl.names[1], pl.names[0], figure.Fixed(pl.robust(a.estimate()).Correlation, 2), figure.Fixed(v.Plot.Ordinary.Correlation, 2), s.flagSentence()),
		"shape": strongestPair(s),
	}
	if !a.canFlag() {
		v.Texts["flagged"], v.Texts["expected"] = "–", "too few rows to flag any"
	}
	return v, nil
}

// rateText writes a factor that may be still to come, or absent.
func (a *Analysis) rateText(x *float64) string {
	switch {
	case a.theory.pending:
		return "…"
	case x == nil:
		return "–"
	}
	return figure.Rate(*x, 3)
}

func ellipseTable(pl plane, estimate snapshot) figure.Table {
	t := figure.Table{Caption: "The two ellipses", Columns: []string{"Estimate", "Centre across", "Centre up", "Spread across", "Spread up", "Correlation"}}
	for i, e := range []Ellipse{pl.robust(estimate), pl.ordinary} {
		t.Rows = append(t.Rows, []string{
			[]string{"Tyler’s", "Ordinary"}[i],
			figures(e.Center[0], 4), figures(e.Center[1], 4), figures(e.Spread[0], 4), figures(e.Spread[1], 4), figure.Fixed(e.Correlation, 2),
		})
	}
	return t
}

func (a *Analysis) distanceTable(pl plane, s Summary) figure.Table {
	const most = 200
	t := figure.Table{Caption: "Every row, the farthest first", Columns: []string{"Row", pl.names[0], pl.names[1], "Distance", "Flagged"}}
	if len(a.data.rows) > most {
		t.Caption = fmt.Sprintf("The %d farthest rows. The export has them all.", most)
	}
	for _, i := range a.farthest(most) {
		flagged := "no"
		if s.Cutoff == nil {
			flagged = "–"
		} else if a.distance(i) > *s.Cutoff {
			flagged = "yes"
		}
		t.Rows = append(t.Rows, []string{
			a.data.rowName(i), figures(pl.coordinates[0][i], 5), figures(pl.coordinates[1][i], 5), a.distanceText(i, 4), flagged,
		})
	}
	return t
}

func shapeTable(s Summary) figure.Table {
	p := len(s.Columns)
	shown := min(p, 40)
	t := figure.Table{
		Caption: fmt.Sprintf("The shape at trace %d. Times %s² it is a robust covariance.", p, figures(s.Scale, 6)),
		Columns: append([]string{"Column", "Centre"}, s.Columns[:shown]...),
	}
	if shown < p {
		t.Caption += fmt.Sprintf(" These are the first %d columns; the export has them all.", shown)
	}
	for i, name := range s.Columns[:shown] {
		row := []string{name, figures(s.Center[i], 6)}
		for _, x := range s.Shape[i][:shown] {
			row = append(row, figures(x, 6))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// figures writes x to some significant figures, and spells out the whole part of a moderate number.
func figures(x float64, count int) string {
	if size := math.Abs(x); size >= math.Pow10(count) && size < 1e7 {
		count = 7
		x = math.Round(x)
	}
	return figure.TrueMinus(strconv.FormatFloat(x+0, 'g', count, 64))
}
