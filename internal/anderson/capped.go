package anderson

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/vector"
	"gonum.org/v1/gonum/floats"
)

// capped minimises ‖Σ α_j f_j‖ subject to Σ α_j = 1 and |α_j| ≤ limit, by a primal active-set
// method. Some weights are free and the others are held. It moves the free ones towards their
// optimum, holds the first to reach the limit, and frees a held one whenever that would help.
//
// As in Wolfe's nearest-point algorithm, each residual gets one more entry, the same for all.
// Affinely independent residuals then make independent columns, in any order.
type capped struct {
	limit   float64
	points  []*point
	weights []float64
	lift    float64 // the extra entry, of the residuals' own size

	free    []int // positions of the free weights, in the order of their columns
	columns *qr

	lifted, combination []float64
	target, shift       []float64
}

func newCapped(n, reserve int, limit float64) *capped {
	c := &capped{
		limit:       limit,
		free:        make([]int, 0, reserve),
		columns:     newQR(n + 1),
		lifted:      make([]float64, n+1),
		combination: make([]float64, n),
		target:      make([]float64, 0, reserve),
		shift:       make([]float64, 0, reserve),
	}
	c.columns.reserve(reserve, reserve)
	return c
}

// solve overwrites weights with the constrained optimum for points.
func (c *capped) solve(weights []float64, points []*point) {
	newest := len(points) - 1
	clear(weights)
	weights[newest] = 1 // the plain step is always feasible
	c.points, c.weights, c.lift = points, weights, points[newest].residualNorm
	c.free, c.columns.cols = c.free[:0], 0
	if !c.release(newest) {
		return // its residual is 0
	}
	// Newest first, so that where the optimum is not unique the older points stay at 0.
	for j := newest - 1; j >= 0; j-- {
		c.release(j)
	}
	// Every pass keeps the weights feasible. The count only guards against cycling on rounding.
	for range 20 * len(points) {
		c.aim()
		if blocked := c.advance(); blocked >= 0 {
			c.columns.remove(blocked)
			c.free = slices.Delete(c.free, blocked, blocked+1)
		} else if j := c.mostUsefulHeld(); j < 0 || !c.release(j) {
			return
		}
	}
}

// release frees weight j, unless its residual is a combination of the free ones.
func (c *capped) release(j int) bool {
	c.lifted[copy(c.lifted, c.points[j].residual)] = c.lift
	if !c.columns.add(c.lifted, vector.Norm(c.lifted)) {
		return false
	}
	c.free = append(c.free, j)
	return true
}

// aim sets target to the best free weights, with the held ones as they are and no limit.
func (c *capped) aim() {
	n := len(c.combination)
	clear(c.lifted)
	c.lifted[n] = c.lift
	c.shift = c.columns.solve(c.shift, c.lifted) // the direction of the sum's Lagrange multiplier

	share := 1.0 // what the free weights must sum to
	for j, weight := range c.weights {
		if weight != 0 && !slices.Contains(c.free, j) {
			share -= weight
			vector.AddScaled(c.lifted[:n], -weight, c.points[j].residual)
		}
	}
	c.lifted[n] = c.lift * share
	c.target = c.columns.solve(c.target, c.lifted)
	vector.AddScaled(c.target, (share-floats.Sum(c.target))/floats.Sum(c.shift), c.shift)
}

// advance moves the free weights towards target. It returns the column of the weight that
// stopped the move by reaching the limit, or −1 if they arrived.
func (c *capped) advance() (blocked int) {
	if len(c.free) == 1 {
		return -1 // the sum leaves a lone weight no choice
	}
	blocked, reach := -1, 1.0
	for i, j := range c.free {
		if math.Abs(c.target[i]) <= c.limit {
			continue
		}
		edge := math.Copysign(c.limit, c.target[i])
		if t := (edge - c.weights[j]) / (c.target[i] - c.weights[j]); t <= reach {
			blocked, reach = i, t
		}
	}
	for i, j := range c.free {
		moved := c.target[i] + (1-reach)*(c.weights[j]-c.target[i])
		c.weights[j] = max(-c.limit, min(moved, c.limit))
	}
	if blocked >= 0 {
		c.weights[c.free[blocked]] = math.Copysign(c.limit, c.target[blocked])
	}
	return blocked
}

// mostUsefulHeld returns the held weight whose release would shorten the combination fastest,
// or −1 if the weights are optimal.
func (c *capped) mostUsefulHeld() int {
	clear(c.combination)
	rounding := 0.0
	for j, weight := range c.weights {
		vector.AddScaled(c.combination, weight/c.lift, c.points[j].residual)
		rounding += math.Abs(weight/c.lift) * c.points[j].residualNorm
	}
	best, steepest := -1, 16*epsilon*rounding
	reference, direction := c.points[slices.Max(c.free)].residual, c.lifted[:len(c.combination)]
	for j, weight := range c.weights {
		if slices.Contains(c.free, j) {
			continue
		}
		vector.Sub(direction, c.points[j].residual, reference)
		slope := vector.Dot(direction, c.combination) / vector.Norm(direction)
		canMove := weight != math.Copysign(c.limit, -slope)
		if canMove && math.Abs(slope) > steepest {
			best, steepest = j, math.Abs(slope)
		}
	}
	return best
}
