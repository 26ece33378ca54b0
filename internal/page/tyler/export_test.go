package tyler

import (
	"bytes"
	"encoding/json"
	"errors"
	"regexp"
	"strings"
	"testing"
)

func TestJSONInBatchesIsWhatTheEncoderWrites(t *testing.T) {
	data := normalData(t, 2001, 2, 0, 0)
	data.names[0] = `"rows":[`
	a, err := Analyze(t.Context(), data, Center{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	var got, want bytes.Buffer
	report := a.Report(DefaultQuantile)
	if err := errors.Join(report.WriteJSON(&got), json.NewEncoder(&want).Encode(report)); err != nil || got.String() != want.String() {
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
