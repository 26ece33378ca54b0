package tyler

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A View is everything that the page shows of an analysis, at a size that does not grow with the data.
type View struct {
	Offers    []Offer  `json:"offers"`
	Columns   []string `json:"columns"`
	X         int      `json:"x"` // the columns plotted, from 1
	Y         int      `json:"y"`
	Centering string   `json:"centering"`
	Center    string   `json:"center"` // as a setting
	Moved     bool     `json:"moved"`
	Values    Values   `json:"values"`
	Plot      Plot     `json:"plot"`
	Heat      Heat     `json:"heat"`
	Explorer  string   `json:"explorer"` // the geometry page's settings for this Jacobian
	Cautions  []string `json:"cautions"`

	Texts  map[string]string       `json:"texts"`  // by the name of the output that shows each
	Tables map[string]figure.Table `json:"tables"` // likewise
}

// Values are the results that a host page may read.
type Values struct {
	N           int     `json:"n"`
	P           int     `json:"p"`
	Flagged     int     `json:"flagged"`
	Evaluations int     `json:"evaluations"`
	LMin        float64 `json:"lmin"`
	LMax        float64 `json:"lmax"`
	Bound       float64 `json:"bound"`
}

// View returns the analysis as the page's settings would have it seen.
func (a *Analysis) View(values settings.Values) (View, error) {
	pl, err := a.planeOf(values)
	if err != nil {
		return View{}, err
	}
	s, order := a.Summary(QuantileOf(values)), a.farthestFirst()
	x, y := a.columnsOf(values)
	forExplorer := func(x float64) string { return settings.Format(min(math.Round(x*1e4)/1e4, linear.MaxEigenvalue)) }
	v := View{
		Columns: s.Columns, X: x + 1, Y: y + 1, Centering: s.Centering, Center: settings.Format(s.Center...), Moved: a.unmoved != nil,
		Values: Values{s.N, len(s.Columns), s.Flagged, s.Evaluations, s.LMin, s.LMax, s.Bound},
		Plot:   a.plot(pl, values, order), Heat: newHeat(s), Cautions: a.cautions(),
		Explorer: "lmin=" + forExplorer(s.LMin) + "&lmax=" + forExplorer(s.LMax) + "&k=2", // with λmin = 0, the only step that has a triangle
		Tables: map[string]figure.Table{
			"ellipses": ellipseTable(pl, a.estimate()), "distances": a.distanceTable(pl, s, order), "shape": shapeTable(s),
		},
	}
	if s.LMax > linear.MaxEigenvalue {
		v.Cautions = append(v.Cautions, fmt.Sprintf("The geometry explorer stops at %v, so its link uses that for λmax.", linear.MaxEigenvalue))
	}
	if len(v.Plot.Marks) < len(order) {
		v.Cautions = append(v.Cautions, fmt.Sprintf("The plot draws %d points; the other %d would lie behind them.", len(v.Plot.Marks), len(order)-len(v.Plot.Marks)))
	}
	v.Texts = map[string]string{
		"size":     fmt.Sprintf("%d rows of %d columns, about %s", s.N, len(s.Columns), centerings[a.center.centering].phrase),
		"flagged":  fmt.Sprintf("%.1f%%", 100*float64(s.Flagged)/float64(s.N)),
		"expected": fmt.Sprintf("%d flagged; %.3g%% expected", s.Flagged, 100*(1-s.Quantile)),
		"lmin":     rate(s.LMin), "lmax": rate(s.LMax), "bound": rate(s.Bound),
		"scatter": fmt.Sprintf("%s against %s. The correlation is %s by Tyler’s estimate and %s by the ordinary covariance. %s",
			pl.names[1], pl.names[0], figure.Fixed(pl.robust(a.estimate()).Correlation, 2), figure.Fixed(v.Plot.Ordinary.Correlation, 2), s.flagSentence()),
		"shape": strongestPair(s),
	}
	return v, nil
}

func ellipseTable(pl plane, estimate snapshot) figure.Table {
	t := figure.Table{Caption: "The two ellipses", Columns: []string{"Estimate", "Centre across", "Centre up", "Spread across", "Spread up", "Correlation"}}
	for i, e := range []Ellipse{pl.robust(estimate), pl.ordinary()} {
		t.Rows = append(t.Rows, []string{
			[]string{"Tyler’s", "Ordinary"}[i],
			figures(e.Center[0], 4), figures(e.Center[1], 4), figures(e.Spread[0], 4), figures(e.Spread[1], 4), figure.Fixed(e.Correlation, 2),
		})
	}
	return t
}

func (a *Analysis) distanceTable(pl plane, s Summary, order []int) figure.Table {
	const most = 200
	t := figure.Table{Caption: "Every row, the farthest first", Columns: []string{"Row", pl.names[0], pl.names[1], "Distance", "Flagged"}}
	if len(order) > most {
		t.Caption = fmt.Sprintf("The %d farthest rows. The export has them all.", most)
	}
	for _, i := range order[:min(len(order), most)] {
		flagged := "no"
		if a.distance(i) > s.Cutoff {
			flagged = "yes"
		}
		t.Rows = append(t.Rows, []string{
			a.data.rowName(i), figures(pl.coordinates[0][i], 5), figures(pl.coordinates[1][i], 5), figures(a.distance(i), 4), flagged,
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
	return strings.ReplaceAll(strconv.FormatFloat(x+0, 'g', count, 64), "-", "−")
}

// rate writes a convergence factor with enough decimals to tell it from 1.
func rate(x float64) string {
	return strconv.FormatFloat(x, 'f', min(9, max(3, 1+int(math.Ceil(-math.Log10(1-x))))), 64)
}
