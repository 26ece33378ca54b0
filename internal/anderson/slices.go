package anderson

const epsilon = 0x1p-52

// zeros returns s with length n and every entry 0, in s's own storage if that is large enough.
func zeros(s []float64, n int) []float64 {
	if n > cap(s) {
		return make([]float64, n, 2*n)
	}
	clear(s[:n])
	return s[:n]
}

// vectors returns count vectors of length n, from one allocation.
func vectors(count, n int) [][]float64 {
	all, block := make([][]float64, count), make([]float64, count*n)
	for i := range all {
		all[i] = block[i*n:][:n:n]
	}
	return all
}

// moveToEnd moves s[i] to the end of s and closes the gap, so that its storage can be reused.
func moveToEnd[T any](s []T, i int) {
	moved := s[i]
	copy(s[i:], s[i+1:])
	s[len(s)-1] = moved
}
