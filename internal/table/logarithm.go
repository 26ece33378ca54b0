package table

import (
	"fmt"
	"math"
	"slices"
)

// takeLogarithms replaces the values of the columns in Format.Log. A column that has no logarithm
// keeps its error until it is selected.
func (t *Table) takeLogarithms() error {
	for _, number := range t.Format.Log {
		if number < 1 || number > len(t.Columns) {
			return fmt.Errorf("there is no column %d to take the logarithm of; the table has %d", number, len(t.Columns))
		}
		c := &t.Columns[number-1]
		if c.logged || c.noLogarithm != nil {
			continue
		}
		note := fmt.Sprintf("Column %s is replaced by its natural logarithm.", quote(c.Name))
		if i := slices.IndexFunc(c.values, func(x float64) bool { return x <= 0 }); i >= 0 {
			c.noLogarithm = fmt.Errorf("column %s has %.15g on line %d, which has no logarithm", quote(c.Name), c.values[i], t.rows[i].line)
			note = fmt.Sprintf("Column %s has no logarithm.", quote(c.Name))
		} else {
			c.logged = true
			for i, x := range c.values {
				c.values[i] = math.Log(x)
			}
		}
		t.offer(note, "Use "+quote(c.Name)+" as it is", "log", commaList(without(t.Format.Log, number)))
	}
	return nil
}

// nameInUse is what results call the column.
func (c Column) nameInUse() string {
	if c.logged {
		return "log(" + c.Name + ")"
	}
	return c.Name
}
