package formula

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// A Language is one in which a map can be written as code.
type Language int

// The languages. Go's code uses the package math, and Python's uses NumPy as np, and math.
const (
	Go Language = iota
	Python
)

var otherNames = [...]map[string]string{
	Go: {"ln": "Log", "arcsin": "Asin", "arccos": "Acos", "arctan": "Atan", "arctan2": "Atan2", "power": "Pow", "minimum": "Min", "maximum": "Max", "fabs": "Abs"},
	Python: {
		"ln": "np.log", "asin": "np.arcsin", "acos": "np.arccos", "atan": "np.arctan", "atan2": "np.arctan2",
		"pow": "np.power", "min": "np.minimum", "max": "np.maximum", "erf": "math.erf",
	},
}

// Code writes a statement for each parameter, and an expression in x[0], x[1], … for each formula.
func (m *Map) Code(language Language) (definitions, expressions []string) {
	for _, p := range m.parameters {
		definitions = append(definitions, [...]string{Go: "const ", Python: ""}[language]+codeName(p.Name)+" = "+literal(p.Value))
	}
	for _, formula := range m.formulas {
		expressions = append(expressions, m.code(formula, language))
	}
	return definitions, expressions
}

// codeName keeps a parameter clear of each language's keywords, and of the names in the code round it.
func codeName(name string) string {
	if len([]rune(name)) > 1 || name == "q" {
		return name + "_"
	}
	return name
}

// literal has a point, or Go would take 1/2 for 0.
func literal(value float64) string {
	text := strconv.FormatFloat(value, 'g', -1, 64)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text
}

func (m *Map) code(n *node, language Language) string {
	part := func(n *node, bare ...operation) string {
		if n.op <= call || slices.Contains(bare, n.op) || n.op == power && language == Go {
			return m.code(n, language)
		}
		return "(" + m.code(n, language) + ")"
	}
	switch n.op {
	case number:
		if slices.ContainsFunc(m.parameters, func(p Parameter) bool { return p.Name == n.name }) {
			return codeName(n.name)
		}
		return literal(n.value)
	case variable:
		return "x[" + strconv.Itoa(n.index) + "]"
	case negate:
		return "-" + part(n.left)
	case add, subtract:
		return m.code(n.left, language) + [...]string{" + ", " - "}[n.op-add] + part(n.right, multiply, divide, power)
	case multiply, divide:
		return part(n.left, multiply, negate, power) + [...]string{" * ", " / "}[n.op-multiply] + part(n.right, power)
	case power:
		if language == Python {
			return part(n.left) + " ** " + part(n.right)
		}
	}
	name, arguments := cmp.Or(n.function.name, "pow"), m.code(n.left, language)
	if n.right != nil {
		arguments += ", " + m.code(n.right, language)
	}
	switch {
	case language == Python:
		return cmp.Or(otherNames[Python][name], "np."+name) + "(" + arguments + ")"
	case name == "sign":
		return "float64(cmp.Compare(" + arguments + ", 0))"
	}
	return "math." + cmp.Or(otherNames[Go][name], strings.ToUpper(name[:1])+name[1:]) + "(" + arguments + ")"
}
