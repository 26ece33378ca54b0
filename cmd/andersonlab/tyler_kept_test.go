package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
)

// Each of these only resembles something that is left out.
func TestLookalikesKeepTheirRowsAndColumns(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	rows := func(count int, row func(i int, a, b float64) string) (text string) {
		for i := range count {
			text += row(i, random.NormFloat64(), random.NormFloat64()) + "\n"
		}
		return text
	}
	plain := func(_ int, a, b float64) string { return fmt.Sprintf("%.3f,%.3f,%.3f", a, b, random.NormFloat64()) }
	labelled := func(i int, a, b float64) string { return fmt.Sprintf("x%d,%s", i, plain(i, a, b)) }
	mostlyZero := func(i int, a, b float64) string { return fmt.Sprintf("%.3f,%.3f,%d", a, b, max(0, i-44)) }
	for name, c := range map[string]struct {
		text, center string
		n            int
	}{
		"a second page":           {"a,b,c\n" + rows(30, plain) + "Page 2\na,b,c\n" + rows(20, plain), "median", 50},
		"a row commented out":     {"name,a,b,c\n" + rows(40, labelled) + "#old,90,1,2\n", "median", 40},
		"zeros off the centre":    {"a,b,c\n" + rows(60, mostlyZero), "mean", 60},
		"an outlier near a total": {"a,b,c\n1,2,5.1\n2,1,4.2\n1,3,6.3\n3,1,3.9\n2,2,5.5\n1,2,4.6\n10,11,400\n" + rows(30, plain), "median", 37},
	} {
		var output bytes.Buffer
		var got struct {
			N       int
			Columns []string
		}
		err := run(t.Context(), []string{"tyler", "--json", "--center", c.center, "-"}, strings.NewReader(c.text), &output, io.Discard)
		if err := errors.Join(err, json.Unmarshal(output.Bytes(), &got)); err != nil || got.N != c.n || len(got.Columns) != 3 {
			t.Errorf("%s: %+v, %v", name, got, err)
		}
	}
}
