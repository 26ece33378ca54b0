package formula

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// Affine returns the map as Wx + b, if its formulas only add variables and scale them by constants.
// It goes by their form: x·x − x·x does not count.
func (m *Map) Affine() (iterate.Affine, bool) {
	rows := make([][]float64, m.Dim())
	for i, formula := range m.formulas {
		rows[i] = make([]float64, m.Dim())
		if !formula.addSlopes(rows[i], 1) {
			return nil, false
		}
		for _, slope := range rows[i] {
			if math.IsNaN(slope) || math.IsInf(slope, 0) {
				return nil, false
			}
		}
	}
	return affineMap{Map: m, rows: rows}, true
}

// An affineMap keeps W itself, since q(v) − q(0) would lose a small Wv beside a large b.
type affineMap struct {
	*Map
	rows [][]float64
}

func (a affineMap) Linear(dst, v []float64) {
	for i, row := range a.rows {
		dst[i] = vector.Dot(row, v)
	}
}

// addSlopes adds the coefficients of the variables in scale·n to slopes, and reports whether n is affine.
func (n *node) addSlopes(slopes []float64, scale float64) bool {
	switch {
	case n.op == variable:
		slopes[n.index] += scale
		return true
	case n.isConstant():
		return true
	case n.op == negate:
		return n.left.addSlopes(slopes, -scale)
	case n.op == add:
		return n.left.addSlopes(slopes, scale) && n.right.addSlopes(slopes, scale)
	case n.op == subtract:
		return n.left.addSlopes(slopes, scale) && n.right.addSlopes(slopes, -scale)
	case n.op == multiply && n.right.isConstant():
		return n.left.addSlopes(slopes, scale*n.right.evaluate(nil))
	case n.op == multiply && n.left.isConstant():
		return n.right.addSlopes(slopes, scale*n.left.evaluate(nil))
	case n.op == divide && n.right.isConstant():
		return n.left.addSlopes(slopes, scale/n.right.evaluate(nil))
	}
	return false
}

func (n *node) isConstant() bool {
	return n == nil || n.op != variable && n.right.isConstant() && n.left.isConstant()
}
