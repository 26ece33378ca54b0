package matrix

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

const (
	banner     = "%%MatrixMarket matrix "
	coordinate = banner + "coordinate real general\n"
)

func mustRead(t testing.TB, text string) *Matrix {
	t.Helper()
	m, err := Read(t.Context(), []byte(text))
	if err != nil {
		t.Fatalf("%.200q: %v", text, err)
	}
	return m
}

// inFull lists all the values, row by row.
func inFull(m *Matrix) (values []float64) {
	for k := range m.size * m.size {
		unit := make([]float64, m.size)
		unit[k%m.size] = 1
		values = append(values, m.rowTimes(k/m.size, unit))
	}
	return values
}

func checkError(t *testing.T, text string, err error, line int, cause string) {
	t.Helper()
	var e *Error
	if !errors.As(err, &e) || e.Line != line || !strings.Contains(e.Message, cause) || len(e.Message) > 200 {
		t.Errorf("%.80q: got %.300v, want %q on line %d", text, err, cause, line)
	}
}

// spellings writes a matrix in every general format.
func spellings(n int, values []float64) []string {
	join := func(open, betweenNumbers, betweenRows, end string) string {
		var rows []string
		for row := range slices.Chunk(values, n) {
			rows = append(rows, strings.ReplaceAll(strings.Trim(fmt.Sprint(row), "[]"), " ", betweenNumbers))
		}
		return open + strings.Join(rows, betweenRows) + end
	}
	array := fmt.Sprintf("%sARRAY Real General\n%% note\n%d %d\n", banner, n, n)
	halves := fmt.Sprintf("%s%d %d %d\n", coordinate, n, n, 2*n*n)
	for k := range n * n {
		value := values[k%n*n+k/n]
		array += strings.ReplaceAll(fmt.Sprintf("%.17e\n", value), "e", "D")
		halves += strings.Repeat(fmt.Sprintln(k%n+1, k/n+1, value/2), 2)
	}
	return []string{
		array, halves,
		join("\ufeff# note\r\n", ",", "\r\n", "\r\n,,\r\n\r\n"), join("", "\t", "\r", ""), join("", "; ", " % note\n", ""),
		join(`"`, `","`, "\"\n\"", `"`), join("  ", "   ", ";\n", "\n"),
		join("[[", "\n  ", "]\n [", "]]"), join("A = np.array([[", ", ", "],\n [", "]], dtype=np.float64)"),
		join("A = [", " ", "; ", "];"), join("[\n", ", ...\n", "\n", "\n]"),
	}
}

func TestEveryFormatReadsTheSame(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		n := 1 + r.IntN(6)
		want := make([]float64, n*n)
		for k := range want {
			want[k] = r.NormFloat64() * []float64{0, 1, 1e-9, 1e30}[r.IntN(4)]
		}
		for _, text := range spellings(n, want) {
			if got := inFull(mustRead(t, text)); !slices.Equal(got, want) {
				t.Fatalf("%q: got %v", text, got)
			}
		}
	}
}

