package study

import (
	"errors"
	"strconv"
)

var errRounds = errors.New("the map seems to round its values, which hides its slopes and limits the answer. Use double precision, and write all 17 digits")

// A roundingWatch sees whether a program is given long numbers and only ever answers with short ones.
type roundingWatch struct {
	longQuestions int
	hasLongAnswer bool
}

// hasLong reports whether one of a vector's sampled entries needs double precision and over ten digits.
func hasLong(x []float64) bool {
	for i := 0; i < len(x); i += 1 + len(x)/1000 {
		if short, _ := strconv.ParseFloat(strconv.FormatFloat(x[i], 'g', 10, 64), 64); x[i] != short && x[i] != float64(float32(x[i])) {
			return true
		}
	}
	return false
}

func (w *roundingWatch) over(q func(dst, x []float64) error) func(dst, x []float64) error {
	return func(dst, x []float64) error {
		err := q(dst, x)
		if err == nil && !w.hasLongAnswer {
			if w.hasLongAnswer = hasLong(dst); hasLong(x) {
				w.longQuestions++
			}
		}
		return err
	}
}

func (w *roundingWatch) rounds() bool { return w != nil && w.longQuestions > 0 && !w.hasLongAnswer }
