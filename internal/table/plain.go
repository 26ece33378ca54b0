package table

import (
	"math"
	"strconv"
	"strings"
)

// A plain is a number in the form that nearly every cell of a large table has, such as -12.5 or
// 3,25e-7. It is recognised in one pass, and the rules for other forms are in number.go.
//
// With more than four fields, the compiler would keep it in memory.
type plain struct {
	mark     byte  // '.', ',' or none
	decimals int   // digits after the mark
	digits   int64 // all of them, without the mark; -1 if they are too many to be exact, or an exponent follows
	isEither bool  // the mark could also group thousands, as in 1.234
}

// asPlain reports false for a cell of any other form, and for one that could be out of range.
func asPlain(cell string) (n plain, ok bool) {
	start := 0
	if cell != "" && cell[0] == '-' {
		start = 1
	}
	end, markAt := start, 0
	for ; end < len(cell); end++ {
		if c := cell[end]; isDigit(c) {
			n.digits = 10*n.digits + int64(c-'0')
		} else if (c == '.' || c == ',') && n.mark == 0 && end > start {
			n.mark, markAt = c, end
		} else {
			break
		}
	}
	if n.mark != 0 {
		n.decimals = end - markAt - 1
		n.isEither = n.decimals == 3 && markAt-start <= 3 && cell[start] != '0'
	}
	if end == start || end > 100 || n.mark != 0 && n.decimals == 0 {
		return n, false
	}
	if end < len(cell) || end-start > 15 {
		n.digits = -1
	}
	return n, end == len(cell) || isSmallExponent(cell[end:])
}

// isSmallExponent recognises e5 and E-07, with up to two digits.
func isSmallExponent(text string) bool {
	return len(text) <= 4 && (text[0] == 'e' || text[0] == 'E') && isExponent(text) &&
		(len(text) < 4 || !isDigit(text[1]))
}

// value is that of the cell that n came from, with its mark as the decimal one.
func (n plain) value(cell string) float64 {
	if n.digits < 0 {
		if n.mark == ',' {
			cell = strings.Replace(cell, ",", ".", 1)
		}
		x, _ := strconv.ParseFloat(cell, 64)
		return x
	}
	x := float64(n.digits) / math.Pow10(n.decimals) // both are exact, so this is correctly rounded
	if cell[0] == '-' {
		return -x
	}
	return x
}
