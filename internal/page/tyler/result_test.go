package tyler

import (
	"encoding/json"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/settings"
)

func load(t *testing.T, fragment, content string) (*Analysis, settings.Values, Preview) {
	t.Helper()
	values, problems := Settings.Parse(fragment)
	var preview Preview
	data, center, err := Load(values, []byte(content), func(p Preview) { preview = p })
	if err != nil || len(problems) > 0 {
		t.Fatal(err, problems)
	}
	a, err := Analyze(t.Context(), data, center, func(int, float64) {})
	if err != nil {
		t.Fatal(err)
	}
	return a, values, preview
}

func mustView(t *testing.T, a *Analysis, values settings.Values) Result {
	t.Helper()
	view, err := a.Result(values)
	if err == nil {
		_, err = json.Marshal(view) // which refuses NaN and infinity
	}
	if err != nil {
		t.Fatal(err)
	}
	return view
}

func TestModelsDefaultToThePapersSizeAndCentre(t *testing.T) {
	a, values, _ := load(t, "data=model1", "")
	view := mustView(t, a, values)
	if view.Values.N != 110 || view.Values.P != 100 || view.Centering != "none" || !strings.Contains(view.Cautions[0], "only 110 rows") {
		t.Errorf("got %+v about %s, with %q", view.Values, view.Centering, view.Cautions)
	}
}

func TestPreviewShowsTheNumbersAsRead(t *testing.T) {
	_, _, preview := load(t, "columns=2,4&decimal=comma", "k;a;b;c\np;1.200;9;2,5\nq;NA;9;1\nr;7;9;-4\ns;-90;9;8\nt;300;9;1\n")
	if got := strings.Join(preview.Rows[0].Cells, " "); got != "2 p 1200 9 2.5" || !preview.Rows[1].LeftOut || preview.Columns[2].Chosen {
		t.Errorf("got %+v", preview)
	}
}

func TestAMovedPointPullsOnlyTheOrdinaryEllipse(t *testing.T) {
	a, values, _ := load(t, "x=2&y=1", sampleText(t, "stars"))
	var plots []Plot
	for _, far := range []float64{2, 5} {
		moved, err := a.Move(t.Context(), values, 0, [2]float64{far, far})
		if err != nil {
			t.Fatal(err)
		}
		plot := mustView(t, moved, values).Plot
		if mark := plot.Marks[0]; mark.Index != 0 || math.Abs(mark.At[0]-far)+math.Abs(mark.At[1]-far) > 1e-9 || moved.Unmoved() != a {
			t.Errorf("moved to %v, the farthest mark is %+v", far, mark)
		}
		plots = append(plots, plot)
	}
	robust := func(p Plot) float64 { return p.Steps[len(p.Steps)-1].Ellipse.Spread[0] }
	if math.Abs(robust(plots[1])/robust(plots[0])-1) > 0.01 || plots[1].Ordinary.Spread[0] < 2*plots[0].Ordinary.Spread[0] {
		t.Errorf("Tyler's spread went from %v to %v, and the ordinary from %v to %v",
			robust(plots[0]), robust(plots[1]), plots[0].Ordinary.Spread[0], plots[1].Ordinary.Spread[0])
	}
}

func TestPlotIgnoresUnits(t *testing.T) {
	var want Plot
	for _, unit := range []string{"", "e-290", "e290"} {
		_, rows, _ := strings.Cut(sampleText(t, "stars"), "\n")
		a, values, _ := load(t, "", strings.NewReplacer(",", unit+",", "\n", unit+"\n").Replace(rows))
		got := mustView(t, a, values).Plot
		if unit == "" {
			want = got
		}
		if math.Abs(got.Ordinary.Spread[1]-want.Ordinary.Spread[1])+math.Abs(got.Marks[0].At[0]-want.Marks[0].At[0]) > 1e-9 {
			t.Errorf("in units of 1%s, got %+v, want %+v", unit, got.Ordinary, want.Ordinary)
		}
	}
}

func TestThinningKeepsTheFarthestRowAndSaysSo(t *testing.T) {
	a, values, _ := load(t, "data=model1&n=20000&p=2", "")
	view := mustView(t, a, values)
	marks := view.Plot.Marks
	if len(marks) > 5000 || marks[0].Index != a.farthest(1)[0] ||
		!slices.ContainsFunc(view.Cautions, func(c string) bool { return strings.Contains(c, strconv.Itoa(len(marks))) }) {
		t.Errorf("%d marks, the first %+v, with %q", len(marks), marks[0], view.Cautions)
	}
	if share := float64(view.Values.Flagged) / 20000; math.Abs(share-0.025) > 0.005 {
		t.Errorf("%v of normal rows are flagged", share)
	}
}
