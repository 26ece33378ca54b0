package anderson

import (
	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// progress watches a guarded run for signs that the plain iteration has no answer to keep to.
type progress struct {
	started bool
	// lowest is the lowest residual since the highest. The way to an answer may lead over a hill.
	first, highest, lowest float64
	// objections counts the leaps that were mirrored or rejected, and stale is the count at the last news.
	objections, stale int
}

const (
	patience    = 100  // objections without a new highest or lowest residual
	nearlyThere = 1e-6 // a residual that has fallen this far is held up by noise, which a new start would meet again
)

func (p *progress) note(residual float64) {
	switch {
	case !p.started:
		p.started, p.first, p.highest, p.lowest = true, residual, residual, residual
	case residual > 2*p.highest:
		p.highest, p.lowest, p.stale = residual, residual, p.objections
	case residual < 0.99*p.lowest:
		p.lowest, p.stale = residual, p.objections
	}
}

// isHopeless reports whether the run has broken down, run away or gone round in circles. Without an
// objection it was nearly the paper's run, which a new start would only repeat.
func (p *progress) isHopeless(residual float64) bool {
	circling := p.objections-p.stale >= patience && p.lowest > nearlyThere*p.highest
	return p.objections > 0 && (!vector.Finite(residual) || residual > stopping.Runaway*p.first || circling)
}
