package tyler

import (
	"fmt"
	"math"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// A Heat is the shape as a heat map. Its colours are correlations, since the entries themselves
// mostly show the columns' units. Beyond 50 columns, a cell is the mean of a square block.
type Heat struct {
	Names        []string    `json:"names"` // of each block's first column
	Correlations [][]float64 `json:"correlations"`
	Entries      [][]string  `json:"entries"` // the shape's own, if there are few enough to print in the cells
	Block        int         `json:"block"`
}

func newHeat(s Summary) Heat {
	const mostCells, mostPrinted = 50, 10
	p := len(s.Columns)
	h := Heat{Block: (p + mostCells - 1) / mostCells}
	for top := 0; top < p; top += h.Block {
		var row []float64
		for left := 0; left < p; left += h.Block {
			sum, count := 0.0, 0.0
			for i := top; i < min(top+h.Block, p); i++ {
				for j := left; j < min(left+h.Block, p); j++ {
					sum, count = sum+s.correlation(i, j), count+1
				}
			}
			row = append(row, math.Round(1000*sum/count)/1000)
		}
		h.Names, h.Correlations = append(h.Names, s.Columns[top]), append(h.Correlations, row)
		if p <= mostPrinted {
			h.Entries = append(h.Entries, nil)
			for _, x := range s.Shape[top] {
				h.Entries[top] = append(h.Entries[top], figures(x, 3))
			}
		}
	}
	return h
}

func (s Summary) correlation(i, j int) float64 {
	return correlation(s.Shape[i][j], math.Sqrt(s.Shape[i][i]), math.Sqrt(s.Shape[j][j]))
}

func strongestPair(s Summary) string {
	a, b := 0, 1
	for i := range s.Columns {
		for j := range i {
			if math.Abs(s.correlation(i, j)) > math.Abs(s.correlation(a, b)) {
				a, b = j, i
			}
		}
	}
	return fmt.Sprintf("A %d by %[1]d matrix. Its strongest correlation is %s, between %s and %s.",
		len(s.Columns), figure.Fixed(s.correlation(a, b), 2), s.Columns[a], s.Columns[b])
}
