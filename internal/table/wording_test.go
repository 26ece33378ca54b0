package table

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// A draft is a table of text that a test can make untidy.
type draft struct {
	*rand.Rand
	names  []string
	values [][]float64
	lines  [][]string // the header, then the rows
}

func newDraft(seed uint64) *draft {
	d := &draft{Rand: rand.New(rand.NewPCG(seed, 1))}
	d.names = strings.Fields(d.oneOf("Breite Masse Kosten Höhe Dauer", "длина вес цена высота срок", "幅 質量 費用 高さ 期間"))[:3+d.IntN(3)]
	d.lines = [][]string{slices.Clone(d.names)}
	for range 25 + d.IntN(600) {
		var row []float64
		for j := range d.names {
			row = append(row, math.Round(100*(float64(60*(j+1))+9*d.NormFloat64()))/100)
		}
		d.values, d.lines = append(d.values, row), append(d.lines, written(row))
	}
	return d
}

func written(row []float64) (cells []string) {
	for _, x := range row {
		cells = append(cells, strconv.FormatFloat(x, 'f', 2, 64))
	}
	return cells
}

func (d *draft) oneOf(words ...string) string { return words[d.IntN(len(words))] }

func (d *draft) addColumn(at int, name string, cell func(row int) string) {
	d.lines[0] = slices.Insert(d.lines[0], at, name)
	for i := range d.values {
		d.lines[i+1] = slices.Insert(d.lines[i+1], at, cell(i))
	}
}

func (d *draft) addLabels() { d.addColumn(0, "Ort", func(i int) string { return fmt.Sprint("P", i) }) }

func (d *draft) sums(from, to int, divisor float64) []string {
	sums := make([]float64, len(d.names))
	for _, row := range d.values[from:to] {
		for j, x := range row {
			sums[j] += x / divisor
		}
	}
	return append([]string{d.oneOf("Итого", "Zusammen", "計")}, written(sums)...)
}

func (d *draft) text() string {
	var text strings.Builder
	separator := d.oneOf(",", ";", "\t")
	for _, line := range d.lines {
		text.WriteString(strings.Join(line, separator) + "\n")
	}
	if separator == ";" {
		return strings.ReplaceAll(text.String(), ".", ",")
	}
	return text.String()
}

var untidyings = map[string]func(d *draft){
	"a table above": func(d *draft) {
		d.lines = append([][]string{{"von", "bis"}, {"1", "2"}, {"5", "7"}, {}, {"Messwerte"}}, d.lines...)
	},
	"a table below": func(d *draft) { d.lines = append(d.lines, nil, []string{"Jährlich"}, d.names, d.lines[1], d.lines[2]) },
	"years as names": func(d *draft) {
		d.names = strings.Fields("2021 2015 2000 1990 1985")[:len(d.names)]
		d.lines[0] = slices.Clone(d.names)
		d.addLabels()
	},
	"units": func(d *draft) { d.lines = slices.Insert(d.lines, 1, strings.Fields("m K W kg s")[:len(d.names)]) },
	"subtotals": func(d *draft) {
		d.addLabels()
		n, cut := len(d.values), 3+d.IntN(15)
		d.lines = append(slices.Insert(d.lines, cut+1, d.sums(0, cut, 1)), d.sums(cut, n, 1), d.sums(0, n, 1))
	},
	"a total on top": func(d *draft) {
		d.addLabels()
		d.lines = slices.Insert(d.lines, 1, d.sums(0, len(d.values), 1))
	},
	"a mean": func(d *draft) {
		d.addLabels()
		d.lines = append(d.lines, d.sums(0, len(d.values), float64(len(d.values))))
	},
	"an ID": func(d *draft) {
		d.addColumn(0, d.oneOf("Kunde", "клиент"), func(i int) string { return strconv.Itoa(7000 + i + i/20*31) })
	},
	"a constant": func(d *draft) { d.addColumn(d.IntN(3), "Los", func(int) string { return "12" }) },
	"a rare flag": func(d *draft) {
		d.addColumn(d.IntN(3), "défaut", func(i int) string { return strconv.Itoa(i % 12 / 11) })
	},
	"a difference": func(d *draft) {
		d.addColumn(3, "netto", func(i int) string { return fmt.Sprintf("%.2f", d.values[i][2]-d.values[i][0]) })
	},
	"currencies and marks": func(d *draft) {
		before, after := d.oneOf("CHF ", "US$", "₽"), d.oneOf(" zł", " EUR", "†", "**")
		for _, line := range d.lines[1:] {
			line[0], line[1] = before+line[0], line[1]+after
		}
	},
	"hashes in labels": func(d *draft) { d.addColumn(0, "Farbe", func(int) string { return d.oneOf("#ff0", "rot", "blau") }) },
}

func TestRewordedLayoutsReadLikeTheCleanTable(t *testing.T) {
	for name, untidy := range untidyings {
		t.Run(name, func(t *testing.T) {
			for seed := range uint64(25) {
				d := newDraft(seed)
				untidy(d)
				s := mustSelect(t, d.text(), Format{})
				if !slices.Equal(s.Names, d.names) || !slices.Equal(s.Values, slices.Concat(d.values...)) {
					t.Fatalf("seed %d: read %d of %d rows of %q, with notes %q", seed, len(s.Rows), len(d.values), s.Names, s.Notes)
				}
			}
		})
	}
}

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
			text += commaList(row) + "\n"
		}
		if s := mustSelect(t, text, Format{}); !slices.Equal(s.Values, slices.Concat(rows...)) {
			t.Errorf("seed %d: %q from\n%s", seed, s.Notes, text)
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
	if _, err := Read([]byte(strings.Repeat("# c\n", MaxCells/MaxColumns)+row+row), Format{}); err != nil {
		t.Error(err)
	}
}
