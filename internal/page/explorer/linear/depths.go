package linear

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/vector"
)

// DeepestSearched is the greatest depth that a [Depths] covers.
const DeepestSearched = 8

// MethodsSearched counts each depth twice: windowed, and then restarted.
const MethodsSearched = 2 * DeepestSearched

// A Finding is the slowest start found for one method.
type Finding struct {
	Depth   int  `json:"m"`
	Restart bool `json:"restart"`
	Slowest
	Rounding bool `json:"rounding,omitempty"` // the search's rate depends on it
}

// IsOf reports whether the finding is for a run's method.
func (f Finding) IsOf(run *Run) bool { return f.Depth == run.Depth && f.Restart == run.Restart }

// Depths is the search for the slowest start at each depth, windowed and restarted.
type Depths struct {
	// Serial changes whenever the search begins again.
	Serial int
	Found  []Finding // in order, with no gap

	early   map[int]Finding // those that came before their turn
	problem Problem         // without its depth, restarts and direction
}

// Begin starts the search for a problem, unless it differs only in its method and start from the one under way.
func (d *Depths) Begin(p Problem) {
	p.Depth, p.Restart = 0, false
	if p = p.withoutDirection(); !p.Equal(d.problem) {
		*d = Depths{Serial: d.Serial + 1, early: map[int]Finding{}, problem: p}
	}
}

// Done reports whether every method has its finding.
func (d *Depths) Done() bool { return len(d.Found) == MethodsSearched }

// Find searches for the method at some place in the order. That can take a second.
func (d *Depths) Find(place int) Finding {
	p := d.problem
	p.Depth, p.Restart = place/2+1, place%2 == 1
	slowest := p.SlowestStart()
	return Finding{p.Depth, p.Restart, slowest, p.dependsOnRounding(slowest)}
}

// Keep takes the findings in any order.
func (d *Depths) Keep(place int, f Finding) {
	d.early[place] = f
	for next, ok := d.early[len(d.Found)]; ok; next, ok = d.early[len(d.Found)] {
		d.Found = append(d.Found, next)
	}
}

// dependsOnRounding tries some multiples of a start. In exact arithmetic a linear map would give
// them all the same rate.
func (p Problem) dependsOnRounding(s Slowest) bool {
	const visible = 0.02
	trials, multiple := p.trials(), make([]float64, len(s.Start))
	for factor := 3.0; factor < 20 && p.Bend == 0; factor += 2 {
		vector.Scale(multiple, factor, s.Start)
		if rate, _ := trials.rateFrom(multiple); math.Abs(rate-s.Observed) > visible {
			return true
		}
	}
	return false
}

// With returns the findings so far. A finished run's own start counts too.
func (d *Depths) With(own *Run) []Finding {
	findings := make([]Finding, len(d.Found))
	for i, f := range d.Found {
		if own.Done() && f.IsOf(own) {
			f.Slowest = f.Or(own)
		}
		findings[i] = f
	}
	return findings
}
