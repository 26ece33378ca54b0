package problems

import (
	"context"
	"math/rand/v2"
)

// W2 is a linear map in 500 dimensions, with one eigenvalue at −0.95 and the rest uniform on
// (−0.9, 0.9). Its starts are standard normal, and its solution is 0.
var W2 = Problem{
	Key: "w2", Source: paper + ", Figure 1, right", Linear: true,
	New: func(_ context.Context, seed uint64) (Instance, error) {
		random, eigenvalues := rand.New(rand.NewPCG(seed, 0)), []float64{-0.95}
		for len(eigenvalues) < 500 {
			eigenvalues = append(eigenvalues, 1.8*random.Float64()-0.9)
		}
		return Linear(eigenvalues...), nil
	},
}
