package tyler

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/iterate"
)

// normalData draws independent normal columns, and adds a shift to each cell of the first rows.
func normalData(t testing.TB, n, p, shifted int, shift float64) Data {
	t.Helper()
	data, err := FromModel(1, n, p, 1)
	if err != nil {
		t.Fatal(err)
	}
	random := rand.New(rand.NewPCG(uint64(n), uint64(p)))
	data.points.Apply(func(i, _ int, _ float64) float64 {
		if i < shifted {
			return random.NormFloat64() + shift
		}
		return random.NormFloat64()
	}, data.points)
	return data
}

func viewOf(t *testing.T, data Data) Result {
	t.Helper()
	a, err := Analyze(t.Context(), data, Center{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return mustView(t, a, read(""))
}

func TestTheOtherEstimatorsRaceWithoutABound(t *testing.T) {
	for _, fragment := range []string{"center=joint", "shrink=0.2", "shrink=auto"} {
		a, values, _ := load(t, fragment, sampleText(t, "bushfire"))
		if view := mustView(t, a, values); view.Values.Bound != nil || view.Explorer != "" || view.SpectrumPending {
			t.Errorf("%s has the theory %+v, %q", fragment, view.Values, view.Explorer)
		}
		lanes, err := a.Race(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		unfinished := slices.ContainsFunc(lanes, func(lane Lane) bool { return lane.Outcome != iterate.Converged })
		if unfinished || len(lanes[3].Relative) >= len(lanes[0].Relative) {
			t.Errorf("%s: %v", fragment, lanes)
		}
	}
}

func TestWideDataGetsDistancesButNoFlags(t *testing.T) {
	a, values, _ := load(t, "data=model1&n=12&p=30&shrink=auto", "")
	mustView(t, a, values)
	report := a.fullReport(0.5)
	if report.Flagged != 0 || report.Cutoff != nil || !(report.Shrink > 0) || !(report.Rows[0].Distance > 0) {
		t.Errorf("got %+v", report)
	}
	if _, err := Analyze(t.Context(), a.data, Center{}, nil); err == nil || !strings.Contains(err.Error(), "Shrinkage") {
		t.Errorf("without shrinkage, got %v", err)
	}
}

func TestOnlyAGroupNearTheLimitIsWarnedOf(t *testing.T) {
	for _, c := range []struct {
		n, p, shifted int
		shift         float64
		warned        bool
	}{
		{600, 30, 24, 3, true}, {600, 30, 24, 10, true}, {600, 30, 24, 1000, true},
		{600, 30, 5, 10, false}, {600, 30, 0, 0, false}, {110, 100, 0, 0, false}, {60, 30, 0, 0, false}, {30, 10, 0, 0, false}, {50, 2, 0, 0, false},
	} {
		notes := strings.Join(viewOf(t, normalData(t, c.n, c.p, c.shifted, c.shift)).Cautions, " ")
		if strings.Contains(notes, fmt.Sprint("1/", c.p)) != c.warned {
			t.Errorf("%+v has the notes %q", c, notes)
		}
	}
}

func TestFlagsAreInExcessOnlyInUncleanData(t *testing.T) {
	if excess := func(shifted int) bool {
		a, err := Analyze(t.Context(), normalData(t, 500, 3, shifted, 10), Center{}, nil)
		return err == nil && a.Summary(DefaultQuantile).flagsExcess()
	}; excess(0) || !excess(80) {
		t.Error("wrong verdict")
	}
}

func TestEveryFlaggedRowInACrowdHasItsCross(t *testing.T) {
	view := viewOf(t, normalData(t, 5000, 5, 0, 0))
	if crosses := slices.DeleteFunc(view.Plot.Marks, func(m Mark) bool { return !m.Outlier }); len(crosses) != view.Values.Flagged {
		t.Errorf("%d crosses for %d flagged rows", len(crosses), view.Values.Flagged)
	}
}

func TestAColumnsNameSurvivesInTheSVG(t *testing.T) {
	data := normalData(t, 50, 2, 0, 0)
	data.names[0] = "a_{b}\uffff"
	view := viewOf(t, data)
	for _, panel := range []string{"scatter", "shape"} {
		picture, err := Content{Plot: view.Plot, Heat: view.Heat}.Draw(panel, 600, 400)
		if err != nil || !strings.Contains(picture.SVG, "a_{b}\ufffd") {
			t.Errorf("the name is not in the %s panel (%v)", panel, err)
		}
	}
}
