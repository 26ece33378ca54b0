package accel

import "math"

const epsilon = 0x1p-52

func isFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// zeros returns s with length n and every entry 0, in s's own storage if that is large enough.
func zeros(s []float64, n int) []float64 {
	if n > cap(s) {
		return make([]float64, n, 2*n)
	}
	clear(s[:n])
	return s[:n]
}

// moveToEnd moves s[i] to the end of s and closes the gap, so that its storage can be reused.
func moveToEnd[T any](s []T, i int) {
	moved := s[i]
	copy(s[i:], s[i+1:])
	s[len(s)-1] = moved
}
