package problems

import "context"

// W1 is the linear map in five dimensions on which the two-step bound is nearly met. It is the same
// for every seed. Its starts are standard normal, and its solution is 0.
var W1 = Problem{
	Key: "w1", Source: paper + ", Figure 1, left", Linear: true,
	New: func(context.Context, uint64) (Instance, error) { return Linear(-0.07, 0.62, -0.55, -0.6, 0.15), nil },
}
