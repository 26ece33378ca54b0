// Package english holds the grammar that messages share.
package english

import "strconv"

// Counted writes a count of things, such as “1 row” or “2 rows”.
func Counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
