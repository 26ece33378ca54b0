package problems

import (
	"fmt"
	"strings"

	"github.com/andersonlab/andersonlab/internal/formula"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// Code is two whole programs that do what was advised.
type Code struct {
	Go     string `json:"go"`
	Python string `json:"python"`
}

// takeAway is nil unless the advice is guarded AA or the plain iteration. Only formulas can be filled in.
func takeAway(s *study.Study) *Code {
	lane := s.Advice().Lane
	if lane == nil || !lane.Solves() || lane != s.Auto && lane != s.Plain {
		return nil
	}
	w := snippet{s.Formulas, s.Start, s.Goal.Relative, lane == s.Plain, "one step of your iteration"}
	if s.Formulas == nil {
		w.formulas, _ = formula.Parse(firstFormula)
		w.start, w.about = []float64{1}, "an example: put one step of your own iteration here"
	}
	return &Code{w.inGo(), w.inPython()}
}

type snippet struct {
	formulas  *formula.Map
	start     []float64
	tolerance float64
	isPlain   bool
	about     string // what q is
}

func (w snippet) startText() string {
	return strings.ReplaceAll(settings.Format(w.start...), ",", ", ")
}

func (w snippet) inPython() string {
	body, expressions := w.formulas.Code(formula.Python)
	body = append(body, "return np.array(["+strings.Join(expressions, ", ")+"])")
	imports, solve := "import numpy as np\nimport andersonlab", "result = andersonlab.solve(q, x, tol=%g)\nprint(result.x, result.message)"
	if w.isPlain {
		imports, solve = "import numpy as np", `first = np.linalg.norm(q(x) - x)
while np.linalg.norm((image := q(x)) - x) > %g * first + 1e-15 * np.linalg.norm(x):
    x = image
print(x)`
	}
	if strings.Contains(body[len(body)-1], "math.") {
		imports = "import math\n" + imports
	}
	return fmt.Sprintf("%s\n\ndef q(x):  # %s\n    %s\n\nx = np.array([%s], dtype=float)\n"+solve+"\n",
		imports, w.about, strings.Join(body, "\n    "), w.startText(), w.tolerance)
}

func (w snippet) inGo() string {
	body, expressions := w.formulas.Code(formula.Go)
	for i, expression := range expressions {
		body = append(body, fmt.Sprintf("dst[%d] = %s", i, expression))
	}
	imports, depth := "", "accel.AutoDepth"
	for _, name := range []string{"cmp", "context", "fmt", "log", "math"} {
		if name != "cmp" && name != "math" || strings.Contains(strings.Join(expressions, ""), name+".") {
			imports += "\t\"" + name + "\"\n"
		}
	}
	if w.isPlain {
		depth = "0 /* the plain iteration */"
	}
	return fmt.Sprintf(`package main

import (
%s
	"github.com/andersonlab/andersonlab/accel"
)

// q is %s.
func q(dst, x []float64) {
	%s
}

func main() {
	x := []float64{%s}
	solver, err := accel.New(len(x), accel.Options{Depth: %s, RelTol: %g, MaxEvaluations: 100_000})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solver.Solve(context.Background(), q, x)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.X)
}
`, imports, w.about, strings.Join(body, "\n\t"), w.startText(), depth, w.tolerance)
}
