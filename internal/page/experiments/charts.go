package experiments

import (
	"fmt"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// A Chart is a kind of panel in an experiment's figure.
type Chart string

// charts has each kind's view of a plan's finished runs, which come in order.
var charts = map[Chart]func(Plan, results) View{
	ratioChart:       viewRatio,
	rateChart:        viewRate,
	residualChart:    viewResidual,
	evaluationsChart: viewEvaluations,
	secondsChart:     viewSeconds,
	spectrumChart:    viewSpectrum,
}

// A View is a chart of some runs, and the same in words and numbers.
type View struct {
	Chart       Chart        `json:"chart"`
	Title       string       `json:"title"`
	Remark      string       `json:"remark"`
	Description string       `json:"description"`
	Table       figure.Table `json:"table"`

	draw func(*figure.Scene) // nil while there is nothing to draw
}

// Views returns the experiment's charts for the runs so far.
func (p Plan) Views(runs []Run) []View {
	views := make([]View, len(p.Charts))
	for i, chart := range p.Charts {
		views[i] = p.view(chart, runs)
	}
	return views
}

func (p Plan) view(chart Chart, runs []Run) View {
	v := charts[chart](p, results(runs).inOrder())
	v.Chart, v.Table.Caption = chart, v.Title
	if len(runs) == 0 {
		v.draw = nil
	}
	return v
}

// picture is the inside of an <svg> for the page, or nothing.
func (v View) picture(width, height float64) string {
	if v.draw == nil {
		return ""
	}
	s := figure.New(max(width, 120), max(height, 60))
	v.draw(s)
	return s.Picture(figure.Inherited)
}

// Sheet returns some of the experiment's charts, one under another, with the claim and the verdict.
func (p Plan) Sheet(runs []Run, shown []Chart) figure.Sheet {
	sheet := figure.Sheet{
		Title: p.Title + ".", Heading: fmt.Sprintf("%s, seed %d", p.Title, p.Seed),
		Notes: []string{"Claim: " + p.Claim, p.Report(runs).Conclusion},
	}
	for _, v := range p.Views(runs) {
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
