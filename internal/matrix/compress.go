package matrix

import (
	"math"
	"slices"
)

// compress makes a sparse matrix of entries in any order, and sums those that share a place.
// A missing diagonal entry is blamed on its row's first line, or on sizeLine if the row is empty.
func compress(entries []entry, size, sizeLine int) (*Matrix, error) {
	m := &Matrix{
		size:          size,
		values:        make([]float64, 0, len(entries)),
		columns:       make([]int32, 0, len(entries)),
		rowStarts:     make([]int32, size+1),
		diagonalLines: slices.Repeat([]int{sizeLine}, size),
	}
	latest := slices.Repeat([]int32{-1}, size) // where each column last appeared in m.values
	for i, row := range groupByRow(entries, size) {
		for k, index := range row {
			e := entries[index]
			if k == 0 || e.row == e.column {
				m.diagonalLines[i] = int(e.line)
			}
			if at := latest[e.column]; at >= m.rowStarts[i] {
				if m.values[at] += e.value; math.IsInf(m.values[at], 0) {
					return nil, e.overflows()
				}
				continue
			}
			latest[e.column] = int32(len(m.values))
			m.values, m.columns = append(m.values, e.value), append(m.columns, e.column)
		}
		m.rowStarts[i+1] = int32(len(m.values))
	}
	return m, nil
}

// groupByRow lists the indices of each row's entries, in the order of the text.
func groupByRow(entries []entry, size int) [][]int32 {
	lengths := make([]int, size)
	for _, e := range entries {
		lengths[e.row]++
	}
	rows, free := make([][]int32, size), make([]int32, len(entries))
	for i, length := range lengths {
		rows[i], free = free[:0:length], free[length:]
	}
	for index, e := range entries {
		rows[e.row] = append(rows[e.row], int32(index))
	}
	return rows
}

func (e entry) overflows() error {
	return errorAt(int(e.line), "the entries at this place add up to more than a 64-bit number holds")
}
