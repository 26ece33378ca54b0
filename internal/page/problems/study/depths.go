package study

import (
	"context"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// A Depth is how the paper's AA with one depth fares from several starts. Depth 0 is the plain iteration.
type Depth struct {
	Depth       int              `json:"depth"`
	Evaluations []int            `json:"evaluations"` // for each start
	Endings     []iterate.Ending `json:"endings"`
}

// Successes counts the starts from which it reached the solution.
func (d Depth) Successes() (count int) {
	for _, ending := range d.Endings {
		if ending == iterate.Converged {
			count++
		}
	}
	return count
}

// Median is the middle count of evaluations, or 0 unless most starts reached the solution.
func (d Depth) Median() int {
	var counts []int
	for i, ending := range d.Endings {
		if ending == iterate.Converged {
			counts = append(counts, d.Evaluations[i])
		}
	}
	if middle := len(d.Endings) / 2; middle < len(counts) {
		slices.Sort(counts)
		return counts[middle]
	}
	return 0
}

// BestDepth is the sweep's shallowest depth that is nearly the fastest from the race's start, of those
// that reach the solution from most starts. There is none unless it clearly beats the plain iteration.
func (s *Study) BestDepth() (best Depth, found bool) {
	if s.Stage != Finished || s.SweepIsCut {
		return best, false
	}
	const nearlyBest = 1.15
	usable := slices.DeleteFunc(slices.Clone(s.Depths[1:]), func(d Depth) bool { return d.Median() == 0 || d.Endings[0] != iterate.Converged })
	if len(usable) == 0 {
		return best, false
	}
	fewest := slices.MinFunc(usable, func(a, b Depth) int { return a.Evaluations[0] - b.Evaluations[0] }).Evaluations[0]
	best = usable[slices.IndexFunc(usable, func(d Depth) bool { return float64(d.Evaluations[0]) <= nearlyBest*float64(fewest) })]
	return best, s.beatsPlain(best.Evaluations[0])
}

// depthsToTry stops at the number of unknowns, since no more residuals than that can be independent.
func (s *Study) depthsToTry() []int {
	depths := []int{0, 1, 2, 3, 5, 8, 12, 20}
	for i := range depths {
		depths[i] = min(depths[i], len(s.Start))
	}
	return slices.Compact(depths)
}

// Starts is how many starts the sweep tries at each depth.
func (s *Study) Starts() int {
	if len(s.Start) > 1000 {
		return 3
	}
	return 5
}

// Sweep runs each depth from the race's start and from a few seeded ones. It follows [Study.Race].
func (s *Study) Sweep(ctx context.Context) error {
	random := rand.New(rand.NewPCG(1, 0))
	for _, depth := range s.depthsToTry() {
		s.Depths = append(s.Depths, Depth{Depth: depth})
	}
	for start := range s.Starts() {
		x0 := s.Start
		for try := 0; start > 0 && try < 20; try++ { // a draw may fall outside the map's domain
			if x0 = s.otherStart(random, s.Solution); vector.Finite(distance(s.residual(x0), x0)) {
				break
			}
		}
		for i := range s.Depths {
			d := &s.Depths[i]
			lane := s.lane(keyOf(d.Depth))
			if start > 0 || lane == nil {
				var err error
				if lane, err = s.runAlone(ctx, d.Depth, x0); err != nil {
					return err
				}
			}
			if lane.Ending() == iterate.BudgetSpent {
				s.Stage, s.SweepIsCut = Finished, true
				return nil
			}
			d.Evaluations, d.Endings = append(d.Evaluations, lane.Trace().Evaluations()), append(d.Endings, lane.Ending())
		}
	}
	s.Stage = Finished
	return nil
}

func keyOf(depth int) string {
	if depth == 0 {
		return "plain"
	}
	return "aa" + strconv.Itoa(depth)
}

// runAlone runs AA, or at depth 0 the plain iteration, outside the race.
func (s *Study) runAlone(ctx context.Context, depth int, x0 []float64) (*Lane, error) {
	lane := &Lane{Method: methods.Anderson{Depth: depth}}
	if depth == 0 {
		lane.Method = methods.Plain{}
	}
	s.start(lane, x0)
	if lane.Run == nil {
		return lane, nil
	}
	err := s.finish(ctx, lane)
	if depth == 0 {
		s.markPlain(lane, x0)
	}
	// Where an affine map has many fixed points, each start has its own.
	lane.elsewhere = lane.Run.Converged() && !s.Affine() && !s.isSolution(lane.Run)
	return lane, err
}
