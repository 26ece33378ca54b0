package problems

import "github.com/andersonlab/andersonlab/tme"

// Model2 is Tyler's estimator for points of which nearly too many lie in one subspace, so that the plain
// iteration crawls. Its starts are standard normal log weights, and its solution is [tme.Estimate]'s.
var Model2 = Problem{Key: "model2", Source: paper + ", Figures 5 to 7", New: tylerOn(tme.Model2, 997, 100)}
