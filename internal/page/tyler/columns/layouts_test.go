package columns

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/charset/codepages"
	"github.com/andersonlab/andersonlab/internal/table"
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
	"subtotals above": func(d *draft) {
		d.addLabels()
		n, cut := len(d.values), 3+d.IntN(15)
		d.lines = slices.Insert(slices.Insert(d.lines, cut+1, d.sums(cut, n, 1)), 1, d.sums(0, n, 1), d.sums(0, cut, 1))
	},
	"a total above and subtotals below": func(d *draft) {
		d.addLabels()
		n, cut := len(d.values), 3+d.IntN(15)
		d.lines = slices.Insert(append(slices.Insert(d.lines, cut+1, d.sums(0, cut, 1)), d.sums(cut, n, 1)), 1, d.sums(0, n, 1))
	},
	"a mostly empty column": func(d *draft) {
		d.addColumn(d.IntN(3), "Rabatt", func(i int) string { return d.oneOf("", "", "", "", strconv.Itoa(i)) })
	},
	"a mean": func(d *draft) {
		d.addLabels()
		d.lines = append(d.lines, d.sums(0, len(d.values), float64(len(d.values))))
	},
	"an ID": func(d *draft) {
		d.addColumn(0, d.oneOf("Kunden-ID", "ид клиента"), func(i int) string { return strconv.Itoa(7000 + i + i/20*31) })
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
				s := mustSelect(t, d.text())
				if !slices.Equal(s.Names, d.names) || !slices.Equal(s.Values, slices.Concat(d.values...)) {
					t.Fatalf("seed %d: read %d of %d rows of %q, with notes %q", seed, len(s.Rows), len(d.values), s.Names, s.Texts())
				}
			}
		})
	}
}

func mustSelect(t *testing.T, text string) *table.Selection {
	t.Helper()
	read, err := table.Read([]byte(text), table.Format{}, codepages.All)
	if err != nil {
		t.Fatal(err)
	}
	s, err := Select(read, Request{})
	if err != nil {
		t.Fatal(err)
	}
	return s
}