func TestSymmetries(t *testing.T) {
	for text, want := range map[string][]float64{
		"array integer symmetric\n2 2\n1\n2\n3":               {1, 2, 2, 3},
		"array real skew-symmetric\n3 3\n1\n2\n3":             {0, -1, -2, 1, 0, -3, 2, 3, 0},
		"coordinate real skew-symmetric\n2 2 1\n2 1 5":        {0, -5, 5, 0},
		"coordinate real skew-symmetric\n2 2 2\n1 1 0\n2 1 5": {0, -5, 5, 0},
		"array unsigned-integer hermitian\n2 2\n1\n2\n3":      {1, 2, 2, 3},
		"coordinate pattern symmetric\n2 2 2\n1 2\n2 2\n":     {0, 1, 1, 1},
	} {
		if got := inFull(mustRead(t, banner+text)); !slices.Equal(got, want) {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestErrorsGiveLineAndCause(t *testing.T) {
	for _, c := range []struct {
		text  string
		line  int
		cause string
	}{
		{"# nothing\n", 1, "no numbers"},
		{"1 2\n\n3", 3, "row 2 has 1 number"},
		{"1 2\n3 4\n5 6", 3, "square"},
		{"1 2 3\n4 5 6\n", 2, "square"},
		{"1,2\n,4", 2, "empty"},
		{"1\t\t2\n3\t\t4", 1, "empty"},
		{"[1,,2]", 1, "empty"},
		{"1 2\n3 nan", 2, "finite"},
		{"1e999", 1, "too large"},
		{"#DIV/0!,2\n3,4", 1, "finite"},
		{"5%", 1, "not a number"},
		{strings.Repeat("é", 999), 1, "…"},
		{"[[1.+2.j]]", 1, "complex"},
		{"[1 + 2i]", 1, "complex"},
		{"[[1 2]\n ...\n [3 4]]", 2, "not printed"},
		{"[[1 ... 2]]", 1, "not printed"},
		{"[[1 2]\n[3 4]\n", 1, "never closed"},
		{"[1 2; 3 4]'", 1, "follows"},
		{"MATLAB 5.0\x00\x01", 1, "binary"},
		{",1\n2,3", 1, "empty"},
		{"nan nan\n1 2\n3 4", 1, "finite"},
		{"0,5;0.1\n0,2;0,3", 1, "point"},
		{"3 3 4\n1 1 .5\n2 2 .5\n3 3 .5\n1 2 .1", 1, "no banner"},
		{"Title KEY\n 3 1 1 1\nRUA 2 2 2 0\n(3I2) (2I2) (2E9.2)\n 1 2 3\n", 3, "Harwell"},
		{"A =\n 1.0e+03 *\n 1 2\n 3 4", 2, "common factor"},
		{strings.Repeat("0 ", MaxDense+1), 1, "at most 2000"},
		{banner + "coordinate complex general\n", 1, "complex"},
		{banner + "array real general\n2001 2001\n", 2, "at most 2000"},
		{coordinate + "99999999999999999999 99999999999999999999 1\n", 2, "at most 100000 rows"},
		{coordinate + "9 9 1000001\n", 2, "at most 1000000 entries"},
		{coordinate + "2 3 0\n", 2, "square"},
		{coordinate + "2 2 2\n1 1 1\n", 2, "only 1"},
		{coordinate + "2 2 1\n1 1 1\n2 2 1", 4, "more than"},
		{coordinate + "2 2 1\n0 1 1", 3, "from 1 to 2"},
		{coordinate + "2 2 1\n1 1 1 0", 3, "follows"},
		{coordinate + "1 1 2\n1 1 1e308\n1 1 1e308", 4, "add up"},
		{banner + "coordinate integer general\n1 1 1\n1 1 0.5", 3, "integer"},
		{banner + "coordinate real skew-symmetric\n2 2 1\n1 1 1", 3, "diagonal"},
		{banner + "coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1", 4, "one triangle"},
	} {
		_, err := Read(t.Context(), []byte(c.text))
		checkError(t, c.text, err, c.line, c.cause)
	}
}

func TestReadVector(t *testing.T) {
	for _, text := range []string{
		"1,0,−3", "1 ,0 ,-3", "0\n1.0\n0.0\n-3.0", "3-element Vector{Float64}:\n 1.0\n 0.0\n -3.0", "1\n0\n-3\n", "[ 1.  0.\n -3.]", "b = [1; 0; -3];", "[1 0 -3]'", "array([[1], [0], [-3]])",
		banner + "array real general\n3 1\n1\n0\n-3", coordinate + "3 1 2\n3 1 -3\n1 1 1",
	} {
		if got, err := ReadVector([]byte(text), 3); !slices.Equal(got, []float64{1, 0, -3}) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for text, cause := range map[string]string{
		"\n1 2 3": "has 3 numbers", "1\n\"\"\n2": "empty", "\n1,2;3,4": "not one number", "\npi 1 2": "not a number", "\n1 2 3 4 5": "more than", "0,5\n1,5": "one column", coordinate + "2 2 0": "4 × 1",
	} {
		_, err := ReadVector([]byte(text), 4)
		checkError(t, text, err, 2, cause)
	}
}

func TestReadCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, text := range []string{"1", "[1]", banner + "coordinate pattern general\n1 1 1\n1 1"} {
		if _, err := Read(ctx, []byte(text)); !errors.Is(err, context.Canceled) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestMatrixMarketAllocatesNothingPerEntry(t *testing.T) {
	text := tridiagonal(3000)
	if allocations := testing.AllocsPerRun(1, func() { mustRead(t, text) }); allocations > 100 {
		t.Errorf("it took %v allocations", allocations)
	}
}

func TestGarbageIsReadOrRefusedWithinTheText(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	seeds := append(spellings(2, []float64{1, 0, -3, 4.5}), banner+"array real skew-symmetric\n2 2\n1", coordinate+"2 1 1\n2 1 1")
	pieces := strings.Split("||0|1|9|-|.|...|e|j|,|;|[|]|(|)|=|#|%|\"| |\t|\n|\x00|\xff", "|")
	for range 50_000 {
		text := seeds[r.IntN(len(seeds))]
		for range 1 + r.IntN(3) {
			at := r.IntN(len(text) + 1)
			text = text[:at] + pieces[r.IntN(len(pieces))] + text[min(at+r.IntN(3), len(text)):]
		}
		m, matrixErr := Read(t.Context(), []byte(text))
		if matrixErr == nil {
			_, matrixErr = m.Iteration("jacobi", make([]float64, m.Size()), 1)
		}
		_, vectorErr := ReadVector([]byte(text), 2)
		lines := 1 + strings.Count(text, "\n") + strings.Count(text, "\r")
		for _, err := range []error{matrixErr, vectorErr} {
			var e *Error
			if err != nil && (!errors.As(err, &e) || e.Line < 1 || e.Line > lines) {
				t.Fatalf("%q: %v", text, err)
			}
		}
	}
}

func TestNumbersThatLookLikeLabelsStayInASquareMatrix(t *testing.T) {
	for text, want := range map[string][]float64{
		"0,1\n1,5": {0, 1, 1, 5}, "a,b\n1,7\n2,8": {1, 7, 2, 8}, "W =\n1 2 3\n2 5 6\n3 8 9": {1, 2, 3, 2, 5, 6, 3, 8, 9}, "A\n1 7\n2 8": {1, 7, 2, 8},
		"   0  1\n0  5  6\n1  7  8": {5, 6, 7, 8}, "Title\n,0,1\n0,5,6\n1,7,8": {5, 6, 7, 8}, "4 ,1\n1  ,4": {4, 1, 1, 4}, "1 5 6 7\n2 8 9 1\n3 2 3 4": {5, 6, 7, 8, 9, 1, 2, 3, 4}, "0,5\t1\n2\t3": {0.5, 1, 2, 3},
	} {
		if got := inFull(mustRead(t, text)); !slices.Equal(got, want) {
			t.Errorf("%q: got %v", text, got)
		}
	}
}
