package tyler

import (
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestExtremeUnitsGiveAnErrorInWordsOrFiniteResults(t *testing.T) {
	tables := []string{"-9e-300;-5e-300\n-4e-300;8\n4e-300;9e-300\n9e-300;-8e-300\n", "-7e300;-9\n-4;0\n6;-5\n"}
	random := rand.New(rand.NewPCG(1, 1))
	for range 400 {
		units := []string{"e-300", "", "e300", "e307", "e-320", "e150"}
		usual, columns, table := random.IntN(len(units)), 2+random.IntN(2), ""
		for range 3 + random.IntN(6) {
			var cells []string
			for range columns {
				unit := units[usual]
				if random.IntN(5) == 0 {
					unit = units[random.IntN(len(units))]
				}
				cells = append(cells, fmt.Sprint(random.IntN(19)-9, unit))
			}
			table += strings.Join(cells, ";") + "\n"
		}
		tables = append(tables, table)
	}
	for _, table := range tables {
		for _, fragment := range []string{"shrink=auto&header=yes", "axes=components", "axes=components&shrink=auto&zoom=1", "center=mean"} {
			if err := finiteOrRefused(t, fragment, table); err != nil {
				t.Errorf("%s: %v for %q", fragment, err, table)
			}
		}
	}
}

func finiteOrRefused(t *testing.T, fragment, table string) error {
	values := read(fragment)
	data, center, refusal := Load(values, []byte(table), func(Preview) {})
	var a *Analysis
	var view Result
	if refusal == nil {
		a, refusal = Analyze(t.Context(), data, center, func(int, float64) {})
	}
	if refusal == nil {
		view, refusal = a.Result(values)
	}
	if refusal != nil {
		return nil //nolint:nilerr // a refusal is a right answer
	}
	if _, err := json.Marshal(view); err != nil {
		return err
	}
	return a.Export(io.Discard, "result", DefaultQuantile, "")
}
