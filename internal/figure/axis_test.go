package figure

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestTicksAreRoundAndInOrder(t *testing.T) {
	for _, c := range []struct {
		axis  Axis
		count float64
		want  string
	}{
		{Axis{High: 1}, 5, "0 0.2 0.4 0.6 0.8 1"},
		{Axis{Low: -0.7, High: 0.3}, 3, "−0.5 0"},
		{Axis{Low: 0.1, High: 0.3}, 2.5, "0.1 0.2 0.3"},
		{Axis{High: 2, Whole: true}, 10, "0 1 2"},
		{Axis{High: 100}, 0, "0 50 100"},
		{Axis{High: 4e6}, 2.5, "0 2e6 4e6"},
		{Axis{Low: 1, High: 35, Log: true}, 3, "1 10"},
		{Axis{Low: 1, High: 35, Log: true}, 8, "1 2 5 10 20"},
		{Axis{Low: 1.5, High: 14, Log: true}, 2.5, "2 5 10"},
		{Axis{Low: 2, High: 6, Log: true}, 4, "2 3 4 5 6"},
		{Axis{Low: 1e-13, High: 1e3, Log: true}, 4, "10^{−12} 10^{−8} 10^{−4} 1"},
		{Axis{High: 1, Ticks: []Tick{{0.3, "here"}}}, 5, "here"},
	} {
		var texts []string
		for _, tick := range c.axis.ticks(c.count) {
			texts = append(texts, tick.Text)
		}
		if got := strings.Join(texts, " "); got != c.want {
			t.Errorf("%+v in %g: %s, want %s", c.axis, c.count, got, c.want)
		}
	}
}

func TestShareAndValueAreInverses(t *testing.T) {
	for middle, axis := range map[float64]Axis{3: {Low: 1, High: 5}, 10: {Low: 0.1, High: 1000, Log: true}} {
		if share, value := axis.Share(middle), axis.Value(0.5); math.Abs(share-0.5) > 1e-12 || math.Abs(value-middle) > 1e-12 {
			t.Errorf("%+v: share %g, value %g", axis, share, value)
		}
	}
	if share := (Axis{Low: 1, High: 10, Log: true}).Share(-1); share != -1e6 {
		t.Errorf("a value off a log axis has the share %g", share)
	}
}

func TestEvenAShortAxisHasTwoTicks(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		low := rng.NormFloat64()
		if axis := (Axis{Low: low, High: low + 60*rng.Float64()}); len(axis.ticks(1)) < 2 {
			t.Fatalf("%+v has the ticks %v", axis, axis.ticks(1))
		}
	}
}
