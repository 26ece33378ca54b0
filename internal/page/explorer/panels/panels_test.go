package panels

import (
	"math"
	"testing"
)

func TestTheMapsBandsEndAtTheirLevels(t *testing.T) {
	for level, want := range gainLevels {
		for _, band := range gainBands()[level] {
			for i := 0; i < len(band); i += 2 {
				start, end := band[i], band[i+1]
				reachesEdge := end.Max-end.Min < 1e-3*end.Norm() && Gain(end) < want
				resolved := end.Norm() < 0.99 // beyond that the band is thinner than a pixel
				if start.Min != -start.Max || math.Abs(Gain(start)-1) > 1e-9 || resolved && !reachesEdge && math.Abs(Gain(end)/want-1) > 0.01 {
					t.Errorf("level %g: the rung from %v to %v ends at gain %g", want, start, end, Gain(end))
				}
			}
		}
	}
}

func TestArrangeKeepsThePanelsThatCanBeRead(t *testing.T) {
	names := []string{"lemma", "iterates", "sines", "residuals"}
	for _, c := range []struct {
		width, height  float64
		shown, columns int
	}{{740, 350, 4, 2}, {1900, 950, 4, 2}, {300, 900, 4, 1}, {1200, 220, 4, 4}, {500, 150, 2, 2}, {300, 250, 1, 1}, {0, 0, 1, 1}} {
		if a := Arrange(names, 8, c.width, c.height); a.Cells != c.shown || a.Columns != c.columns {
			t.Errorf("%+v: %+v", c, a)
		}
	}
	for width := 300.0; width < 2000; width += 50 {
		if height := NaturalHeight(names, width); Arrange(names, 8, width, height).Cells != len(names) {
			t.Errorf("at width %g, the natural height %g needs tabs", width, height)
		}
	}
}
