package table

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// pivot writes groups of random rows with a summary for each, and returns the lines that hold data.
func pivot(random *rand.Rand, sizes []int, above, means, grand bool) (text string, data []int) {
	lines := []string{"Row Labels,Sales,Cost,Units"}
	write := func(label string, rows [][3]float64, divide bool) {
		line := label
		for j := range 3 {
			sum := 0.0
			for _, row := range rows {
				sum += row[j]
			}
			if divide {
				sum /= float64(len(rows))
			}
			line += fmt.Sprintf(",%.2f", sum)
		}
		lines = append(lines, line)
	}
	var all [][3]float64
	for _, size := range sizes {
		group := make([][3]float64, size)
		for i := range group {
			for j := range 3 {
				group[i][j] = math.Round(10000+1500*random.NormFloat64()) / 100
			}
		}
		if all = append(all, group...); above {
			write("region", group, means)
		}
		for i := range group {
			write("shop", group[i:i+1], false)
			data = append(data, len(lines))
		}
		if !above {
			write("region", group, means)
		}
	}
	if grand {
		write("everywhere", all, means)
	}
	return strings.Join(lines, "\n"), data
}

func TestPivotTablesKeepExactlyTheirData(t *testing.T) {
	for seed := range uint64(64) {
		above, means, grand := seed&1 > 0, seed&2 > 0, seed&4 > 0
		sizes := [][]int{{8, 5, 2, 9, 7}, {8, 1, 6, 9, 7}, {8, 5, 1, 1, 7}, {8, 5, 6, 9, 1}}[seed/8%4]
		if !above {
			slices.Reverse(sizes) // a group of one is proved by a subtotal that is read after it
		}
		text, data := pivot(rand.New(rand.NewPCG(seed, 5)), sizes, above, means, grand)
		s := mustSelect(t, text, Format{})
		if !slices.EqualFunc(s.Rows, data, func(r Row, line int) bool { return int(r.Line) == line }) {
			t.Errorf("groups of %v, above %v, means %v, grand %v: %q", sizes, above, means, grand, s.Texts())
		}
	}
}

func TestAnUnprovedGroupOfOneIsNamed(t *testing.T) {
	text, _ := pivot(rand.New(rand.NewPCG(1, 6)), []int{1, 6, 9, 7}, true, false, false)
	if s := mustSelect(t, text, Format{}); len(s.Rows) != 24 || !strings.Contains(s.Texts()[0], "do not prove it: line 2 ") {
		t.Errorf("%q", s.Texts())
	}
}

func TestWholeNumbersInOtherUnitsLoseNoRow(t *testing.T) {
	for seed := range uint64(1000) {
		random, unit := rand.New(rand.NewPCG(seed, 7)), []float64{1, 3, 2.54}[seed%3]
		text, rows, pupil := "name,x,y\n", 15+15*int(seed%2), random.IntN(15)
		for i := range rows {
			name := map[bool]string{true: "Max", false: "Eva"}[i == pupil || i == rows-1 && seed%5 == 0]
			text += fmt.Sprintf("%s,%.15g,%.15g\n", name, float64(1+random.IntN(20))/unit, float64(1+random.IntN(20))/unit)
		}
		if s := mustSelect(t, text, Format{}); len(s.Rows) != rows {
			t.Errorf("seed %d: %q", seed, s.Texts())
		}
	}
}

func TestATotalShownWithFewerDigits(t *testing.T) {
	text := "k,a,b,c\nu,112.58,212.9,310.13\nv,28.47,57.82,10.06\nw,77.96,17.13,90.4\nx,10.27,111.09,48.17\nYhteensä,229,399,459\n"
	if s := mustSelect(t, text, Format{}); len(s.Rows) != 4 && !strings.Contains(s.Texts()[0], "line 6") {
		t.Errorf("%q", s.Texts())
	}
}

func TestOnlyAColumnThatIsMostlyEmptyIsLeftOut(t *testing.T) {
	text := "a,b,c,d,e\n"
	for i := range 100 {
		cell := func(filled bool) string { return map[bool]string{true: fmt.Sprint(i * i % 37)}[filled] }
		text += fmt.Sprintf("%d.5,%d,%s,%s,%s\n", i*7%31, i*11%29, cell(i%10 > 2), cell(i%10 < 7), cell(i%10 < 4))
	}
	if s := mustSelect(t, text, Format{}); !slices.Equal(s.Names, []string{"a", "b", "c", "d"}) {
		t.Errorf("%q", s.Texts())
	}
}

func TestMedianDistanceIsWhatSortingGives(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 5000 {
		x, values := float64(random.IntN(40)-20), make([]float64, 1+random.IntN(12))
		var distances []float64
		for i := range values {
			values[i] = float64(random.IntN(20) - 10)
			distances = append(distances, math.Abs(values[i]-x))
		}
		slices.Sort(values)
		slices.Sort(distances)
		if got, want := medianDistance(values, x), distances[len(values)/2]; got != want {
			t.Fatalf("%v from %v: got %v, want %v", values, x, got, want)
		}
	}
}
