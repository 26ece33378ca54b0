package table

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/charset/codepages"
)

func TestCleanTablesLoseNothing(t *testing.T) {
	for seed := range uint64(3000) {
		random := rand.New(rand.NewPCG(seed, 2))
		p := 2 + random.IntN(4)
		rows := make([][]float64, p+1+random.IntN([]int{6, 80}[seed%2]))
		scale, centre, digits := []float64{4, 30, 1000}[seed%3], []float64{0, 100, 2000}[random.IntN(3)], []float64{1, 100}[random.IntN(2)]
		for i := range rows {
			for range p {
				rows[i] = append(rows[i], math.Round(digits*(centre+scale*random.NormFloat64()))/digits)
			}
		}
		if seed%5 < 2 {
			slices.SortFunc(rows, slices.Compare)
		}
		text := "a,b,c,d,e"[:2*p-1] + "\n"
		for _, row := range rows {
			text += CommaList(row) + "\n"
		}
		if s := mustSelect(t, text, Format{}); !slices.Equal(s.Values, slices.Concat(rows...)) {
			t.Errorf("seed %d: %q from\n%s", seed, s.Texts(), text)
		}
	}
}

func TestChosenEncodings(t *testing.T) {
	for encoding, c := range map[string]struct{ bytes, name string }{
		"windows-1251": {"\xe2\xe5\xf1", "вес"}, "koi8-r": {"\xd7\xc5\xd3", "вес"}, "shift-jis": {"\x93\xfa\x96\x7b", "日本"},
		"mac-roman": {"caf\x8e", "café"}, "iso-8859-2": {"\xb3\xb1ka", "łąka"}, "windows-1250": {"\xb3\xb9ka", "łąka"},
	} {
		if s := mustSelect(t, c.bytes+",y\n1,2\n3,5\n", Format{Encoding: encoding}); s.Names[0] != c.name {
			t.Errorf("%s gave %q, want %q", encoding, s.Names[0], c.name)
		}
	}
}

func TestMixedPercentagesAreNamed(t *testing.T) {
	checkNotes(t, mustSelect(t, "x,y\n50,1\n40%,2\n", Format{}), notes{
		"Column “x” mixes percentages (“40%” on line 3), which were divided by 100, with plain numbers (“50” on line 2), which were not.",
	})
}

func TestCommentsAreNotCells(t *testing.T) {
	row := strings.Repeat("7,", MaxColumns-1) + "7\n"
	if _, err := Read([]byte(strings.Repeat("# c\n", MaxCells/MaxColumns)+row+row), Format{}, codepages.All); err != nil {
		t.Error(err)
	}
}

func TestNoUnitOrOffsetMakesARowASummary(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 3))
		p, unit := 2+random.IntN(29), []float64{1, 1e-160, 1e-12, 1e150}[seed%4]
		offset, digits := []float64{0, 9192631770, 1e4}[seed%3], []int{2, 6, 16}[random.IntN(3)]
		var text strings.Builder
		for i := range 100 * p {
			x, _ := strconv.ParseFloat(strconv.FormatFloat(offset+random.NormFloat64(), 'f', digits, 64), 64)
			fmt.Fprintf(&text, "%.15g%s", x*unit, map[bool]string{true: "\n", false: ","}[(i+1)%p == 0])
		}
		if s := mustSelect(t, text.String(), Format{}); len(s.Rows) != 100 || len(s.Names) != p {
			t.Errorf("seed %d: %q", seed, s.Texts())
		}
	}
}

func TestCountsThatAreMostlyZeroLoseNoRow(t *testing.T) {
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 4))
		p, text := 2+random.IntN(20), ""
		for range 40 {
			row := make([]int, p)
			for j := range row {
				row[j] = max(0, random.IntN(30)-24) * int(1+seed%3*7)
			}
			text += "k," + CommaList(row) + "\n"
		}
		if s := mustSelect(t, text, Format{Header: NoHeader}); len(s.Rows) != 40 {
			t.Errorf("seed %d: %q", seed, s.Texts())
		}
	}
}

func TestOutliersDoNotMakeTheLastRowAMedian(t *testing.T) {
	if s := mustSelect(t, "x,y\n1,20\n9e9,22\n3,9e9\n2,24\n4,21\n5,23\n3,19\n3,22\n", Format{}); len(s.Rows) != 8 {
		t.Errorf("%q", s.Texts())
	}
}

func TestAHeaderOfTwoRowsKeepsAllItsNames(t *testing.T) {
	for header, want := range map[string]string{
		",Size,,Cost,\nk,low,high,low,high":      "Size low|Size high|Cost low|Cost high",
		"k,width,mass,Cost,\n,,,low,high":        "width|mass|Cost low|Cost high",
		",Before,,After,\nk,w1,h1,w2,h2":         "Before w1|Before h1|After w2|After h2",
		"k,Size,Size,Cost,Cost\n,low,high,a,b":   "Size low|Size high|Cost a|Cost b",
		"Source,survey,,,\nk,width,mass,low,top": "width|mass|low|top",
		"Site: Oslo,,,Operator: Kim,\nk,a,b,c,d": "a|b|c|d",
		"k,a,a,b,c\nw,n.d.,n.d.,lost,lost":       "a|a (2)|b|c",
		",Sales,,Cost,\nk,2022,2023,2022,2023":   "Sales 2022|Sales 2023|Cost 2022|Cost 2023",
		"k,a,b,c,d\n,cm,cm,kg,kg":                "a|b|c|d",
	} {
		if s := mustSelect(t, header+"\nu,1,2.5,3,9\nv,7,1,4,2\n", Format{}); strings.Join(s.Names, "|") != want || len(s.Rows) != 2 {
			t.Errorf("%q gives %q", header, s.Names)
		}
	}
}

func TestTextThatIsNotUTF8(t *testing.T) {
	s := mustSelect(t, "\xe2\xe5\xf1,y\n1,2\n3,5\n", Format{})
	if len(s.Rows) != 2 || !strings.Contains(s.Texts()[0], "not valid UTF-8") || !strings.Contains(s.Notes[3].Text, "вес") || s.Notes[3].Remedy.Changes["encoding"] != "windows-1251" {
		t.Errorf("%+v", s.Notes)
	}
	for _, text := range []string{"x;y\n1,5;2\n1\xa0234,5;3\n7;1\n", "x,y\n\xa35,1\n\xa37,2\n", inUTF16(clean, binary.LittleEndian)} {
		_, err := Read([]byte(text), Format{}, codepages.All)
		if unclear, ok := errors.AsType[*UnclearError](err); !ok || unclear.Field != "encoding" || len(unclear.Offers) == 0 && text[1] != 0 {
			t.Errorf("%q gives %v", text, err)
		}
	}
	for _, label := range []string{"B\xe4r ", "\xd6\xe5\xf5 "} {
		if s := mustSelect(t, "k,x,y\n"+label+"1,1,2\n"+label+"2,3,5\n\x00\x00\x00\x00", Format{}); len(s.Rows) != 2 {
			t.Errorf("%q", s.Texts())
		}
	}
}

func TestLinesThatAreNotDataAreListedOnlyUpToALimit(t *testing.T) {
	s := mustSelect(t, strings.Repeat("#\n", 50_000)+clean, Format{})
	if len(s.LeftOut) != 20_000 || !strings.Contains(s.Texts()[1], "30,000 more lines") || len(s.Rows) != 3 {
		t.Error(len(s.LeftOut), s.Texts())
	}
}
