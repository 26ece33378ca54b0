package study

import "slices"

// Limits of a trail, so that a long run or a large matrix cannot fill the memory.
const (
	MaxStep    = 5000
	maxEntries = 512
)

// A Trail keeps a run's points for its picture.
type Trail struct {
	points [][]float64
	images []float64 // of the points, if the map has one variable
	room   []float64 // holds the latest points, since a browser is slow to allocate each one
}

func (t *Trail) add(x, qx []float64) {
	if len(t.points) > MaxStep {
		return
	}
	if cap(t.room)-len(t.room) < maxEntries {
		t.room = make([]float64, 0, 8*maxEntries)
	}
	from := len(t.room)
	t.room = appendThinned(t.room, x)
	if t.points = append(t.points, slices.Clip(t.room[from:])); len(x) == 1 {
		t.images = append(t.images, qx[0])
	}
}

// Image is q(x_k), for a map of one variable.
func (t *Trail) Image(k int) float64 { return t.images[k] }

// Last is the latest step on the trail, or −1.
func (t *Trail) Last() int { return len(t.points) - 1 }

// UpTo returns the points from the start to step k, or to the last.
func (t *Trail) UpTo(k int) [][]float64 { return t.points[:min(k+1, len(t.points))] }

// Stride is the spacing of the entries that [Thinned] keeps of n.
func Stride(n int) int { return max(1, (n+maxEntries-1)/maxEntries) }

// Thinned copies a point, or evenly spaced entries of a long one.
func Thinned(x []float64) []float64 { return appendThinned(nil, x) }

func appendThinned(kept, x []float64) []float64 {
	stride := Stride(len(x))
	if stride == 1 {
		return append(kept, x...)
	}
	for i := 0; i < len(x); i += stride {
		kept = append(kept, x[i])
	}
	return kept
}
