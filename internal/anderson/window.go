package anderson

import (
	"math"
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
	n, size int
	storage []*point // points, then the spare ones
	points  []*point

	// chain lists the points that take part, by position. The columns of differences are the
	// differences of neighbours in it.
	chain       []int
	differences *qr
	difference  []float64
	coefficient []float64
	// explained is the length of the newest residual's part that the differences can cancel.
	explained float64
}

// newWindow returns a window that is expected to reach some size, with room for so many points at first.
func newWindow(n, size, reserve int) *window {
	w := &window{
		n:           n,
		size:        size,
		chain:       make([]int, 0, size),
		differences: newQR(n),
		difference:  make([]float64, n),
		coefficient: make([]float64, 0, size),
	}
	w.reserve(reserve)
	return w
}

func (w *window) reserve(more int) {
	points, parts := make([]point, more), vectors(2*more, w.n)
	for i := range points {
		points[i] = point{residual: parts[2*i], image: parts[2*i+1]}
		w.storage = append(w.storage, &points[i])
	}
	w.differences.reserve(max(0, len(w.storage)-1-len(w.differences.q)), w.size)
}

func (w *window) clear() {
	w.points, w.chain, w.differences.cols = w.storage[:0], w.chain[:0], 0
}

// push takes in p as the newest point, and hands back a spare one in exchange.
func (w *window) push(p *point) (spare *point) {
	at := len(w.points)
	if at == len(w.storage) {
		w.reserve(max(1, min(at, w.size-at)))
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

func (w *window) keepNewest(points int) {
	for len(w.points) > points {
		w.dropOldest()
	}
}

// bestWeights returns the weights of the shortest combination of residuals, in dst's storage.
func (w *window) bestWeights(dst []float64) []float64 {
	newest := len(w.points) - 1
	dst = zeros(dst, newest+1)
	dst[newest] = 1
	w.coefficient = w.differences.project(w.coefficient, w.newest().residual)
	w.explained = vector.Norm(w.coefficient)
	for j, c := range w.differences.divide(w.coefficient) {
		dst[w.chain[j]] += c
		dst[w.chain[j+1]] -= c
	}
	return dst
}

func (w *window) newest() *point { return w.points[len(w.points)-1] }

// addLeap adds to x the way from the newest image to Σ α_j image_j. It goes by differences, so a
// fixed point stays exactly where it is however the weights round.
func (w *window) addLeap(x, weights []float64) {
	newest := w.newest().image
	for j, weight := range weights[:len(weights)-1] {
		if weight != 0 {
			w.differences.scratch.AddScaledDifference(x, weight, w.points[j].image, newest)
		}
	}
}

// predict is the length of the mixed residual after a share of the best weights' leap.
func (w *window) predict(share float64) float64 {
	residual := w.newest().residualNorm
	explained := min(w.explained/residual, 1)
	return residual * math.Sqrt(1-share*(2-share)*explained*explained)
}

// moved is the difference of the points whose residuals make column j. The next call overwrites it.
func (w *window) moved(j int, damping float64) []float64 {
	from, to := w.points[w.chain[j]], w.points[w.chain[j+1]]
	vector.Sub(w.difference, to.image, from.image)
	vector.AddScaledDifference(w.difference, -damping, to.residual, from.residual)
	return w.difference
}
