package main

import (
	"encoding/json"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const tablesFolder = "testdata/tables/"

type tableResult struct {
	N              int
	Columns, Notes []string
	Shape          [][]float64
}

func estimateTable(t *testing.T, file string, flags ...string) (result tableResult) {
	t.Helper()
	out, err := callTyler(t, "", append(flags, "--json", tablesFolder+file)...)
	if err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal([]byte(out), &result); err != nil {
		t.Fatal(err)
	}
	return result
}

func TestUntidyTablesGiveTheCleanResult(t *testing.T) {
	var expected struct {
		Clean tableResult
		Files map[string]struct {
			Same    bool
			Columns []string
			Note    string
			Rows    int
		}
	}
	text, err := os.ReadFile(tablesFolder + "expected.json")
	if err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(text, &expected); err != nil {
		t.Fatal(err)
	}
	for file, want := range expected.Files {
		t.Run(file, func(t *testing.T) {
			got := estimateTable(t, file, "--center", "median")
			if want.Rows > 0 && (got.N != want.Rows || !slices.Equal(got.Columns, want.Columns)) {
				t.Errorf("got %d rows of %q", got.N, got.Columns)
			}
			if !strings.Contains(strings.Join(got.Notes, "\n"), want.Note) {
				t.Errorf("no note mentions %q: %q", want.Note, got.Notes)
			}
			near := func(a, b float64) bool { return math.Abs(a-b) < 1e-8 }
			if want.Same && (got.N != expected.Clean.N || !slices.Equal(got.Columns, want.Columns) ||
				!slices.EqualFunc(slices.Concat(got.Shape...), slices.Concat(expected.Clean.Shape...), near)) {
				t.Errorf("got %+v", got)
			}
		})
	}
}

func TestNotesNameTheFlagThatOverrulesThem(t *testing.T) {
	for _, c := range []struct {
		file, flag string
		rows       int
	}{
		{"missing-code.csv", "--missing -999", 36},
		{"two-tables.csv", "--table 2", 8},
		{"two-tables.csv", "--keep 41", 44},
		{"summary-rows.csv", "--keep 38,39", 38},
		{"row-named-like-a-total.csv", "--drop 37", 35},
		{"summary-rows-with-a-stranger.csv", "--drop 41", 36},
		{"sorted-measurement.csv", "--columns 2,3,4", 36},
		{"class-codes.csv", "--columns 1,2,3", 36},
	} {
		if notes := estimateTable(t, c.file).Notes; !strings.Contains(strings.Join(notes, "\n"), c.flag+")") {
			t.Errorf("%s: no note has %s: %q", c.file, c.flag, notes)
		}
		if got := estimateTable(t, c.file, strings.Fields(c.flag)...); got.N != c.rows || len(got.Columns) != 3 {
			t.Errorf("%s with %s gave %+v", c.file, c.flag, got)
		}
	}
}

func TestChoicesThatCannotBeMet(t *testing.T) {
	for args, want := range map[string]string{
		"constant-column.csv --columns 1,2,4": "batch",
		"clean.csv --log 3":                   "“cost” has -20.4 on line 3",
		"clean.csv --table 2":                 "no table 2",
		"clean.csv --encoding morse":          "koi8-r",
	} {
		if _, err := callTyler(t, "", strings.Fields(tablesFolder+args)...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, want %q", args, err, want)
		}
	}
}

func TestAWorkbookSaysThatItIgnoresTheFlagsForText(t *testing.T) {
	usual, _ := callTyler(t, "", tablesFolder+"report.xlsx")
	for _, flag := range []string{"--separator=bar", "--encoding=utf-8", "--sheet=Data"} {
		var stdout, stderr strings.Builder
		err := run(t.Context(), []string{"tyler", flag, tablesFolder + "report.xlsx"}, nil, &stdout, &stderr)
		forText := flag != "--sheet=Data"
		if err != nil || strings.Contains(stderr.String(), "do not apply to a workbook") != forText || forText && stdout.String() != usual {
			t.Errorf("%s: %v, %q", flag, err, stderr.String())
		}
	}
}

func TestTheDefaultFlagsRowsOffAThinCloudByTheirLines(t *testing.T) {
	out, err := callTyler(t, "", tablesFolder+"whole-and-parts.csv")
	farthest := strings.Join(strings.Split(out, "\n")[3:8], "\n")
	for _, line := range []string{"12", "62", "112", "162", "192"} {
		if err != nil || !strings.Contains(farthest, "line "+line+" ") || !strings.Contains(out, "bound for AA") {
			t.Fatalf("line %s is not among the five farthest in\n%s%v", line, out, err)
		}
	}
}

func TestLocalExportsOpenAsTheFileDoes(t *testing.T) {
	for _, c := range []struct{ stdin, file, want string }{
		{"", tablesFolder + "report.xlsx", `^,width,mass,cost\nwidth,0\.\d`},
		{"x;y\n1;7\n4;2\n9;5\n3;1\n8;9\n2;6\n", "-", `^;x;y\nx;\d,\d`},
	} {
		if out, err := callTyler(t, c.stdin, "--csv", "local-shape", c.file); err != nil || !regexp.MustCompile(c.want).MatchString(out) {
			t.Errorf("%s gives %q, %v", c.file, out, err)
		}
	}
	if out, _ := callTyler(t, "", "--quantile", "0.5", tablesFolder+"report.xlsx"); !strings.Contains(out, "sheet row ") {
		t.Error(out)
	}
}
