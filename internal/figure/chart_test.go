package figure

import (
	"math"
	"slices"
	"strconv"
	"testing"
)

func labelled(s *Scene, text string) (boxes []Box) {
	for _, label := range s.labels {
		if label.Text == text {
			boxes = append(boxes, label.box)
		}
	}
	return boxes
}

func shapesIn(s *Scene, ink Ink, kind kind) []shape {
	return slices.DeleteFunc(slices.Clone(s.shapes), func(sh shape) bool { return sh.style.Ink != ink || sh.kind != kind })
}

func TestAChartLabelsValuesWhereItPlacesThem(t *testing.T) {
	s := New(400, 200)
	c := NewChart(s, s.Box, Axis{High: 50, Name: Quiet("across")}, Axis{Low: 1, High: 3, Name: Quiet("up")})
	at := c.Place(30, 2)
	if x, y := labelled(s, "30"), labelled(s, "2"); len(x) != 1 || len(y) != 1 || x[0].Center().Minus(at).X != 0 || y[0].Center().Minus(at).Y != 0 {
		t.Errorf("%v has the ticks %v and %v", at, x, y)
	}
	if len(labelled(s, "across")) != 1 || len(labelled(s, "up")) != 1 || len(labelled(s, "50")) != 1 || len(labelled(s, "3")) != 1 {
		t.Errorf("a name or a tick is missing from %v", s.labels)
	}
	if x, y := c.Locate(Point{at.X, -50}); math.Abs(x-30) > 1e-9 || y != 3 {
		t.Errorf("a pixel above the plot is at %g, %g", x, y)
	}
}

func TestACurveStaysInThePlotAndStepsOverNaN(t *testing.T) {
	s := New(400, 200)
	c := NewChart(s, s.Box, Axis{High: 3}, Axis{High: 1})
	line := c.Curve(AALine, 4, func(i int) (x, y float64) { return float64(i), []float64{0, math.NaN(), 0.5, 9}[i] })
	drawn := shapesIn(s, AA, polyline)
	if len(line) != 3 || len(drawn) != 1 || s.Clip != s.Box {
		t.Fatalf("line %v, drawn as %v, with the clip left at %v", line, drawn, s.Clip)
	}
	if end := drawn[0].points[2]; !c.Plot.Inset(-2).Contains(end) {
		t.Errorf("%v is outside %v", end, c.Plot)
	}
}

func TestCrowdedTicksAreThinnedEvenly(t *testing.T) {
	for width := 30.0; width < 300; width += 7 {
		c := Chart{Plot: Box{Width: width}, X: Axis{High: 2500}}
		ticks := c.columns()
		for i := 1; i < len(ticks); i++ {
			gap := width*c.X.Share(ticks[1].Value) - (Quiet(ticks[i].Text).Width()+Quiet(ticks[i-1].Text).Width())/2
			if gap < 11.99 || ticks[i].Value != float64(i)*ticks[1].Value {
				t.Errorf("in %g pixels: %v", width, ticks)
			}
		}
	}
}

func TestEveryFacetHasItsNameTheBoundAndTheSameClearTicks(t *testing.T) {
	for _, names := range [][]string{{"AA(2)", "restarted AA(2)", "full memory"}, {"plain", "AA(1)", "AA(2)", "AA(3)"}} {
		for width := 280.0; width < 1000; width += 13 {
			f := Facets{X: Axis{High: 205, Whole: true, Name: Quiet("step ${k}")}, Y: Axis{Low: 0.1, High: 0.9}, Bound: Tick{0.5, "bound"}}
			for _, name := range names {
				f.Facets = append(f.Facets, Facet{name, AA, [][]Point{{{0, 0.2}, {200, 0.8}}}})
			}
			s := New(width, 280+math.Mod(width, 7))
			f.Draw(s)
			counts, last := map[string]int{}, Box{}
			for _, label := range s.labels {
				counts[label.Text]++
				if _, err := strconv.Atoi(label.Text); err == nil {
					if label.box.Y == last.Y && label.box.X-last.Right() < 12 {
						t.Errorf("in %g pixels, %s runs into the tick before", width, label.Text)
					}
					last = label.box
				}
			}
			if counts["0"] != len(names) || counts["100"]%len(names) != 0 || counts["200"]%len(names) != 0 || counts["step ${k}"] != 1 ||
				counts["bound"] != 1 || counts[names[1]]+counts["restarted"] != 1 || counts[names[2]]+counts["memory"] != 1 {
				t.Errorf("in %g pixels: %v", width, counts)
			}
			if lines, bounds := len(shapesIn(s, AA, polyline)), len(shapesIn(s, Theory, polyline)); lines != len(names) || bounds != len(names)+1 {
				t.Errorf("in %g pixels: %d lines, and %d for the bound and its key", width, lines, bounds)
			}
		}
	}
}

