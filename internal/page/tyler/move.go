package tyler

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/andersonlab/andersonlab/internal/settings"
	"gonum.org/v1/gonum/mat"
)

// A MovedRow is a row that the reader has dragged, and where it is now.
type MovedRow struct {
	Index  int       `json:"index"`
	Values []float64 `json:"values"`
}

func (d Data) moves() []MovedRow {
	moves := []MovedRow{}
	for _, i := range d.moved {
		moves = append(moves, MovedRow{i, mat.Row(nil, i, d.points)})
	}
	return moves
}

// withRow returns a copy of the data in which row i has other values.
func (d Data) withRow(i int, values []float64) Data {
	d.points = mat.DenseCopyOf(d.points)
	d.points.SetRow(i, values)
	if !slices.Contains(d.moved, i) {
		d.moved = append(slices.Clip(d.moved), i)
	}
	return d
}

// Move returns the analysis with one row moved to a position in the plot that the settings describe.
func (a *Analysis) Move(ctx context.Context, values settings.Values, index int, to [2]float64) (*Analysis, error) {
	if !a.movable(values) || index < 0 || index >= len(a.data.rows) {
		return nil, errors.New("this point cannot be moved")
	}
	const farthest = 5 // frames away
	x, y := a.columnsOf(values)
	axes, point := a.axes(a.columnPlane(x, y), values), make([]float64, 2)
	for k, j := range [2]int{x, y} {
		point[j] = axes[k].Low + max(-farthest, min(to[k], 1+farthest))*(axes[k].High-axes[k].Low)
	}
	return a.With(ctx, []MovedRow{{index, point}})
}

// With returns the analysis with some rows at other values.
func (a *Analysis) With(ctx context.Context, moves []MovedRow) (*Analysis, error) {
	data := a.data
	for _, m := range moves {
		if m.Index < 0 || m.Index >= len(data.rows) || len(m.Values) != len(data.names) {
			return nil, errors.New("this point cannot be moved")
		}
		data = data.withRow(m.Index, m.Values)
	}
	moved, err := Analyze(ctx, data, a.center, func(int, float64) {})
	if err != nil {
		return nil, err
	}
	moved.unmoved = a.Unmoved()
	return moved, nil
}

// Unmoved returns the analysis with every point back where the data has it.
func (a *Analysis) Unmoved() *Analysis { return cmp.Or(a.unmoved, a) }
