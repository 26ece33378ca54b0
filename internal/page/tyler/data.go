// Package tyler takes a table, or one of the paper's data models, to everything that the page and
// the command show about Tyler's estimate: the report, the figures' numbers and the exports.
package tyler

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/table"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/mat"
)

// Data is what an estimate is made from: complete rows, and an account of what is not among them.
type Data struct {
	names   []string
	points  *mat.Dense
	rows    []table.Row
	leftOut []table.Omission
	notes   []string
	moved   []int // rows that the reader has dragged
}

// FromSelection returns the data in some columns of a table.
func FromSelection(s *table.Selection) (Data, error) {
	account := strings.Join(s.Notes[:min(len(s.Notes), 4)], " ") // enough to show the cause
	if len(s.Names) < 2 {
		return Data{}, errors.New(strings.TrimSpace(
			fmt.Sprintf("a shape needs at least 2 columns of numbers, not %d. %s", len(s.Names), account)))
	}
	if len(s.Rows) == 0 {
		return Data{}, errors.New("no row has a number in every column. " + account)
	}
	return Data{s.Names, mat.NewDense(len(s.Rows), len(s.Names), s.Values), s.Rows, s.LeftOut, s.Notes, nil}, nil
}

// FromModel draws n points in p dimensions from the paper's Data Model 1 or 2.
func FromModel(model, n, p int, seed uint64) (Data, error) {
	if n < 1 || p < 2 || p > table.MaxColumns || n > table.MaxCells/p {
		return Data{}, fmt.Errorf("%d rows of %d columns are outside the limits: 2 to %d columns and %d million cells",
			n, p, table.MaxColumns, table.MaxCells/1_000_000)
	}
	draw := tme.Model1
	if model == 2 {
		draw = tme.Model2
	}
	d := Data{points: draw(n, p, seed), rows: make([]table.Row, n)}
	for j := range p {
		d.names = append(d.names, "x"+strconv.Itoa(j+1))
	}
	for i := range d.rows {
		d.rows[i].Number = i + 1
	}
	return d, nil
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

// rowName is what the page and the command call a row.
func (d Data) rowName(i int) string {
	name := "row " + strconv.Itoa(d.rows[i].Number)
	if label := d.rows[i].Label; label != "" {
		name += " (" + label + ")"
	}
	return name
}
