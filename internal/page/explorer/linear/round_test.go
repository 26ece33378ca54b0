package linear

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestRoundDigitsIsWritingAndReadingBack(t *testing.T) {
	numbers := []float64{0, math.Inf(1), 5e-324, 1e308, 1, 1000, 0.001, math.Nextafter(0.001, 0), 0.999995, 1.00005, 2.5}
	rng := rand.New(rand.NewPCG(1, 1))
	for range 20_000 {
		tie := (float64(rng.IntN(100_000)) + 0.5) / math.Pow10(rng.IntN(20))
		numbers = append(numbers, tie, rng.NormFloat64()*math.Pow10(rng.IntN(60)-40))
	}
	for _, x := range numbers {
		for _, digits := range []int{1, 3, 5, 9, 15} {
			want, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
			if got := RoundDigits(x, digits); got != want {
				t.Fatalf("%v to %d digits is %v, want %v", x, digits, got, want)
			}
		}
	}
}
