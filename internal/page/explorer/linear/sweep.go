package linear

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/iterate"
)

const sweepIntervals = 360

// sweepOrder visits the directions from coarse to fine, so that a sweep is worth drawing at any time.
var sweepOrder = func() (order []int) {
	seen := map[int]bool{}
	for _, stride := range []int{90, 30, 10, 5, 1} {
		for i := 0; i <= sweepIntervals; i += stride {
			if !seen[i] {
				seen[i], order = true, append(order, i)
			}
		}
	}
	return order
}()

// After the even sweep, each of some rounds tries a few directions closer about the slowest.
const refinements, triesPerRound = 4, 8

// A Sweep is the observed rate for starts in every direction of the plane. The directions are even
// in the first residual's angle: in the start's own, the slowest would be a needle near λ = 1.
type Sweep struct {
	// From and Span give the angles in degrees.
	From, Span float64

	problem Problem // in the plane, with the start's reach along each axis as its start
	rates   [sweepIntervals + 1]float64
	count   int
	run     *iterate.Run // under way, or nil
	trials  *trials

	peak, peakRate float64 // the slowest direction so far
	around         float64 // the same, as this round of refinement began
}

// Begin starts the sweep of a problem, unless it is the sweep under way.
func (s *Sweep) Begin(p Problem) {
	radius, _ := p.Polar()
	from, span := -180.0, 360.0
	if p.Bend == 0 {
		radius, from, span = 1, 0, p.linearSpan()
	}
	across := radius
	if len(p.Start) == 1 && p.Bend > 0 { // a second coordinate would make it another map
		across = 0
	}
	p = p.inPlane()
	if p.Start[0], p.Start[1] = radius, across; !p.Equal(s.problem) {
		*s = Sweep{From: from, Span: span, problem: p, trials: p.trials(), peak: from}
	}
}

// linearSpan is how many degrees hold every kind of start for a linear map: a half turn, or a
// quarter without skew, when the signs of the start's coordinates make no difference.
func (p Problem) linearSpan() float64 {
	if p.Skew != 0 {
		return 180
	}
	return 90
}

// Done reports whether every direction has its rate.
func (s *Sweep) Done() bool { return s.count == len(sweepOrder)+refinements*triesPerRound }

// Advance does a small piece of a sweep that is not done.
func (s *Sweep) Advance() {
	if s.run != nil {
		s.run.Advance()
	} else {
		p := s.problem
		slow, fast := p.heading(s.next())
		p.Start = []float64{p.Start[0] * slow, p.Start[1] * fast}
		if p.Skew != 0 { // such a run can be chaotic, so only the very start that a link holds will repeat it
			p.Start = []float64{shortened(p.Start[0]), shortened(p.Start[1])}
		} else if p.Depth <= 1 && p.Cap == 0 && p.Bend == 0 {
			s.record(shallowRate(p))
			return
		}
		s.run = s.trials.from(p.Start)
	}
	if s.run.Done() {
		s.record(s.run.Rate())
	}
}

// next is the direction to try.
func (s *Sweep) next() float64 {
	if s.count < len(sweepOrder) {
		return s.degrees(sweepOrder[s.count])
	}
	round, try := (s.count-len(sweepOrder))/triesPerRound, (s.count-len(sweepOrder))%triesPerRound
	reach := s.Span / sweepIntervals / math.Pow(triesPerRound/2, float64(round))
	return max(s.From, min(s.around+reach*(float64(2*try+1)/triesPerRound-1), s.From+s.Span))
}

func (s *Sweep) record(rate float64) {
	if rate > s.peakRate {
		s.peak, s.peakRate = s.next(), rate
	}
	if s.count < len(sweepOrder) {
		s.rates[sweepOrder[s.count]] = rate
	}
	if s.count, s.run = s.count+1, nil; (s.count-len(sweepOrder))%triesPerRound == 0 {
		s.around = s.peak
	}
}

func (s *Sweep) degrees(i int) float64 { return s.From + s.Span*float64(i)/sweepIntervals }

// Rates yields the even directions that are done, in degrees and in order, with their rates.
func (s *Sweep) Rates(yield func(degrees, rate float64) bool) {
	var done [sweepIntervals + 1]bool
	for _, i := range sweepOrder[:min(s.count, len(sweepOrder))] {
		done[i] = true
	}
	for i, rate := range s.rates {
		if done[i] && !yield(s.degrees(i), rate) {
			return
		}
	}
}

// Peak is the slowest direction so far, and its rate.
func (s *Sweep) Peak() (degrees, rate float64) { return s.peak, s.peakRate }

// shallowRate is [iterate.Trace.Rate] for a diagonal map of the plane at depth 0 or 1, where runs are long.
// Written on the residuals alone, it is quick enough to sweep hundreds of starts in one frame:
// BenchmarkSweep sets it against the common loop.
func shallowRate(p Problem) float64 {
	a, b := p.Damped(p.Eigenvalues[0]), p.Damped(p.Eigenvalues[1])
	x, y := (p.Eigenvalues[0]-1)*p.Start[0], (p.Eigenvalues[1]-1)*p.Start[1]
	first := x*x + y*y
	var previousX, previousY float64
	k := 0
	for ; k < p.StepLimit && x*x+y*y > p.Tolerance*p.Tolerance*first; k++ {
		dx, dy, weight := x-previousX, y-previousY, 0.0
		if mixes := p.Depth == 1 && k > 0 && (!p.Restart || k%2 == 1); mixes && (dx != 0 || dy != 0) {
			weight = (x*dx + y*dy) / (dx*dx + dy*dy)
		}
		previousX, previousY, x, y = x, y, a*(x-weight*dx), b*(y-weight*dy)
	}
	return math.Pow((x*x+y*y)/first, 0.5/float64(max(k, 1)))
}
