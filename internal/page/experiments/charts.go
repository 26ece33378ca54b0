package experiments

import (
	"fmt"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// A Chart is a kind of panel in an experiment's figure.
type Chart string

// charts has each kind's view of a plan's finished runs, which come in order.
var charts = map[Chart]func(Plan, results) chartView{
	ratioChart:       viewRatio,
	rateChart:        viewRate,
	residualChart:    viewResidual,
	evaluationsChart: viewEvaluations,
	secondsChart:     viewSeconds,
	spectrumChart:    viewSpectrum,
}

// A chartView is a chart of some runs, and the same in words and numbers.
type chartView struct {
	Chart       Chart
	Title       string
	Remark      string
	Description string
	Table       figure.Table

	draw func(*figure.Scene) // nil while there is nothing to draw
}

// views returns the experiment's charts for the runs so far.
func (p Plan) views(runs []Run) []chartView {
	views := make([]chartView, len(p.Charts))
	for i, chart := range p.Charts {
		views[i] = p.view(chart, runs)
	}
	return views
}

func (p Plan) view(chart Chart, runs []Run) chartView {
	v := charts[chart](p, results(runs).inOrder())
	v.Chart, v.Table.Caption = chart, v.Title
	if len(runs) == 0 {
		v.draw = nil
	}
	return v
}

// Sheet returns some of the experiment's charts, one under another, with the claim and the verdict.
func (p Plan) Sheet(runs []Run, shown []Chart) figure.Sheet {
	sheet := figure.Sheet{
		Title: p.Title + ".", Heading: fmt.Sprintf("%s, seed %d", p.Title, p.Seed),
		Notes: []string{"Claim: " + p.Claim, p.Report(runs).Conclusion},
	}
	for _, v := range p.views(runs) {
		if !slices.Contains(shown, v.Chart) {
			continue
		}
		if v.draw == nil {
			v.draw = func(s *figure.Scene) {
				s.Text(figure.Quiet("The runs for this chart have not finished."), s.Center(), figure.Middle)
			}
		}
		sheet.Title += " " + v.Description
		sheet.Cells = append(sheet.Cells, figure.Cell{
			Title: v.Title, Remark: v.Remark, Width: 760, Height: 300, MinHeight: 300, Draw: figure.OnNewScene(v.draw),
		})
	}
	return sheet
}
