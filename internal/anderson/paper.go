// Package anderson takes the steps of Anderson acceleration. [Paper] is the method of Garner, Lerman
// and Zhang, and [Guard] keeps it on the way to the plain iteration's answer.
//
// They are apart from package accel so that the explorer's program need not hold the guard.
package anderson

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
)

// Depths that are not a count.
const (
	FullMemory = math.MaxInt
	AutoDepth  = math.MinInt
)

// A Variant is one form of the method. Its fields are those of accel.Options, which checks them.
type Variant struct {
	Depth        int
	Restart      bool
	Damping, Cap float64
	Safeguard    bool
	Merit        func(x, qx []float64) float64
}

// Limits of an automatic depth.
const (
	usualDepth    = 40 // it grows beyond this only while all goes well
	deepestAuto   = 500
	autoBytes     = 256e6
	autoCondition = 1e6
)

// deepest is the most differences that an automatic depth keeps for n unknowns.
func deepest(n int, capped bool) int {
	perPoint, besides := 3, 12 // vectors
	if capped {
		perPoint++
	}
	return max(1, min(n, deepestAuto, (autoBytes/8/n-besides)/perPoint))
}

// Paper is the paper's method, which has no rule of its own but the safeguard that is asked for.
type Paper struct {
	Variant
	auto     bool
	window   *window
	capped   *capped // nil without a cap
	incoming *point
	weights  []float64
	merit    float64 // of the last accepted point
}

// NewPaper returns the method for maps of n unknowns.
func NewPaper(n int, v Variant) *Paper {
	p := &Paper{Variant: v, auto: v.Depth == AutoDepth, incoming: newPoint(n)}
	if p.auto {
		p.Depth = deepest(n, p.Cap > 0)
	}
	if p.Damping == 0 {
		p.Damping = 1
	}
	size, reserve := 16, 16
	switch {
	case p.auto:
		size, reserve = p.Depth+1, min(p.Depth, usualDepth)+1
	case p.Depth <= 100:
		size, reserve = p.Depth+1, p.Depth+1
	}
	p.window, p.weights = newWindow(n, size, reserve), make([]float64, 0, size)
	if p.Cap > 0 {
		p.capped = newCapped(n, reserve, p.Cap)
	}
	return p
}

// Reset forgets the history, so that the next step is a plain one.
func (p *Paper) Reset() {
	p.window.clear()
	p.weights = p.weights[:0]
}

// Weights are the latest step's α, oldest first. They are empty if its point was rejected.
func (p *Paper) Weights() []float64 { return p.weights }

// Step takes a point and its image, and overwrites x with the next point.
func (p *Paper) Step(x, qx []float64) error {
	residual := p.measure(x, qx)
	if p.Safeguard && p.spoils(x, qx, residual, len(p.weights) > 1) {
		copy(x, p.window.newest().image)
		p.Reset()
		return nil
	}
	if !vector.Finite(residual) {
		return iterate.ErrNotFinite
	}
	p.accept(x, qx)
	copy(x, p.window.newest().image)
	p.window.addLeap(x, p.weights)
	return nil
}

// measure finds the incoming point's residual, and returns its length.
func (p *Paper) measure(x, qx []float64) float64 {
	p.incoming.residualNorm = vector.Norm(vector.Sub(p.incoming.residual, qx, x))
	return p.incoming.residualNorm
}

// spoils is the safeguard. It judges leaps alone, since it has nothing better than a plain step to offer.
func (p *Paper) spoils(x, qx []float64, residual float64, leapt bool) bool {
	if !vector.Finite(residual) {
		return leapt
	}
	merit := residual
	if p.Merit != nil {
		merit = p.Merit(x, qx)
	}
	if leapt && stopping.Rose(merit, p.merit) {
		return true
	}
	p.merit = merit
	return false
}

// fill completes the incoming point, which has been measured.
func (p *Paper) fill(x, qx []float64) *point {
	in := p.incoming
	in.imageNorm = vector.Norm(qx)
	if p.Damping == 1 {
		copy(in.image, qx)
	} else {
		copy(in.image, x)
		vector.AddScaled(in.image, p.Damping, in.residual)
	}
	return in
}

// accept puts the incoming point in the window, and chooses the weights.
func (p *Paper) accept(x, qx []float64) {
	w := p.window
	switch {
	case len(w.points) <= p.Depth:
	case p.Restart:
		w.clear()
	case p.auto && p.Depth < w.n: // a very deep window crawls once it has to slide, so it grows anew
		w.keepNewest(min(p.Depth, usualDepth))
	default:
		w.dropOldest()
	}
	p.incoming = w.push(p.fill(x, qx))
	for p.auto && w.differences.cols > 1 && w.differences.strain(w.coefficient) > autoCondition {
		w.dropOldest()
	}
	p.chooseWeights()
}

func (p *Paper) chooseWeights() {
	w := p.window
	p.weights = w.bestWeights(p.weights)
	// Under a cap even a dependent point can help, by sharing the load with another.
	if p.capped != nil && (len(w.chain) < len(w.points) || floats.Norm(p.weights, math.Inf(1)) > p.Cap) {
		p.capped.solve(p.weights, w.points)
	}
}
