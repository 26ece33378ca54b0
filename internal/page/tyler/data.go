// Package tyler takes a table, or one of the paper's data models, to everything that the page and
// the command show about Tyler's estimate: the report, the figures' numbers and the exports.
package tyler

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/table"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/mat"
)

// Data is what an estimate is made from: complete rows, and an account of what is not among them.
type Data struct {
	names   []string
	points  *mat.Dense
	rows    []table.Row
	labels  []string // by row, or nil
	leftOut []table.Omission
	notes   []string
	moved   []int // rows that the reader has dragged

	// Where the data stands in its file. A model has none of these.
	columns, log []int
	format       table.Format
	extent       table.Extent
	inSheet      bool
}

// fromSelection returns the data in some columns of a table.
func fromSelection(s *table.Selection, r Reading) (Data, error) {
	account := strings.Join(s.Texts()[:min(len(s.Notes), 4)], " ") // enough to show the cause
	if len(s.Names) < 2 {
		return Data{}, errors.New(strings.TrimSpace(
			fmt.Sprintf("a shape needs at least 2 columns of numbers, not %d. %s", len(s.Names), account)))
	}
	if len(s.Rows) == 0 {
		return Data{}, errors.New("no row has a number in every column. " + account)
	}
	return Data{
		names: s.Names, points: mat.NewDense(len(s.Rows), len(s.Names), s.Values), rows: s.Rows, labels: s.Labels,
		leftOut: s.LeftOut, notes: s.Texts(),
		columns: s.Columns, format: s.Format, extent: s.Extent, log: r.Log, inSheet: r.InSheet,
	}, nil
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
		d.rows[i].Number = int32(i + 1)
	}
	return d, nil
}

// LogOffers offers the logarithm of each positive column that is clearly skewed to the right.
func (d Data) LogOffers() (offers []message.Message) {
	for k, j := range d.columns {
		if slices.Contains(d.log, j+1) || !wantsLogarithm(mat.Col(nil, k, d.points)) {
			continue
		}
		offers = append(offers, message.Offer("log",
			fmt.Sprintf("Column “%s” is positive and skewed, so its large values may be flagged for that alone.", d.names[k]),
			fmt.Sprintf("Use log(%s)", d.names[k]), "log", table.CommaList(append(slices.Clone(d.log), j+1))))
	}
	return offers
}

// wantsLogarithm sorts values, and judges their skew by deciles, which a few outliers cannot move.
func wantsLogarithm(values []float64) bool {
	slices.Sort(values)
	n := len(values)
	if n < 20 || values[0] <= 0 {
		return false
	}
	skew := func(low, middle, high float64) float64 { return (high + low - 2*middle) / (high - low) }
	low, middle, high := values[n/10], values[n/2], values[n-1-n/10]
	before, after := skew(low, middle, high), skew(math.Log(low), math.Log(middle), math.Log(high))
	return before > 0.25 && math.Abs(after) < before-0.15
}

// origin says where row i came from. A model's rows have no line.
func (d *Data) origin(i int) (number, line int, label string) {
	if d.labels != nil {
		label = d.labels[i]
	}
	return int(d.rows[i].Number), int(d.rows[i].Line), label
}

// rowName is what the page and the command call a row: what the reader will look for in their file.
func (d Data) rowName(i int) string {
	number, line, label := d.origin(i)
	name := "line " + strconv.Itoa(line)
	if d.inSheet {
		name = "sheet row " + strconv.Itoa(line)
	} else if line == 0 {
		name = "row " + strconv.Itoa(number)
	}
	if label != "" {
		name += " (" + label + ")"
	}
	return name
}
