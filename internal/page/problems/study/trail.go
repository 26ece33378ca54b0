package study

// Limits of a trail, so that a long run or a large matrix cannot fill the memory.
const (
	MaxStep    = 5000
	maxEntries = 512
)

// A Trail keeps a run's points for its picture.
type Trail struct{ points [][]float64 }

func (t *Trail) add(x []float64) {
	if len(t.points) <= MaxStep {
		t.points = append(t.points, Thinned(x))
	}
}

// Last is the latest step on the trail, or −1.
func (t *Trail) Last() int { return len(t.points) - 1 }

// UpTo returns the points from the start to step k, or to the last.
func (t *Trail) UpTo(k int) [][]float64 { return t.points[:min(k+1, len(t.points))] }

// Stride is the spacing of the entries that [Thinned] keeps of n.
func Stride(n int) int { return max(1, (n+maxEntries-1)/maxEntries) }

// Thinned copies a point, or evenly spaced entries of a long one.
func Thinned(x []float64) []float64 {
	if x == nil {
		return nil
	}
	stride := Stride(len(x))
	kept := make([]float64, (len(x)+stride-1)/stride)
	for i := range kept {
		kept[i] = x[i*stride]
	}
	return kept
}
