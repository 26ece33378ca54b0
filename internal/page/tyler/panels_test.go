package tyler

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/figure"
)

func content(t *testing.T, fragment, text string) Content {
	t.Helper()
	analysis, values, _ := load(t, fragment, text)
	view := mustView(t, analysis, values)
	lanes, err := analysis.Race(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return Content{Plot: view.Plot, Step: -1, Lanes: lanes, Bound: *view.Values.Bound, Heat: view.Heat}
}

func TestStandaloneIsWellFormedAndKeepsNamesAsText(t *testing.T) {
	for fragment, text := range map[string]string{
		"":                            "<g>&\",${x}\n1,3\n-1,2\n2,-1\n-2,-3\n40,50\n",
		"zoom=1":                      "<g>&\",${x}\n1,3\n-1,2\n2,-1\n-2,-3\n4e250,5e250\n",
		"data=model2&n=40&p=4&zoom=1": "",
	} {
		svg, _ := figure.Print{Dark: true}.File(content(t, fragment, text).Sheet(panelNames()))
		var parsed struct {
			Labels []string `xml:"svg>g>text"`
		}
		if err := xml.Unmarshal([]byte(svg), &parsed); err != nil || strings.Contains(svg, "var(") || strings.Contains(svg, "NaN") {
			t.Fatalf("%s: %v in %s", fragment, err, svg)
		}
		if !slices.Contains(parsed.Labels, "bound") || text != "" && (!slices.Contains(parsed.Labels, "<g>&\" →") || !slices.Contains(parsed.Labels, "↑ ${x}")) {
			t.Errorf("%s: the labels are %q", fragment, parsed.Labels)
		}
	}
}

func TestTiltIsThatOfTheDrawnPoints(t *testing.T) {
	picture, err := content(t, "", "x,y\n1,100.1\n2,199.9\n3,300.2\n4,400.3\n5,499.8\n6,600.1\n").Draw("scatter", 600, 300)
	if err != nil {
		t.Fatal(err)
	}
	along := picture.Points[0].Minus(picture.Points[1])
	want := math.Atan(-along.Y/along.X) * 180 / math.Pi
	if math.Abs(picture.Tilts.Tyler-want) > 0.5 || math.Abs(picture.Tilts.Ordinary-want) > 0.5 {
		t.Errorf("the tilts are %+v, but the points rise at %v degrees", picture.Tilts, want)
	}
}

func TestTheOrdinaryEllipseIsOutOfViewOnlyIfNoneOfItShows(t *testing.T) {
	middle, axis := [2]float64{0.5, 0.5}, Axis{High: 1}
	for spread, hidden := range map[[2]float64]bool{{50, 50}: true, {1000, 0.1}: false, {0.3, 0.3}: false} {
		plot := Plot{
			Axes: [2]Axis{axis, axis}, Radius: 1, Ordinary: Ellipse{Center: [2]float64{0.5 + spread[0]/9, 0.5}, Spread: spread},
			Steps: []Step{{Ellipse: Ellipse{Center: middle, Spread: [2]float64{0.1, 0.1}}}},
		}
		picture, err := Content{Plot: plot}.Draw("scatter", 500, 400)
		if err != nil || !strings.Contains(picture.SVG, "ordinary") || strings.Contains(picture.SVG, "out of view") != hidden {
			t.Errorf("the spreads %v: %v in %s", spread, err, picture.SVG)
		}
	}
}
