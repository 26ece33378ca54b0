package anderson

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/stopping"
	"github.com/andersonlab/andersonlab/internal/vector"
)

// The factors by which a residual may grow in one step before its point is rejected.
const (
	leapGrowth   = 2
	mirrorGrowth = 3 // a mirrored leap doubles the distance from a fixed point, and so the residual
)

// A Guard is AA that keeps to the fixed point which the plain iteration reaches. The paper's method
// finds any zero of q(x) − x, and cannot tell one that attracts from one that repels.
//
// A leap is the way from the plain step's end to the paper's next point. The guard shortens one that
// goes beyond its [reach], mirrors one that heads for a fixed point that repels, and rejects one that
// turns out badly. Where its [progress] shows that the plain iteration has no answer, it gives way.
type Guard struct {
	*Paper
	reach    reach
	progress progress
	model    model
	units    units

	start, leap []float64
	latest      move
	gaveWay     bool
}

// A move is a kind of step.
type move int

const (
	plainStep move = iota
	forwardLeap
	mirroredLeap
)

// NewGuard returns the guarded method for maps of n unknowns.
func NewGuard(n int, v Variant) *Guard {
	paper := NewPaper(n, v)
	return &Guard{
		Paper: paper, reach: reach{target: make([]float64, n)}, model: newModel(min(n, paper.Depth, usualDepth)),
		start: make([]float64, n), leap: make([]float64, n),
	}
}

// Reset forgets everything, so that the next point is a new start.
func (g *Guard) Reset() {
	g.Paper.Reset()
	g.reach.reset()
	g.units.of = g.units.of[:0]
	g.progress, g.latest, g.gaveWay = progress{}, plainStep, false
}

// Step takes a point and its image, and overwrites x with the next point.
func (g *Guard) Step(x, qx []float64) error {
	point, image := g.units.measure(x, qx)
	residual := g.measureVisible(point, image)
	switch {
	case g.rejects(x, qx, residual):
		g.reach.missed()
		g.progress.objections++
		copy(point, g.window.newest().image)
		// A rise may come from unlike units alone, and then a longer history is the cure.
		if g.latest == mirroredLeap || g.Safeguard || !vector.Finite(residual) {
			g.window.clear()
		}
		g.latest, g.weights = plainStep, g.weights[:0]
	case !g.gaveWay && g.progress.isHopeless(residual):
		g.Reset()
		g.gaveWay = true
		copy(x, g.start)
	case !vector.Finite(residual):
		return iterate.ErrNotFinite
	default:
		if !g.progress.started {
			copy(g.start, x)
		}
		g.learn(point, image, residual)
		if g.units.choose(g.window.newest()) {
			g.beginInNewUnits(x, qx)
			point = g.units.x
		}
		g.advance(point)
	}
	g.units.restore(x)
	return nil
}

func (g *Guard) learn(x, qx []float64, residual float64) {
	g.progress.note(residual)
	if g.latest == mirroredLeap {
		g.window.clear() // its points lead back to the fixed point that was left
	}
	if g.latest != plainStep {
		g.reach.landed(residual)
	}
	g.accept(x, qx)
}

func (g *Guard) beginInNewUnits(x, qx []float64) {
	g.window.clear()
	g.reach.reset()
	g.progress, g.latest = progress{}, plainStep
	point, image := g.units.measure(x, qx)
	g.learn(point, image, g.measureVisible(point, image))
}

// measureVisible leaves out the entries of the residual that are only rounding. Those of a huge
// unknown would otherwise decide the weights, and a small unknown would never converge.
func (g *Guard) measureVisible(x, qx []float64) float64 {
	f := g.incoming.residual
	for i, entry := range x {
		f[i] = stopping.Visible(qx[i]-entry, entry)
	}
	g.incoming.residualNorm = vector.Norm(f)
	return g.incoming.residualNorm
}

func (g *Guard) rejects(x, qx []float64, residual float64) bool {
	leapt := g.latest != plainStep
	if leapt {
		growth := float64(leapGrowth)
		if g.latest == mirroredLeap {
			growth = mirrorGrowth
		}
		if !vector.Finite(residual) || !g.gaveWay && residual > growth*g.window.newest().residualNorm {
			return true
		}
	}
	// The residual must rise on the way out from a fixed point, so it is no merit there.
	return g.Safeguard && g.spoils(x, qx, residual, leapt && (g.Merit != nil || g.latest == forwardLeap))
}

// advance sets x to the plain step's end, plus as much of the leap as is safe.
func (g *Guard) advance(x []float64) {
	w, newest := g.window, g.window.newest()
	length, suspect := g.aim()
	if suspect && g.auto && len(w.points) > usualDepth+1 { // the cost of the model's eigenvalues grows as m³
		w.keepNewest(usualDepth + 1)
		g.chooseWeights()
		length, suspect = g.aim()
	}
	copy(x, newest.image)
	if g.latest = plainStep; length == 0 {
		return
	}

	share := 1.0
	if g.latest = forwardLeap; !g.gaveWay {
		share = g.reach.share(newest, g.leap, length)
		if suspect && g.model.pushesAway(w, g.Damping) {
			g.latest, share = mirroredLeap, -min(share, g.roomToMirror())
			g.progress.objections++
		}
		g.reach.took(math.Abs(share)*length, newest.residualNorm, w.predict(share))
	}
	vector.AddScaled(x, share, g.leap)
	vector.Scale(g.weights, share, g.weights)
	g.weights[len(g.weights)-1] += 1 - share
}

// aim finds the leap and its length. It is suspect if it makes the whole step go against the plain
// one, or cuts down a seed. That proves nothing, since healthy maps that are far from normal do so too.
func (g *Guard) aim() (length float64, suspect bool) {
	newest := g.window.newest()
	clear(g.leap)
	g.window.addLeap(g.leap, g.weights)
	if length = vector.Norm(g.leap); length == 0 || g.gaveWay {
		return length, false
	}
	along := vector.Dot(g.leap, newest.residual) / newest.residualNorm
	return length, !(along > -g.Damping*newest.residualNorm) || g.window.n <= usualDepth && cutsDownSeed(newest, g.leap)
}

// cutsDownSeed reports whether a leap halves an unknown that the plain step slowly grows, such as a
// rare species. It may be too small to turn the whole step. Among many unknowns, some would do so by chance.
func cutsDownSeed(from *point, leap []float64) bool {
	for i, size := range from.image {
		if growth := from.residual[i] / size; 0 < growth && growth < 1 && leap[i]/size < -0.5 {
			return true
		}
	}
	return false
}

// roomToMirror is the largest share of a mirrored leap whose weights keep to the cap.
func (g *Guard) roomToMirror() float64 {
	if own := g.weights[len(g.weights)-1]; g.Cap > 0 && own < 1 {
		return (g.Cap - 1) / (1 - own)
	}
	return 1
}
