package explorer

import (
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// Tables returns the run's numbers, and those of the panels on show.
func (e *Explorer) Tables(string) []figure.Table {
	v, tables := e.View(), []figure.Table{e.stepTable()}
	for _, kind := range panels.Kinds {
		if kind.Table != nil && e.shows(kind.Name) {
			tables = append(tables, kind.Table(v))
		}
	}
	return tables
}

func (e *Explorer) stepTable() figure.Table {
	t := figure.Table{
		Caption: "Each step of " + e.run.Name() + ". Residuals are relative to the start",
		Columns: []string{"Step", "x (slow, fast)", "Residual", "Plain iteration’s residual", "P", "Q", "sin ∠OPQ"},
	}
	plane := e.run.Plane()
	if e.run.Skew != 0 { // no direction is slow
		t.Columns[1], plane = "x", linear.Plane{Slow: 0, Fast: 1}
	}
	for k, step := range e.run.Steps {
		row := []string{strconv.Itoa(k), panels.Pair(plane.Project(e.run.X(k))), figure.Short(e.run.Relative(k)), "", "", "", ""}
		if k <= e.plain.Last() {
			row[3] = figure.Short(e.plain.Relative(k))
		}
		if f := step.Frame; step.Framed {
			row[4], row[5], row[6] = panels.Pair(f.P.X, f.P.Y), panels.Pair(f.Q.X, f.Q.Y), figure.Rate(f.Sin, 4)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// Files offers the run as CSV.
func (e *Explorer) Files() []model.File { return []model.File{model.CSV("the run", e.CSV)} }

// CSV writes the run with a row for each step, in full precision. docs/explorer.md names the columns.
func (e *Explorer) CSV() string {
	var text strings.Builder
	text.WriteString("k,residual,relative_residual,plain_relative_residual,p_x,p_y,q_x,q_y,sin_opq,weights")
	for i := range e.run.Start {
		text.WriteString(",x" + strconv.Itoa(i+1))
	}
	for k, step := range e.run.Steps {
		plain, frame := "", ",,,,"
		if k <= e.plain.Last() {
			plain = settings.Format(e.plain.Relative(k))
		}
		if f := step.Frame; step.Framed {
			frame = settings.Format(f.P.X, f.P.Y, f.Q.X, f.Q.Y, f.Sin)
		}
		// In brackets, or a spreadsheet would take a leading minus for a formula.
		weights := "[" + strings.ReplaceAll(settings.Format(e.run.Weights(k)...), ",", " ") + "]"
		cells := []string{settings.Format(float64(k), e.run.Residuals[k], e.run.Relative(k)), plain, frame, weights, settings.Format(e.run.X(k)...)}
		text.WriteString("\n" + strings.Join(cells, ","))
	}
	return text.String() + "\n"
}
