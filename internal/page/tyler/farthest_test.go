package tyler

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/andersonlab/andersonlab/internal/table"
	"github.com/andersonlab/andersonlab/tme"
)

func TestFarthestAndDrawnRowsAreThoseOfAFullSort(t *testing.T) {
	const n = 20_000
	random := rand.New(rand.NewPCG(1, 2))
	distances, order := make([]float64, n), make([]int, n)
	for i := range distances {
		distances[i], order[i] = float64(random.IntN(500)), i // with many ties
	}
	distances[7] = math.Inf(1)
	a := &Analysis{data: Data{rows: make([]table.Row, n)}, result: &tme.Result{Distances: distances}}
	slices.SortStableFunc(order, func(i, j int) int { return int(min(distances[j], 1e3) - min(distances[i], 1e3)) })
	for _, count := range []int{0, 1, 20, 2000, n, n + 1} {
		if !slices.Equal(a.farthest(count), order[:min(count, n)]) {
			t.Errorf("the farthest %d rows differ", count)
		}
	}

	at := func(i int) [2]float64 { return [2]float64{float64(i%10) / 10, float64(i%7) / 7} }
	for _, cutoff := range []float64{math.Inf(1), 490, 300} {
		var want []int
		flagged, taken := 0, map[[2]int]bool{}
		for _, i := range order {
			spot := [2]int{i % 70, 0}
			if distances[i] > cutoff {
				flagged, spot[1] = flagged+1, 1
			}
			if distances[i] > cutoff && flagged <= mostCrosses {
				want = append(want, i)
			} else if !taken[spot] {
				want, taken[spot] = append(want, i), true
			}
		}
		if !slices.Equal(a.drawnRows(cutoff, flagged, at), want) {
			t.Errorf("with %d rows flagged, the rows drawn differ", flagged)
		}
	}
}
