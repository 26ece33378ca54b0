package tyler

import (
	"cmp"
	"slices"
)

// fartherFirst orders rows by falling distance, and those that tie as in the data.
func (a *Analysis) fartherFirst(i, j int) int {
	return cmp.Or(cmp.Compare(a.distance(j), a.distance(i)), i-j)
}

// farthest returns up to count rows, the farthest first. It never sorts more than twice as many.
func (a *Analysis) farthest(count int) (rows []int) {
	toBeat := -1.0
	for i := range a.data.rows {
		if count == 0 || a.distance(i) <= toBeat {
			continue
		}
		if rows = append(rows, i); len(rows) == 2*count {
			slices.SortFunc(rows, a.fartherFirst)
			rows, toBeat = rows[:count], a.distance(rows[count-1])
		}
	}
	slices.SortFunc(rows, a.fartherFirst)
	return rows[:min(count, len(rows))]
}
