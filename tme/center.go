package tme

import (
	"fmt"
	"math"

	"github.com/andersonlab/andersonlab/internal/english"
	"gonum.org/v1/gonum/floats"
)

const epsilon = 0x1p-52

// A Centering says which point the shape is estimated about.
type Centering int

// The ways to centre.
const (
	// Auto finds the Joint centre, and then runs Tyler's own iteration about it. Where there is no
	// joint centre it takes the Median, and [Result.NoJoint] says why.
	Auto   Centering = iota
	Mean             // each column's mean
	Origin           // the data are centred already
	Given            // Options.Center
	Joint            // estimated with the shape, and affine equivariant (Hettmansperger and Randles, 2002)
	Median           // each column's median, which can miss a thin cloud of rows and so hide outliers
)

func (o Options) checkCenter(p int) error {
	switch {
	case o.Centering < Auto || o.Centering > Median:
		return fmt.Errorf("there is no centering %d", o.Centering)
	case o.Centering != Given && o.Center != nil:
		return fmt.Errorf("a centre of %s was given, but Centering is not Given", english.Counted(len(o.Center), "value"))
	case o.Centering == Given && len(o.Center) != p:
		return fmt.Errorf("the centre has %s, but the data have %s", english.Counted(len(o.Center), "value"), english.Counted(p, "column"))
	}
	for j, c := range o.Center {
		if math.IsNaN(c) || math.IsInf(c, 0) {
			return fmt.Errorf("the centre's value for %s is %v, not a finite number", columnNames(o.Names).of(j), c)
		}
	}
	return nil
}

// centerOf returns the centre of column j, and how far from it a value may be by
// the centre's rounding alone. It may overwrite column.
func (o Options) centerOf(j int, column []float64) (center, slack float64) {
	switch o.Centering {
	case Median, Joint: // the joint centre starts from the median
		return median(column), 0
	case Mean:
		floats.Scale(1/float64(len(column)), column) // first, so that the sum cannot overflow
		return floats.SumCompensated(column), 2 * epsilon * floats.Norm(column, 1)
	case Given:
		return o.Center[j], 0
	default:
		return 0, 0
	}
}
