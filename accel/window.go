package accel

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/vector"
)

// A point is what the solver remembers of one evaluation.
type point struct {
	residual     []float64 // f = q(x) − x
	image        []float64 // x + γf, where the plain step leads
	residualNorm float64
	imageNorm    float64 // ‖q(x)‖, which sets the size of f's rounding error
}

func newPoint(n int) *point {
	return &point{residual: make([]float64, n), image: make([]float64, n)}
}

// A window holds the latest points, oldest first, and finds their best combination.
type window struct {
	n       int
	storage []*point // points, then the spare ones
	points  []*point

	// chain lists the points that take part, by position. The columns of differences are the
	// differences of neighbours in it.
	chain       []int
	differences *qr
	difference  []float64
	coefficient []float64
}

func newWindow(n, reserve int) *window {
	w := &window{
		n:           n,
		chain:       make([]int, 0, reserve),
		differences: newQR(n, reserve-1),
		difference:  make([]float64, n),
		coefficient: make([]float64, 0, reserve),
	}
	for range reserve {
		w.storage = append(w.storage, newPoint(n))
	}
	return w
}

func (w *window) clear() {
	w.points, w.chain, w.differences.cols = w.storage[:0], w.chain[:0], 0
}

// push takes in p as the newest point, and hands back a spare one in exchange.
func (w *window) push(p *point) (spare *point) {
	at := len(w.points)
	if at == len(w.storage) {
		w.storage = append(w.storage, newPoint(w.n))
	}
	spare, w.storage[at] = w.storage[at], p
	w.points = w.storage[:at+1]
	if at > 0 {
		w.link(w.points[at-1], p)
	}
	w.chain = append(w.chain, at)
	return spare
}

// link prepares the chain, which ends in previous, to be continued by next.
func (w *window) link(previous, next *point) {
	length := vector.Norm(vector.Sub(w.difference, next.residual, previous.residual))
	rounding := 4 * epsilon * (next.imageNorm + previous.imageNorm)
	// Near the solution the residual is itself little more than rounding, and a difference
	// of that size still points the way.
	if length > min(rounding, 1e-3*next.residualNorm) {
		for !w.differences.add(w.difference, length) {
			w.unlinkOldest()
			if len(w.chain) == 0 {
				break
			}
		}
		return
	}
	// The two residuals differ by rounding alone, so next simply takes previous's place.
	w.chain = w.chain[:len(w.chain)-1]
}

func (w *window) unlinkOldest() {
	if w.differences.cols > 0 {
		w.differences.remove(0)
	}
	w.chain = slices.Delete(w.chain, 0, 1)
}

func (w *window) dropOldest() {
	if w.chain[0] == 0 {
		w.unlinkOldest()
	}
	for i := range w.chain {
		w.chain[i]--
	}
	moveToEnd(w.points, 0)
	w.points = w.points[:len(w.points)-1]
}

// bestWeights returns the weights of the shortest combination of residuals, in dst's storage.
func (w *window) bestWeights(dst []float64) []float64 {
	newest := len(w.points) - 1
	dst = zeros(dst, newest+1)
	dst[newest] = 1
	w.coefficient = w.differences.solve(w.coefficient, w.points[newest].residual)
	for j, c := range w.coefficient {
		dst[w.chain[j]] += c
		dst[w.chain[j+1]] -= c
	}
	return dst
}

// combine sets x to Σ α_j image_j. It adds differences to the newest image, so a fixed point
// stays exactly where it is however the weights round.
func (w *window) combine(x, weights []float64) {
	newest := w.points[len(w.points)-1].image
	copy(x, newest)
	for j, weight := range weights[:len(weights)-1] {
		if weight != 0 {
			vector.AddScaledDifference(x, weight, w.points[j].image, newest)
		}
	}
}
