package accel_test

import (
	"context"
	"fmt"
	"log"
	"math"

	"github.com/andersonlab/andersonlab/accel"
)

// Hasselblad's counts of the days with 0 to 9 death notices.
var days = []float64{162, 267, 271, 185, 111, 61, 27, 8, 3, 1}

// components returns each Poisson law's part of the chance of k notices, times k!. The parameters
// are the first law's weight and the two means.
func components(x []float64, k float64) (first, second float64) {
	return x[0] * math.Exp(-x[1]) * math.Pow(x[1], k), (1 - x[0]) * math.Exp(-x[2]) * math.Pow(x[2], k)
}

func emStep(dst, x []float64) {
	var days1, days2, notices1, notices2 float64
	for k, count := range days {
		first, second := components(x, float64(k))
		share1, share2 := count*first/(first+second), count*second/(first+second)
		days1, notices1 = days1+share1, notices1+float64(k)*share1
		days2, notices2 = days2+share2, notices2+float64(k)*share2
	}
	dst[0], dst[1], dst[2] = days1/(days1+days2), notices1/days1, notices2/days2
}

func minusLogLikelihood(x, _ []float64) float64 {
	if x[0] <= 0 || x[0] >= 1 || x[1] <= 0 || x[2] <= 0 {
		return math.NaN() // the safeguard rejects such a point
	}
	sum := 0.0
	for k, count := range days {
		first, second := components(x, float64(k))
		sum -= count * math.Log(first+second)
	}
	return sum
}

// Fit a mixture of two Poisson laws by EM. Every plain step of EM lowers minus the
// log-likelihood, which makes that the merit to watch.
func Example_expectationMaximization() {
	solver, err := accel.New(3, accel.Options{Depth: 2, Safeguard: true, Merit: minusLogLikelihood, RelTol: 1e-10})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solver.Solve(context.Background(), emStep, []float64{0.3, 1, 2.5})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("weight %.5f, means %.5f\n", result.X[0], result.X[1:])
	// Output:
	// weight 0.35989, means [1.25610 2.66340]
}
