package formula

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func mustParse(t *testing.T, text string) *Map {
	t.Helper()
	m, err := Parse(text)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return m
}

func image(m *Map, x ...float64) []float64 {
	dst := make([]float64, m.Dim())
	m.Apply(dst, x)
	return dst
}

func understood(m *Map) string { return strings.Join(m.Understood(), "; ") }

func TestMeaning(t *testing.T) {
	for _, c := range []struct {
		text, understood string
		first            float64 // the first formula at (3, 5)
	}{
		{"1/2x", "x ← (1/2)·x", 1.5},
		{"-3^2", "x ← −(3^2)", -9},
		{"2^-2", "x ← 2^(−2)", 0.25},
		{"2**3^2", "x ← 2^(3^2)", 512},
		{"2^2x", "x ← (2^2)·x", 12},
		{"1-x-(2-x)", "x ← 1 − x − (2 − x)", -1},
		{"2e-3", "x ← 0.002", 0.002},
		{"2e-x", "x ← 2·e − x", 2*math.E - 3},
		{"2pi(x+1)", "x ← 2·pi·(x + 1)", 8 * math.Pi},
		{"x² − 6÷x × √4 + 2⁻¹", "x ← x^2 − (6/x)·sqrt(4) + 2^(−1)", 5.5},
		{"xy; x y;", "x ← x·y; y ← x·y", 15},
		{"x = y +\r\n 1\r\n\r\ny <- (x\n)", "x ← y + 1; y ← x", 6},
		{"x₁ ← x_2x1; 0", "x1 ← x2·x1; x2 ← 0", 15},
		{"max(x,4)log10(100)sign(-x)", "x ← max(x, 4)·log10(100)·sign(−x)", -8},
		{"exp(ln(x))", "x ← exp(ln(x))", 3},
		{"g(x) = np.abs(x) .* math.sqrt(x.^2)./2", "x ← abs(x)·sqrt(x^2)/2", 4.5},
		{"lambda x: abs.(x) + np.pi", "x ← abs(x) + pi", 3 + math.Pi},
		{"f(x, y) = 2|x - y||1 - |x||\ng(x,y) = 0", "x ← 2·abs(x − y)·abs(1 − abs(x)); y ← 0", 8},
		{"x[0] = x[1]; x[0]", "x1 ← x2; x2 ← x1", 5},
		{"x[1]; x[2]", "x1 ← x1; x2 ← x2", 3},
		{"e = 2; @(x) e + np.e", "e = 2; x ← e + 2.718281828459045", 2 + math.E},
		{"r = 2.5; rx(1-x)", "r = 2.5; x ← r·x·(1 − x)", -15},
		{"M + e*exp(0)\ne <- −0.5\nM=1e1", "e = -0.5; M = 10; x ← M + e·exp(0)", 9.5},
		{"1;2;3;4", "x1 ← 1; x2 ← 2; x3 ← 3; x4 ← 4", 1},
	} {
		m := mustParse(t, c.text)
		if got := image(m, 3, 5)[0]; understood(m) != c.understood || !(math.Abs(got-c.first) < 1e-13) {
			t.Errorf("%q is %s, with the value %v; want %s and %v", c.text, understood(m), got, c.understood, c.first)
		}
	}
}

func TestErrorsPointAtTheirCharacter(t *testing.T) {
	for _, c := range []struct {
		text  string
		at    int
		cause string
	}{
		{" ; ", 0, "type a formula"},
		{"2 3", 2, "operator"},
		{"π·sin x", 2, "needs brackets"},
		{"sin^2(x)", 3, "after the argument"},
		{"0,5x", 1, "point"},
		{"cos(0,5)", 5, "point"},
		{"min(x)", 5, "two arguments"},
		{"2(x+1", 1, "never closed"},
		{"x)", 1, "never opened"},
		{"x+", 2, "missing"},
		{"√2x", 0, "how far"},
		{"x²^3", 2, "needs brackets"},
		{"x; z", 3, "no formula"},
		{"x; x2", 3, "both ways"},
		{"1;2;3;x", 6, "x1 to x4"},
		{"y = x; x = y", 0, "is for x"},
		{"x0", 0, "x1 to x20"},
		{"x(1)/2", 0, "write x1"},
		{"1+expo(x)", 2, `"expo"`},
		{"x[1]; 2", 0, "from 0 or from 1"},
		{"x[0]+x1; x[1]", 5, "one way"},
		{"g(y,x) = x; y", 0, "not a known function"},
		{"|x", 0, "never closed"},
		{"r = 2x; r", 4, "plain number"},
		{"r=1; r=2; x", 7, "already"},
		{"1.2.3", 0, "not a number"},
		{"1e999", 0, "too large"},
		{strings.Repeat("1;", MaxVariables+1), 2 * MaxVariables, "at most 20"},
		{strings.Repeat("x", MaxLength+1), MaxLength, "at most 2000"},
		{strings.Repeat("(", 999), MaxNesting, "nested"},
		{strings.Repeat("-", 999), MaxNesting, "nested"},
		{strings.Repeat("√", 999), MaxNesting, "nested"},
		{strings.Repeat("x^", 999), 2*MaxNesting + 1, "nested"},
	} {
		_, err := Parse(c.text)
		var e *Error
		if !errors.As(err, &e) || e.At != c.at || !strings.Contains(e.Message, c.cause) {
			t.Errorf("%.30q: got %v, want %q at index %d", c.text, err, c.cause, c.at)
		}
	}
}

