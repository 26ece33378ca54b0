// Package english holds the grammar that messages share.
package english

import (
	"strconv"
	"strings"
)

// Noun returns a noun in the form that goes with a count.
func Noun(n int, noun string) string {
	if n == 1 {
		return noun
	}
	if stem, found := strings.CutSuffix(noun, "ry"); found {
		return stem + "ries"
	}
	return noun + "s"
}

// Count writes a count, with commas between its thousands.
func Count(n int) string {
	text := strconv.Itoa(n)
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

// Counted writes a count of things, such as “1 row” or “2,000 entries”.
func Counted(n int, noun string) string { return Count(n) + " " + Noun(n, noun) }
