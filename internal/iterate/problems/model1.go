package problems

import "github.com/andersonlab/andersonlab/tme"

// Data Model 1 is Tyler's estimator for correlated normal points, barely more of them than dimensions.
// Its starts are standard normal log weights, and its solution is [tme.Estimate]'s.
var (
	Model1      = Problem{Key: "model1", Source: paper + ", Figures 2, 3 and 7", New: tylerOn(tme.Model1, 110, 100)}
	Model1Large = Problem{Key: "model1-200", Source: paper + ", Figure 4", New: tylerOn(tme.Model1, 210, 200)}
)
