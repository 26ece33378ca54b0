package anderson

import (
	"context"
	"math"
	"math/cmplx"
	"slices"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/vector"
)

const (
	mostProbes = 8
	slopeError = 1e-6 // about the least error of a model's eigenvalue
	// The doubts under which a direction is worth trying on the map, and is then believed.
	worthTrying, believed = 2, 0.25
)

// Repels reports whether the plain iteration is seen to move away from x, the fixed point at which
// a run has ended. The window suggests a direction. Old points on a curved map can suggest a false
// one, so the window is then filled anew with a few points close to x.
func (g *Guard) Repels(ctx context.Context, q *iterate.Driver, x, qx []float64) bool {
	direction, doubt := g.wayOut()
	if direction == nil || doubt > worthTrying && !g.gaveWay || len(g.units.of) > 0 { // no one step would suit such unlike unknowns
		return false
	}
	// The step must be short for the map's bends, and long for its rounding.
	size, travel := vector.Norm(x), vector.Norm(vector.Sub(g.leap, x, g.start))
	step := max(1e-6*min(travel, max(1, size)), 1e5*epsilon*size)

	w, point, image := g.window, slices.Clone(x), slices.Clone(qx)
	remember := func() {
		g.measure(point, image)
		g.incoming = w.push(g.fill(point, image))
	}
	g.Paper.Reset()
	remember()
	for probes := 1; probes <= min(mostProbes, len(x)); probes++ { // Arnoldi's process
		vector.AddScaled(point, step/vector.Norm(direction), direction)
		if q.Evaluate(ctx, image, point) != nil || !vector.Finite(vector.Norm(image)) {
			break
		}
		if remember(); w.differences.cols < probes {
			break
		}
		direction = w.differences.q[probes-1]
	}
	_, doubt = g.wayOut()
	return doubt < believed
}

// wayOut returns the surest of the model's directions that the plain step stretches, or nil. Its
// doubt is the error of its eigenvalue, as a share of the stretch: how far it is from being an
// eigenvector, times the eigenvalue's condition number.
func (g *Guard) wayOut() (direction []float64, doubt float64) {
	doubt = math.Inf(1)
	for _, mode := range g.model.modes(g.window, g.Damping) {
		h := mode.value
		stretch := cmplx.Abs(1+complex(g.Damping, 0)/h) - 1
		if !(stretch > slopeError) {
			continue
		}
		re, im := g.moveFor(mode.re), g.moveFor(mode.im)
		// The move has the length |h| inside the span of the residuals, and any more lies outside it.
		inside := cmplx.Abs(h) / math.Hypot(vector.Norm(re), vector.Norm(im))
		miss := g.Damping * math.Sqrt(max(0, 1-inside*inside)) / cmplx.Abs(h)
		if d := (miss + slopeError) * mode.condition / stretch; d < doubt {
			direction, doubt = re, d
		}
	}
	return direction, doubt
}

// moveFor is the move that changes the residual by Qz. It overwrites z.
func (g *Guard) moveFor(z []float64) []float64 {
	move := make([]float64, g.window.n)
	for j, share := range g.window.differences.divide(z) {
		vector.AddScaled(move, share, g.window.moved(j, g.Damping))
	}
	return move
}
