package main

import (
	"encoding/json"
	"math"
	"os"
	"strings"
	"testing"
)

const starsFile = "../../web/samples/stars.csv"

func callTyler(t *testing.T, stdin string, args ...string) (string, error) {
	t.Helper()
	var stdout, stderr strings.Builder
	err := run(t.Context(), append([]string{"tyler"}, args...), strings.NewReader(stdin), &stdout, &stderr)
	return stdout.String(), err
}

func TestTylerJSONMatchesTheReference(t *testing.T) {
	stars, err := os.ReadFile(starsFile)
	if err != nil {
		t.Fatal(err)
	}
	european := strings.NewReplacer(",", ";", ".", ",").Replace(string(stars))
	for stdin, file := range map[string]string{"": starsFile, european: "-"} {
		out, err := callTyler(t, stdin, file, "--json", "--center", "median")
		if err != nil {
			t.Fatal(err)
		}
		var got struct {
			Columns, Notes []string
			N, Evaluations int
			Center         []float64
			Shape          [][]float64
			LMin, LMax     float64
		}
		if err := json.Unmarshal([]byte(out), &got); err != nil {
			t.Fatal(err)
		}
		// From an independent computation, as in tme/testdata.
		if got.N != 47 || len(got.Columns) != 2 || got.Center[0] != 4.42 || got.Notes == nil || got.Evaluations == 0 ||
			math.Abs(got.Shape[0][1]-0.2866377596439586) > 1e-9 || math.Abs(got.LMax-0.5870344522437033) > 1e-8 || got.LMin != 0 {
			t.Errorf("%s gave %+v", file, got)
		}
	}
}

func TestTylerOutput(t *testing.T) {
	const doubtful = "a;b\n1.234;5\n700;8\n20;1\n2.500;3\n9;9\n"
	for _, c := range []struct{ stdin, args, want string }{
		{"", starsFile, "line 35"},
		{"", "--center 4,5 " + starsFile, "about the given point"},
		{"", "--columns Petal.Width,1 --csv shape ../../web/samples/iris.csv", ",Petal.Width,Sepal.Length\nPetal.Width,"},
		{"", "--csv rows " + starsFile, "row,line,label,distance,outlier,left out,settings\n1,2,,"},
		{doubtful, "--center median --decimal comma --json -", `"center":[700,5]`},
		{doubtful, "--center median --decimal point --json -", `"center":[9,5]`},
	} {
		if out, err := callTyler(t, c.stdin, strings.Fields(c.args)...); err != nil || !strings.Contains(out, c.want) {
			t.Errorf("%s: want %q, got %v\n%s", c.args, c.want, err, out)
		}
	}
}

func TestTylerErrors(t *testing.T) {
	for _, c := range []struct{ stdin, args, want string }{
		{"", "", "name one file"},
		{"", "absent.csv", "absent.csv"},
		{"", "--center middle -", "median, mean, none"},
		{"", "--center 1,2,3 " + starsFile, "3 values"},
		{"", "--quantile 97.5 -", "between 0 and 1"},
		{"1,2\n", "--separator colon -", "comma, semicolon"},
		{"a;b\n1.234;5\n700;8\n", "-", "--decimal point|comma"},
		{"a,b\n1,x\n2,y\n", "-", "at least 2 columns"},
		{"a,b\n1,5\n2,5\n4,5\n", "-", `"b"`},
		{"a,b\n1,5\n2,6\n", "-", "2 rows and 2 columns"},
		{"a,b\nNA,1\n1,0\n2,0\n-3,0\n1,1\n1,-2\n", "--center none -", "lines 3, 4, 5"},
	} {
		if out, err := callTyler(t, c.stdin, strings.Fields(c.args)...); err == nil || !strings.Contains(err.Error(), c.want) || out != "" {
			t.Errorf("%s: want an error with %q, got %v and %q", c.args, c.want, err, out)
		}
	}
}
