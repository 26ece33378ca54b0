package figure

import (
	"math"
	"slices"
	"testing"
)

// valuesOf reads the lines in a style back from a chart, as evaluations and log₁₀ of the residual.
func valuesOf(c Chart, style Style) (values []Point) {
	for _, shape := range c.shapes {
		if shape.style.Ink == style.Ink && shape.kind == polyline {
			for _, p := range shape.points {
				x, y := c.Locate(p)
				values = append(values, Point{x, math.Log10(y)})
			}
		}
	}
	return values
}

func sameValues(a, b []Point) bool {
	return slices.EqualFunc(a, b, func(p, q Point) bool { return p.Minus(q).Length() < 1e-6 })
}

func TestALaneIsDrawnFromEvaluationOneOverGapsAndDownToTheFloor(t *testing.T) {
	c := Convergence{Lanes: []Lane{{"AA(1)", AALine, []float64{1, 100, -1, 1e-3, 0}}}, Floor: 3e-6, Reach: 5}.Draw(New(600, 400))
	if got := valuesOf(c, AALine); !sameValues(got, []Point{{1, 0}, {2, 2}, {4, -3}, {5, -6}}) {
		t.Error(got)
	}
}

func TestTheBoundIsDrawnOnlyIfItPromisesSomething(t *testing.T) {
	for bound, want := range map[float64][]Point{0: nil, 1: nil, 0.1: {{1, 0}, {7, -6}}} {
		c := Convergence{Floor: 3e-6, Reach: 20, Bound: bound}.Draw(New(600, 400))
		named := slices.ContainsFunc(c.labels, func(l placedLabel) bool { return l.Text == "bound" })
		if got := valuesOf(c, TheoryLine); !sameValues(got, want) || named != (want != nil) {
			t.Errorf("the bound %v is drawn as %v, and named: %v", bound, got, named)
		}
	}
}

func TestALaneBeyondTheChartSaysWhereItEnds(t *testing.T) {
	long := slices.Repeat([]float64{0.01}, 80)
	long[1], long[79] = 1e9, 1e12
	lanes := []Lane{{"plain", PlainLine, long}, {"AA(1)", AALine, []float64{1, 1e-5}}, {"empty", AALine, nil}}
	c := Convergence{Lanes: lanes, Floor: 3e-6, Reach: 20}.Draw(New(600, 400))
	var names []string
	for _, label := range c.labels {
		if label.Ink == Plain || label.Ink == AA {
			names = append(names, label.Text)
		}
	}
	if !slices.Equal(names, []string{"plain, to 80 →", "AA(1)"}) || c.Y.High != 1e4 {
		t.Errorf("names %q, on an axis up to %v", names, c.Y.High)
	}
}

func TestALaneIsNamedWhereItLeavesTheTop(t *testing.T) {
	doubling := make([]float64, 100)
	for k := range doubling {
		doubling[k] = math.Pow(2, float64(k))
	}
	c := Convergence{Lanes: []Lane{{"AA(1)", AALine, doubling}}, Floor: 3e-6, Reach: 100}.Draw(New(600, 400))
	exit := c.Place(1+math.Log2(1e4), 1e4)
	if !slices.ContainsFunc(c.labels, func(l placedLabel) bool { return l.Text == "AA(1)" && l.box.Clamp(exit).Minus(exit).Length() < 15 }) {
		t.Errorf("the line leaves at %v, and the labels are %v", exit, c.labels)
	}
}
