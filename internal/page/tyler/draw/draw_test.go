package draw

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/tyler"
	"github.com/andersonlab/andersonlab/internal/settings"
)

func content(t *testing.T, fragment, text string) Content {
	t.Helper()
	values, _ := settings.Tyler.Parse(fragment)
	data, center, err := tyler.Load(values, []byte(text), func(tyler.Preview) {})
	if err != nil {
		t.Fatal(err)
	}
	analysis, err := tyler.Analyze(t.Context(), data, center, func(int, float64) {})
	if err != nil {
		t.Fatal(err)
	}
	view, err := analysis.View(values)
	if err != nil {
		t.Fatal(err)
	}
	lanes, err := analysis.Race(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return Content{Plot: view.Plot, Step: -1, Lanes: lanes, Bound: view.Values.Bound, Heat: view.Heat}
}

func TestStandaloneIsWellFormedAndKeepsNamesAsText(t *testing.T) {
	for fragment, text := range map[string]string{
		"":                            "<g>&\",${x}\n1,3\n-1,2\n2,-1\n-2,-3\n40,50\n",
		"zoom=1":                      "<g>&\",${x}\n1,3\n-1,2\n2,-1\n-2,-3\n4e250,5e250\n",
		"data=model2&n=40&p=4&zoom=1": "",
	} {
		svg, err := Standalone([]string{"scatter", "race", "shape"}, content(t, fragment, text), figure.Dark)
		if err != nil {
			t.Fatal(err)
		}
		var parsed struct {
			Labels []string `xml:"g>g>text"`
		}
		if err := xml.Unmarshal([]byte(svg), &parsed); err != nil || strings.Contains(svg, "var(") || strings.Contains(svg, "NaN") {
			t.Fatalf("%s: %v in %s", fragment, err, svg)
		}
		if !slices.Contains(parsed.Labels, "bound") || text != "" && !slices.Contains(parsed.Labels, "<g>&\" →") {
			t.Errorf("%s: the labels are %q", fragment, parsed.Labels)
		}
	}
}

func TestTiltIsThatOfTheDrawnPoints(t *testing.T) {
	picture, err := Panel("scatter", content(t, "", "x,y\n1,100.1\n2,199.9\n3,300.2\n4,400.3\n5,499.8\n6,600.1\n"), 600, 300)
	if err != nil {
		t.Fatal(err)
	}
	along := picture.Points[0].Minus(picture.Points[1])
	want := math.Atan(-along.Y/along.X) * 180 / math.Pi
	if math.Abs(picture.Tilts.Tyler-want) > 0.5 || math.Abs(picture.Tilts.Ordinary-want) > 0.5 {
		t.Errorf("the tilts are %+v, but the points rise at %v degrees", picture.Tilts, want)
	}
}

func TestTicksAreRound(t *testing.T) {
	var texts []string
	for _, value := range ticks(-0.33, 0.41, 4) {
		texts = append(texts, tickText(value))
	}
	if want := []string{"−0.2", "0", "0.2", "0.4"}; !slices.Equal(texts, want) {
		t.Errorf("got %q, want %q", texts, want)
	}
}
