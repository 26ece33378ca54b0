package columns

import (
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/table"
)

// takeLogarithms replaces the values of the columns in Log. It returns the errors of those that have
// no logarithm, which count only if they are chosen.
func (t judge) takeLogarithms() (refusals map[int]error, err error) {
	refusals = map[int]error{}
	for _, number := range slices.Compact(slices.Sorted(slices.Values(t.Log))) {
		if number < 1 || number > len(t.Columns) {
			return nil, fmt.Errorf("there is no column %d to take the logarithm of; the table has %d", number, len(t.Columns))
		}
		values, name := t.Columns[number-1].Values, t.QuoteName(number-1)
		note := fmt.Sprintf("Column %s is replaced by its natural logarithm.", name)
		if i := slices.IndexFunc(values, func(x float64) bool { return x <= 0 }); i >= 0 {
			refusals[number-1] = fmt.Errorf("column %s has %.15g on line %d, which has no logarithm", name, values[i], t.Line(i))
			note = fmt.Sprintf("Column %s has no logarithm.", name)
		} else {
			for i, x := range values {
				values[i] = math.Log(x)
			}
		}
		t.Offer(note, "Use "+name+" as it is", "log", table.CommaList(table.Without(t.Log, number)))
	}
	return refusals, nil
}
