package tyler

import (
	"bytes"
	"encoding/json"
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/bridge"
)

// fullReport has its Rows filled in.
func (a *Analysis) fullReport(quantile float64) Report {
	report := a.Report(quantile)
	report.Rows = slices.Collect(report.rows)
	return report
}

func TestJSONInBatchesIsWhatTheEncoderWrites(t *testing.T) {
	data := normalData(t, 2001, 2, 0, 0)
	data.names[0] = `"rows":[`
	a, err := Analyze(t.Context(), data, Center{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	var got, want bytes.Buffer
	report := a.fullReport(DefaultQuantile)
	err = errors.Join(a.Report(DefaultQuantile).WriteJSON(&got), json.NewEncoder(&want).Encode(report))
	if err != nil || got.String() != want.String() {
		t.Errorf("%d bytes for %d, %v", got.Len(), want.Len(), err)
	}
}

func TestNoCutAtACommaStartsAFormula(t *testing.T) {
	formula := regexp.MustCompile(`,[ "]*=`)
	for word, separator := range map[string]string{"semicolon": ";", "tab": "\t", "bar": "|"} {
		table := strings.ReplaceAll("a,=1+1,;b\n1;3\n-1;2\n2;-1\nx, =2+2;4\n-2;-3\n4;5\n", ";", separator)
		analysis, _, _ := load(t, "separator="+word, table)
		for _, kind := range []string{"local-shape", "aligned"} {
			var file strings.Builder
			if err := analysis.Export(&file, kind, DefaultQuantile, ""); err != nil || !strings.Contains(file.String(), "=1+1") || formula.MatchString(file.String()) {
				t.Errorf("%s, %s: %v in %s", word, kind, err, file.String())
			}
		}
	}
}

func TestALongExportArrivesWholeInParts(t *testing.T) {
	a, err := Analyze(t.Context(), normalData(t, 90_000, 2, 0, 0), Center{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	var got, want bytes.Buffer
	held, x := &session{analysis: a}, bridge.Progress[none]{Exchange: new(bridge.Exchange)}
	left, err := held.export(Export{Kind: "rows"}, x)
	if left == 0 {
		t.Error("the file has only one part")
	}
	for got.Write(x.Reply); err == nil && left > 0; got.Write(x.Reply) {
		left, err = held.nextPart(none{}, x)
	}
	err = errors.Join(err, a.Export(&want, "rows", DefaultQuantile, ""))
	if err != nil || got.String() != want.String() {
		t.Errorf("%d bytes for %d, %v", got.Len(), want.Len(), err)
	}
	if _, err := held.nextPart(none{}, x); err == nil {
		t.Error("a part past the end is no error")
	}
}