func TestAffine(t *testing.T) {
	q, ok := mustParse(t, "1e30 + 2(x - y/4); -(x·sqrt(9)) + 2^3y - x").Affine()
	if !ok {
		t.Fatal("an affine map was not recognised")
	}
	got := make([]float64, 2)
	if q.Linear(got, []float64{1, 10}); !slices.Equal(got, []float64{-3, 76}) {
		t.Errorf("Wv = %v, want [-3 76]", got)
	}
	for _, text := range []string{"x x", "1/x", "x; abs(y)", "2^x", "x/0", "max(1, x)"} {
		if _, ok := mustParse(t, text).Affine(); ok {
			t.Errorf("%s passed for affine", text)
		}
	}
}

// randomFormula returns a fully bracketed formula, and its value at x = 0.7.
func randomFormula(r *rand.Rand, depth int) (string, float64) {
	if depth == 0 || r.IntN(6) == 0 {
		if value := r.ExpFloat64(); r.IntN(2) == 0 {
			return fmt.Sprint(value), value
		}
		return "x", 0.7
	}
	left, a := randomFormula(r, depth-1)
	right, b := randomFormula(r, depth-1)
	forms := []string{"(%s)+(%s)", "(%s)-(%s)", "(%s)(%s)", "(%s)/(%s)", "(%s)^(%s)", "atan2(%s,%s)", "-(%[1]s)", "cos(%[1]s)"}
	values := []float64{a + b, a - b, a * b, a / b, math.Pow(a, b), math.Atan2(a, b), -a, math.Cos(a)}
	i := r.IntN(len(forms))
	return fmt.Sprintf(forms[i], left, right), values[i]
}

func same(a, b float64) bool { return a == b || math.IsNaN(a) && math.IsNaN(b) }

func TestRandomFormulasKeepTheirValueWhenShownAndReadAgain(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		text, want := randomFormula(r, 5)
		for _, form := range []string{text, understood(mustParse(t, text))} {
			if got := image(mustParse(t, form), 0.7)[0]; !same(got, want) {
				t.Fatalf("%s = %v, want %v", form, got, want)
			}
		}
	}
}

func TestGarbageIsReadOrRefusedWithinTheText(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	pieces := strings.Split("x~x~y~x1~x[0]~x[1]~2~2~.~e~pi~r~r=2;~e=3;~g(x)=~np.~|~|~sin(~max(~(~)~)~+~-~*~/~^~²~⁻~₁~_~√~,~;~\n~ ~=~<-~\xff~\xe2\x82~é", "~")
	for range 50_000 {
		text := ""
		for range r.IntN(8) {
			text += pieces[r.IntN(len(pieces))]
		}
		readOrRefuse(t, text)
	}
}

func FuzzParse(f *testing.F) {
	for _, text := range []string{"r = 2.8; r*x*(1-x)", "g(x) = np.cos(|x[0]|).^2; x[1]²", "√(x₁) ← 2e-3"} {
		f.Add(text)
	}
	f.Fuzz(readOrRefuse)
}

func readOrRefuse(t *testing.T, text string) {
	m, err := Parse(text)
	var e *Error
	switch {
	case err == nil && len(text) < 80: // or what was understood may pass the limits
		m.Affine()
		m.Code(Go)
		x := slices.Repeat([]float64{2, 3, 5, 7}, 5)
		if again := mustParse(t, understood(m)); !slices.EqualFunc(image(m, x...), image(again, x...), same) {
			t.Fatalf("%q is not %s", text, understood(m))
		}
		for i, p := range m.Parameters() {
			if moved := mustParse(t, p.In(text, 0.25)).Parameters()[i]; moved.Value != 0.25 {
				t.Fatalf("in %q, %s does not move", text, p.Name)
			}
		}
	case err != nil && (!errors.As(err, &e) || e.At < 0 || e.At > len([]rune(text))):
		t.Fatalf("%q: %v", text, err)
	}
}

func TestAnUnknownNameIsOfferedAsAParameter(t *testing.T) {
	for text, want := range map[string]string{"rx(1-x)": "r", "x/K": "K", "alpha*x": "alpha", "cosine(x)": "", "X/2": "", "Sin(x)": ""} {
		if _, err := Parse(text); err.(*Error).Unknown != want { //nolint:errorlint // Parse returns it bare
			t.Errorf("%s: %+v", text, err)
		}
	}
}
