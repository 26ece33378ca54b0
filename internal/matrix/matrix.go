// Package matrix reads a square matrix strictly, and makes the iterations that it defines.
package matrix

import (
	"fmt"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// A Matrix is real and square. It is dense or sparse, as its text was.
type Matrix struct {
	size   int
	values []float64 // row by row

	// Row i of a sparse matrix lies from rowStarts[i] to rowStarts[i+1] in values and columns.
	// A dense matrix has neither slice.
	rowStarts, columns []int32

	// diagonalLines has, for each row, the line of the text to blame for its diagonal entry.
	diagonalLines []int
}

// Size is the number of rows, and of columns.
func (m *Matrix) Size() int { return m.size }

// Entries is the number of entries that an evaluation visits.
func (m *Matrix) Entries() int { return len(m.values) }

// Describe names the matrix in words that fit into a sentence.
func (m *Matrix) Describe() string {
	if m.isDense() {
		return fmt.Sprintf("a dense %d × %d matrix", m.size, m.size)
	}
	return fmt.Sprintf("a sparse %d × %d matrix with %s", m.size, m.size, english.Counted(m.Entries(), "entry"))
}

func (m *Matrix) isDense() bool { return m.rowStarts == nil }

func (m *Matrix) sparseRow(i int) (columns []int32, values []float64) {
	start, stop := m.rowStarts[i], m.rowStarts[i+1]
	return m.columns[start:stop], m.values[start:stop]
}

func (m *Matrix) rowTimes(i int, x []float64) float64 {
	if m.isDense() {
		return vector.Dot(m.values[i*m.size:(i+1)*m.size], x)
	}
	var sum float64
	columns, values := m.sparseRow(i)
	for k, j := range columns {
		sum += values[k] * x[j]
	}
	return sum
}

func (m *Matrix) diagonal(i int) float64 {
	if m.isDense() {
		return m.values[i*m.size+i]
	}
	columns, values := m.sparseRow(i)
	for k, j := range columns {
		if int(j) == i {
			return values[k]
		}
	}
	return 0
}