func TestSpreadInterpolatesQuartiles(t *testing.T) {
	if got := SpreadOf([]float64{10, 1, 4, 2}); got != (Spread{1, 1.75, 3, 5.5, 10}) {
		t.Errorf("%+v", got)
	}
}

func TestAMediansLabelStandsOverTheMedian(t *testing.T) {
	s := New(400, 200)
	BoxPlot{Rows: []BoxRow{{Name: "few", Ink: AA, Values: []float64{90, 400, 100}, Median: "median"}}}.Draw(s)
	label, tick := labelled(s, "median"), labelled(s, "100")
	if len(label) != 1 || len(tick) != 1 || math.Abs(label[0].Center().X-tick[0].Center().X) > 1e-9 {
		t.Errorf("the label is at %v, and its value at %v", label, tick)
	}
}

func TestFewValuesArePointsAndMoreAreABox(t *testing.T) {
	plot := BoxPlot{Reference: "theirs", Rows: []BoxRow{
		{Name: "few", Ink: Plain, Values: []float64{1, 2, 3, 4}, Median: "2.5", Reference: [3]float64{1, 2, 3}},
		{Name: "more", Ink: AA, Values: []float64{1, 2, 3, 4, 5}, Median: "3", Reference: [3]float64{1, 2, 3}},
		{Name: "none", Ink: Theory, Median: "nothing"},
	}}
	s := New(400, 200)
	plot.Draw(s)
	if len(shapesIn(s, Plain, ellipse)) != 4 || len(shapesIn(s, Plain, strip)) != 0 || len(shapesIn(s, AA, ellipse)) != 0 || len(shapesIn(s, AA, strip)) != 1 {
		t.Errorf("shapes %v", s.shapes)
	}
	if len(labelled(s, "theirs")) != 1 || len(labelled(s, "none")) != 1 || len(labelled(s, "nothing")) != 0 {
		t.Errorf("labels %v", s.labels)
	}
	low := New(400, 90)
	if plot.Draw(low); len(labelled(low, "few: 2.5")) != 1 {
		t.Errorf("a low plot has the labels %v", low.labels)
	}
}

func TestABoxPlotTurnsLogarithmicForAWideRange(t *testing.T) {
	for greatest, log := range map[float64]bool{500: false, 3500: true} {
		x := BoxPlot{Rows: []BoxRow{{Values: []float64{20}}, {Reference: [3]float64{400, 450, greatest}}, {}}}.axis()
		if x.Log != log || !(x.Low < 20 && x.High > greatest) {
			t.Errorf("up to %g: %+v", greatest, x)
		}
	}
}

func TestANamedAxisHasATickAtItsRoundTop(t *testing.T) {
	s := New(400, 220)
	NewChart(s, s.Box, Axis{High: 1}, Axis{High: 75, Name: Quiet("temperature")})
	texts := map[string]bool{}
	for _, label := range s.labels {
		texts[label.Text] = true
	}
	if !texts["60"] || !texts["75"] {
		t.Errorf("the labels are %v", texts)
	}
}
