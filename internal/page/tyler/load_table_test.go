package tyler

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/settings"
)

func loadWithChanges(t *testing.T, text string, changes settings.Changes) (Data, Center, Preview) {
	t.Helper()
	values, _ := Settings.Parse("")
	if problems := values.Apply(changes); len(problems) > 0 {
		t.Fatal(problems)
	}
	var preview Preview
	data, center, err := Load(values, []byte(text), func(p Preview) { preview = p })
	if err != nil {
		t.Fatal(err)
	}
	return data, center, preview
}

func TestAnOfferedCodeBecomesMissing(t *testing.T) {
	const text = "a,b,c\n1.5,2,7\n-999,3,7\n2,9,7\n4,1,7\n3,5,7\n"
	_, _, preview := loadWithChanges(t, text, nil)
	if len(preview.Notes) != 2 || preview.Notes[1].Remedy == nil || preview.Columns[2].Reason != "is 7 in every row" {
		t.Fatalf("got %+v", preview)
	}
	data, _, preview := loadWithChanges(t, text, preview.Notes[0].Remedy.Changes)
	if len(data.rows) != 4 || preview.Rows[1].Reason != "a missing value in column “a”" {
		t.Errorf("got %+v", preview)
	}
}

func TestASkewedColumnIsOfferedItsLogarithm(t *testing.T) {
	text := "name,even,skewed\n"
	for i := range 41 {
		text += fmt.Sprintf("k,%d,%g\n", 50+i*7%41, math.Exp(float64(i)/8))
	}
	data, _, _ := loadWithChanges(t, text, nil)
	offers := data.LogOffers()
	if len(offers) != 1 || offers[0].Remedy.Changes["log"] != "3" {
		t.Fatalf("got %+v", offers)
	}
	data, _, _ = loadWithChanges(t, text, offers[0].Remedy.Changes)
	if data.names[1] != "log(skewed)" || math.Abs(data.points.At(16, 1)-2) > 1e-12 || data.LogOffers() != nil {
		t.Errorf("got %q, with %v in row 17", data.names, data.points.At(16, 1))
	}
}

func TestLocalExportsLineUpWithTheTable(t *testing.T) {
	data, center, _ := loadWithChanges(t, "Title\nk;x;y\n\"a\nb\";1,5;2\nc;7;3\n\nd;NA;1\ne;2;9\nf;4;1\ng;3;6\nTotal;17,5;22\n", settings.Changes{"center": "median"})
	analysis, err := Analyze(t.Context(), data, center, nil)
	if err != nil {
		t.Fatal(err)
	}
	var rows, shape strings.Builder
	if err := analysis.WriteAlignedCSV(&rows, DefaultQuantile); err != nil {
		t.Fatal(err)
	}
	var got []string
	for line := range strings.Lines(strings.TrimPrefix(rows.String(), "\ufeff")) {
		cells := strings.Split(line, ";")
		got = append(got, fmt.Sprint(cells[0], " ", strings.Contains(cells[1], ",")))
	}
	if want := []string{"line false", "3 true", "5 true", "6 false", "7 false", "8 true", "9 true", "10 true", "11 false"}; !slices.Equal(got, want) {
		t.Errorf("the lines and whether they have distances are %q in\n%s", got, &rows)
	}
	if err := analysis.WriteLocalShapeCSV(&shape); err != nil || !strings.HasPrefix(shape.String(), ";x;y\nx;") || strings.Contains(shape.String(), ".") {
		t.Errorf("got %v and\n%s", err, &shape)
	}
}

func TestAColumnThatIsLeftOutIsNotSaidToForbidAnEstimateThatExists(t *testing.T) {
	for _, c := range []struct {
		fragment, reason string
		last             func(i int, c float64) float64
	}{
		{"center=none", "follows exactly from “c”, and so adds no information", func(_ int, c float64) float64 { return 32 + 1.8*c }},
	} {
		text := "a,b,c,last\n"
		for i := range 60 {
			x := float64(i * i)
			text += fmt.Sprintf("%v,%v,%v,%v\n", math.Sin(x), math.Cos(2*x), math.Sin(3*x+1), c.last(i, math.Sin(3*x+1)))
		}
		load(t, c.fragment+"&columns=1,2,3,4", text) // which fails unless there is an estimate
		if _, _, preview := load(t, c.fragment, text); preview.Columns[3].Reason != c.reason {
			t.Errorf("%s: %q", c.fragment, preview.Columns[3].Reason)
		}
	}
}

func TestAColumnThatOnlySomeEstimatorsTakeIsNamedUnderEach(t *testing.T) {
	text := "a,b,c,flag\n"
	for i := range 60 {
		x := float64(i * i)
		text += fmt.Sprintf("%v,%v,%v,%v\n", math.Sin(x), math.Cos(2*x), math.Sin(3*x+1), max(0, i%20-18))
	}
	for fragment, want := range map[string]string{
		"": "Left out column “flag”", "center=median": "Left out column “flag”",
		"shrink=auto": "in use because of the shrinkage", "center=mean": "in use because of the centre",
	} {
		_, _, preview := load(t, fragment, text)
		if !slices.ContainsFunc(preview.Notes, func(o message.Message) bool { return o.Remedy != nil && strings.Contains(o.Text, want) }) || preview.Columns[3].Chosen != strings.HasPrefix(want, "in use") {
			t.Errorf("%q: %+v", fragment, preview.Notes)
		}
	}
}

func TestRowsOffAnExactRelationAreFlagged(t *testing.T) {
	text := "a,b,sum\n"
	for i := range 60 {
		a, b := i*i%47, i*i*i%31
		text += fmt.Sprintf("%d,%d,%d\n", a, b, a+b+max(0, i%25-23))
	}
	report := analyze(t, text).fullReport(DefaultQuantile)
	if !strings.Contains(strings.Join(report.Notes, " "), "exact relation in all but 2 rows (lines 26, 51)") || !report.Rows[24].Outlier || !report.Rows[49].Outlier {
		t.Errorf("%q", report.Notes)
	}
}
