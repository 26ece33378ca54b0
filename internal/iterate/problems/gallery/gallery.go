// Package gallery has seven problems that people really solve by iteration. Each has a file, with
// its story, its settings, its map and a picture of its answer forming.
package gallery

import (
	"math/rand/v2"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// All lists the problems.
var All = []Problem{heat, logistic, em, sinkhorn, pageRank, hEquation, magnets}

// A Problem is a family of maps, one for each choice of its settings.
type Problem struct {
	Key, Title string
	Story      string // what the problem is, and what makes it hard
	Source     string // credit for the problem and its data
	// Settings begins with the slider that makes the problem harder. No two problems share a key.
	Settings settings.Table
	New      func(settings.Values) Instance
}

// An Instance is a problem at one choice of its settings. It never changes, so runs may share it.
// Some are also [iterate.Affine] or [iterate.Descent].
type Instance interface {
	iterate.Map
	// Start is the usual start.
	Start() []float64
	// RandomStart is another start, from which the plain iteration reaches the same answer.
	RandomStart(*rand.Rand) []float64
	// Draw fills a scene with x, however wild, in an ink, over the solution if that is not nil.
	// The axes depend on neither.
	Draw(s *figure.Scene, x, solution []float64, ink figure.Ink)
	// Describe says in a sentence what the picture shows at x.
	Describe(x []float64) string
}

// SourceAt returns the credit at some settings, which may have changed the data.
func (p Problem) SourceAt(values settings.Values) string {
	if p.Key == em.Key && values.Number("overlap") != 0 {
		return "These counts are made up, by reweighting those of " + p.Source
	}
	return p.Source
}

// uniform is a vector of random entries between low and high.
func uniform(random *rand.Rand, size int, low, high float64) []float64 {
	x := make([]float64, size)
	for i := range x {
		x[i] = low + (high-low)*random.Float64()
	}
	return x
}
