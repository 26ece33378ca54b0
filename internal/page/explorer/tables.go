package explorer

import (
	"math"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Table is a panel's numbers, for those who cannot see it or want to check it.
type Table struct {
	Caption string     `json:"caption"`
	Columns []string   `json:"columns"`
	Rows    [][]string `json:"rows"`
}

// Tables returns the numbers behind the panels on show.
func (e *Explorer) Tables() []Table {
	tables := []Table{e.angleTable(), e.stepTable()}
	if e.shows("directions") {
		t := Table{Caption: "The observed rate for each direction of the start", Columns: []string{"Degrees from the slow direction", "Rate"}}
		for angle, rate := range e.sweep.Rates {
			if math.Mod(angle, 5) == 0 {
				t.Rows = append(t.Rows, []string{panels.Fixed(angle, 0), panels.Fixed(rate, 3)})
			}
		}
		tables = append(tables, t)
	}
	if e.shows("map") {
		tables = append(tables, gainTable())
	}
	if weights := e.run.Weights(e.view().K); e.shows("weights") {
		t := Table{Caption: "This step’s weights", Columns: []string{"Point", "Weight"}}
		for i, weight := range weights {
			t.Rows = append(t.Rows, []string{panels.Indexed("x", e.view().K+1-len(weights)+i), panels.Short(weight)})
		}
		tables = append(tables, t)
	}
	return tables
}

func pair(x, y float64) string { return "(" + panels.Short(x) + ", " + panels.Short(y) + ")" }

func (e *Explorer) angleTable() Table {
	s := e.run.Spectrum()
	row := func(name string, p, q geometry.Point) []string {
		return []string{name, pair(p.X, p.Y), pair(q.X, q.Y), panels.Fixed(math.Sin(geometry.Angle(p, q)), 4)}
	}
	widestP, widestQ := s.Widest()
	p, q := panels.ReadersAngle(e.setup, s)
	return Table{
		Caption: "The circle has its centre at " + pair(0, s.Center()) + " and the radius " + panels.Short(s.Radius()),
		Columns: []string{"Angle", "P", "Q", "sin ∠OPQ"},
		Rows:    [][]string{row("The widest", widestP, widestQ), row("Yours", p, q)},
	}
}

func (e *Explorer) stepTable() Table {
	t := Table{
		Caption: "Each step of " + e.run.Name() + ". Residuals are relative to the start",
		Columns: []string{"Step", "x (slow, fast)", "Residual", "Plain iteration’s residual", "P", "Q", "sin ∠OPQ"},
	}
	plane := e.run.Plane()
	for k, step := range e.run.Steps {
		row := []string{strconv.Itoa(k), pair(plane.Project(e.run.X(k))), panels.Short(e.run.Relative(k)), "", "", "", ""}
		if k <= e.plain.Last() {
			row[3] = panels.Short(e.plain.Relative[k])
		}
		if f := step.Frame; step.Framed {
			row[4], row[5], row[6] = pair(f.P.X, f.P.Y), pair(f.Q.X, f.Q.Y), panels.Fixed(f.Sin, 4)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func gainTable() Table {
	t := Table{Caption: "Plain steps per AA step by the bound, with λmax down the side and λmin along the top", Columns: []string{"λmax"}}
	eigenvalues := []float64{-0.9, -0.6, -0.3, 0, 0.3, 0.6, 0.9}
	for _, high := range eigenvalues {
		t.Columns = append(t.Columns, panels.Fixed(high, 1))
		row := make([]string, 1+len(eigenvalues))
		row[0] = panels.Fixed(high, 1)
		for i, low := range eigenvalues {
			if low <= high {
				row[1+i] = panels.Fixed(panels.Gain(geometry.Spectrum{Min: low, Max: high}), 2)
			}
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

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
			plain = settings.Format(e.plain.Relative[k])
		}
		if f := step.Frame; step.Framed {
			frame = settings.Format(f.P.X, f.P.Y, f.Q.X, f.Q.Y, f.Sin)
		}
		// In brackets, or a spreadsheet would take a leading minus for a formula.
		weights := "[" + strings.ReplaceAll(settings.Format(e.run.Weights(k)...), ",", " ") + "]"
		cells := []string{settings.Format(float64(k), step.Residual, e.run.Relative(k)), plain, frame, weights, settings.Format(e.run.X(k)...)}
		text.WriteString("\n" + strings.Join(cells, ","))
	}
	return text.String() + "\n"
}
