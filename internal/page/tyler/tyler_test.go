package tyler

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/charset/codepages"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/table"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/stat"
)

func sampleText(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile("../../../web/samples/" + name + ".csv")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func analyze(t *testing.T, text string) *Analysis {
	t.Helper()
	data, _, _ := loadWithChanges(t, text, nil)
	a, err := Analyze(t.Context(), data, Center{}, func(int, float64) {})
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestFlagsFindTheKnownOutliers(t *testing.T) {
	// Hawkins, Bradu and Kass planted their first 14 rows; Rousseeuw and Leroy name the four giants.
	for name, known := range map[string][]int{"hbk": {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14}, "stars": {11, 20, 30, 34}} {
		a := analyze(t, sampleText(t, name))
		report := a.fullReport(DefaultQuantile)
		for _, i := range a.farthest(len(known)) {
			if row := report.Rows[i]; !row.Outlier || !slices.Contains(known, row.Row) {
				t.Errorf("%s: %+v is among the farthest", name, row)
			}
		}
	}
}

func TestEveryRowIsExportedOnce(t *testing.T) {
	report := analyze(t, "k,x,y\na,0,0\nb,NA,1\nc,1,3\nd,-1,2\ne,2,-1\nf,-2,-3\ng,oops,1\n").fullReport(DefaultQuantile)
	var out bytes.Buffer
	if err := report.WriteRowsCSV(&out); err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(&out).ReadAll()
	if err != nil || len(records) != 8 || report.N != 4 || len(report.Rows) != 4 {
		t.Fatalf("%d rows used; exported %q, %v", report.N, records, err)
	}
	for i, reason := range []string{"on the centre", "missing", "", "", "", "", "“oops”"} {
		record := records[i+1]
		if record[2] != string(rune('a'+i)) || !strings.Contains(record[5], reason) || (record[3] == "") != (reason != "") {
			t.Errorf("row %d is %q", i+1, record)
		}
	}
}

func TestNamesCannotBecomeFormulas(t *testing.T) {
	report := analyze(t, "k,=1+1,@x\n+cmd,1,3\n-2+a,-1,2\n\"a;=b\",2,-1\n\"\t=c\",-2,-3\n").fullReport(DefaultQuantile)
	var out bytes.Buffer
	if report.WriteShapeCSV(&out) != nil || report.WriteRowsCSV(&out) != nil {
		t.Fatal("cannot export")
	}
	for _, want := range []string{",'=1+1,'@x\n'=1+1,", ",'+cmd,", ",'-2+a,", ",a;'=b,", ",'=c,"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("%q is not in\n%s", want, &out)
		}
	}
}

func TestExportedShapeReadsBackExactly(t *testing.T) {
	summary := analyze(t, sampleText(t, "wdbc")).Summary(DefaultQuantile)
	var out bytes.Buffer
	if err := summary.WriteShapeCSV(&out); err != nil {
		t.Fatal(err)
	}
	read, err := table.Read(out.Bytes(), table.Format{}, codepages.All)
	if err != nil {
		t.Fatal(err)
	}
	if s, err := read.Select(read.Numeric(), nil); err != nil || !slices.Equal(s.Values, slices.Concat(summary.Shape...)) {
		t.Errorf("the matrix changed: %v", err)
	}
}

func TestExtremeOutlierStillGivesJSON(t *testing.T) {
	const text = "x,y\n1e-200,3e-200\n-1e-200,2e-200\n2e-200,-1e-200\n-2e-200,-3e-200\n1e200,2e200\n"
	report := analyze(t, text).fullReport(DefaultQuantile)
	if _, err := json.Marshal(report); err != nil || !report.Rows[4].Outlier {
		t.Errorf("%v, %+v", err, report.Rows)
	}
}

func TestOrdinaryEllipseIsTheSampleCovariance(t *testing.T) {
	pl := analyze(t, sampleText(t, "iris")).columnPlane(2, 1)
	e, x, y := pl.ordinary, pl.coordinates[0], pl.coordinates[1]
	got := []float64{e.Center[0], e.Spread[1], e.Correlation}
	want := []float64{stat.Mean(x, nil), stat.StdDev(y, nil), stat.Correlation(x, y, nil)}
	if !slices.EqualFunc(got, want, func(a, b float64) bool { return scalar.EqualWithinRel(a, b, 1e-12) }) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestRobustEllipsePartsFlaggedRowsFromTheRest(t *testing.T) {
	a := analyze(t, sampleText(t, "stars"))
	components, err := a.componentPlane()
	if err != nil {
		t.Fatal(err)
	}
	for _, pl := range []plane{a.columnPlane(0, 1), components} {
		e := pl.robust(a.history[len(a.history)-1])
		distance := func(x, y float64) float64 {
			u, v, r := (x-e.Center[0])/e.Spread[0], (y-e.Center[1])/e.Spread[1], e.Correlation
			return math.Sqrt((u*u - 2*r*u*v + v*v) / (1 - r*r))
		}
		for i, want := range a.result.Distances {
			if got := distance(pl.coordinates[0][i], pl.coordinates[1][i]); math.Abs(got-want) > 1e-9 {
				t.Fatalf("%s: row %d is at %v, want %v", pl.names[0], i+1, got, want)
			}
		}
		if got := distance(e.At(1, 2.5)); math.Abs(got-2.5) > 1e-12 {
			t.Errorf("the outline at radius 2.5 is at distance %v", got)
		}
	}
	if e := components.robust(a.history[len(a.history)-1]); math.Abs(e.Tilt(1, 1)) > 1e-9 {
		t.Errorf("the first component is %v degrees from the long axis", e.Tilt(1, 1))
	}
}

func TestRaceFollowsTheTheory(t *testing.T) {
	a := analyze(t, sampleText(t, "bushfire"))
	lanes, err := a.Race(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	plain := lanes[0].Relative
	if rate := plain[len(plain)-1] / plain[len(plain)-2]; math.Abs(rate-a.theory.spectrum.Max) > 0.01 {
		t.Errorf("the plain iteration shrinks by %v, but λmax is %v", rate, a.theory.spectrum.Max)
	}
	for i, lane := range lanes {
		// The library runs the same iteration in a loop of its own.
		want, err := tme.Estimate(t.Context(), a.data.points, tme.Options{Depth: []int{tme.Plain, 1, 2, 3}[i]})
		if err != nil || lane.Outcome != iterate.Converged || len(lane.Relative) != want.Evaluations || i > 0 && len(lane.Relative) >= len(plain) {
			t.Errorf("%s took %d evaluations, want %+v (%v)", lane.Name, len(lane.Relative), want, err)
		}
	}
}

func TestParseCenter(t *testing.T) {
	for text, want := range map[string]tme.Centering{"median": tme.Median, "mean": tme.Mean, "none": tme.Origin, "−4.5, 2": tme.Given} {
		if got, err := ParseCenter(text); err != nil || got.centering != want || want == tme.Given && !slices.Equal(got.point, []float64{-4.5, 2}) {
			t.Errorf("%q gives %+v (%v)", text, got, err)
		}
	}
	for _, text := range []string{"", "given", "1,", "1;2", "1,NaN", "1,Inf"} {
		if got, err := ParseCenter(text); err == nil {
			t.Errorf("%q gives %+v", text, got)
		}
	}
}

func TestOnlyACSVBeyondASCIIHasAByteOrderMark(t *testing.T) {
	for name, want := range map[string]string{"size": "size\n", "Größe": "\ufeffGröße\n"} {
		var out bytes.Buffer
		if err := standardCSV.write(&out, [][]string{{name}}); err != nil || out.String() != want {
			t.Errorf("%q (%v), want %q", &out, err, want)
		}
	}
}

func TestARaceReportsEachLanesFirstEvaluationAsUnfinished(t *testing.T) {
	var heard []string
	lanes, err := Race(t.Context(), analyze(t, sampleText(t, "stars")).data, Center{}, func(lanes func() []Lane, begins bool) {
		if begins {
			standings, _ := standingsOf(lanes())
			row := standings.Rows[0]
			heard = append(heard, row[0]+" "+row[1])
		}
	})
	if want := []string{"AA(3) over 1", "AA(2) over 1", "AA(1) over 1", "plain over 1"}; err != nil || !slices.Equal(heard, want) {
		t.Errorf("heard %q (%v)", heard, err)
	}
	if _, text := standingsOf(lanes); strings.Contains(text, "over") {
		t.Error(text)
	}
}

func TestAHostedTableTakesAModelsPlaceAndItsColumnsCountFromOne(t *testing.T) {
	a, _, _ := load(t, "data=model1&csv=iris.csv&columns=1,3", sampleText(t, "iris"))
	if !slices.Equal(a.data.names, []string{"Sepal.Length", "Petal.Length"}) || a.center.centering != tme.Auto {
		t.Errorf("columns %.40q about %+v", a.data.names, a.center)
	}
}

func TestAShortRunsHistoryHasEachEvaluationOnce(t *testing.T) {
	a := analyze(t, sampleText(t, "stars"))
	for i := 1; i < len(a.history); i++ {
		if a.history[i].evaluations <= a.history[i-1].evaluations {
			t.Errorf("evaluation %d follows %d", a.history[i].evaluations, a.history[i-1].evaluations)
		}
	}
	if len(a.history) < 3 || a.history[len(a.history)-1].shape != a.result.Shape {
		t.Errorf("a history of %d does not end with the result", len(a.history))
	}
}

func TestTooFewRowsMentionsThoseLeftOut(t *testing.T) {
	data, center, err := Load(read(""), []byte("x,y,z\n1,2,4\n3,1,9\n7,5,1\nNA,1,2\n"), func(Preview) {})
	if err == nil {
		_, err = Analyze(t.Context(), data, center, nil)
	}
	if err == nil || !strings.Contains(err.Error(), "left out, the first for") {
		t.Error(err)
	}
}
