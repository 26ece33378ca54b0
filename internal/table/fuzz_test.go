package table

import (
	"math"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/andersonlab/andersonlab/internal/charset/codepages"
)

// FuzzRead checks that any bytes give an error or a sound table in which every row is accounted for.
func FuzzRead(f *testing.F) {
	for i, form := range savedForms {
		f.Add([]byte(form.text[:min(len(form.text), 200)]), uint8(0))
		f.Add([]byte(clean), uint8(i))
	}
	f.Fuzz(func(t *testing.T, data []byte, choice uint8) {
		table, err := Read(data, Format{
			Separator: []Separator{"", Comma, Semicolon, Tab, Space, Bar}[choice%6],
			Decimal:   []Decimal{"", DecimalPoint, DecimalComma}[choice/6%3],
			Header:    []Header{"", WithHeader, NoHeader}[choice/18%3],
		}, codepages.All)
		if err != nil {
			checkPrintable(t, err.Error())
			return
		}
		s, err := table.Select(table.Numeric(), nil)
		if err != nil {
			t.Fatal(err)
		}
		if len(s.Values) != len(s.Rows)*len(s.Names) {
			t.Fatalf("%d values for %d rows of %d columns", len(s.Values), len(s.Rows), len(s.Names))
		}
		if slices.ContainsFunc(s.Values, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) }) {
			t.Fatalf("the values are not finite: %v", s.Values)
		}
		if leftOut := countFunc(s.LeftOut, func(o Omission) bool { return o.Row > 0 }); len(s.Rows)+leftOut != table.Rows() {
			t.Fatalf("%d rows used and %d left out, of %d", len(s.Rows), leftOut, table.Rows())
		}
		cells := table.Cells(table.Rows() - 1)
		checkPrintable(t, slices.Concat(s.Names, s.Texts(), cells)...)
	})
}

func checkPrintable(t *testing.T, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) {
			t.Fatalf("%q is not fit to print", text)
		}
	}
}
