package table

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestPlainNumbersAreReadAsByTheFullRules(t *testing.T) {
	random, taken := rand.New(rand.NewPCG(1, 2)), 0
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	digits := func() string {
		return strconv.FormatUint(random.Uint64()|1<<63, 10)[1:][:random.IntN(1+random.IntN(18))]
	}
	for range 200_000 {
		cell := pick("", "", "-", "+") + digits() + pick("", ".", ".", ",") + digits() +
			pick("", "", "", "", "e", "e5", "E-07", "e+99", "e309", "e-999", "d+03", ".5", ",000", "%", "-", "e1x")
		n, ok := asPlain(cell)
		if !ok {
			continue
		}
		taken++
		want, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		if got := n.value(cell); err != nil || math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%s is %v, want %v (%v)", cell, got, want, err)
		}
		var marks []Decimal
		for _, decimal := range []Decimal{DecimalPoint, DecimalComma} {
			got, gotOK := parseNumber(cell, decimal)
			want, wantOK := parseWritten(cell, decimal)
			if got != want || gotOK != wantOK {
				t.Fatalf("%s with a decimal %s is %v, want %v", cell, decimal, got, want)
			}
			if wantOK {
				marks = append(marks, decimal)
			}
		}
		if got := MarkOf(cell); len(marks) == 0 || got != []Decimal{marks[0], eitherMark}[len(marks)-1] {
			t.Fatalf("the mark of %s is %q, but it is a number under %v", cell, got, marks)
		}
	}
	if taken < 20_000 {
		t.Errorf("only %d cells were plain", taken)
	}
}
