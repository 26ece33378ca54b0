package formula

import (
	"slices"
	"strconv"
)

// Understood shows each parameter, and then each formula as it was read, such as "x ← (1/2)·x". It has brackets wherever a
// reader might doubt the precedence, and parses back to the same map.
func (m *Map) Understood() []string {
	var lines []string
	for _, p := range m.parameters {
		lines = append(lines, p.Name+" = "+strconv.FormatFloat(p.Value, 'g', -1, 64))
	}
	for i, formula := range m.formulas {
		lines = append(lines, m.variables[i]+" ← "+m.show(formula))
	}
	return lines
}

func (m *Map) show(n *node) string {
	switch n.op {
	case number:
		if n.name != "" {
			return n.name
		}
		return strconv.FormatFloat(n.value, 'g', -1, 64)
	case variable:
		return m.variables[n.index]
	case negate:
		return "−" + m.showBareIf(n.left)
	case add:
		return m.show(n.left) + " + " + m.showTerm(n.right)
	case subtract:
		return m.show(n.left) + " − " + m.showTerm(n.right)
	case multiply:
		return m.showBareIf(n.left, multiply, negate) + "·" + m.showBareIf(n.right)
	case divide:
		return m.showBareIf(n.left, multiply, negate) + "/" + m.showBareIf(n.right)
	case power:
		return m.showBareIf(n.left) + "^" + m.showBareIf(n.right)
	}
	if n.right == nil {
		return n.function.name + "(" + m.show(n.left) + ")"
	}
	return n.function.name + "(" + m.show(n.left) + ", " + m.show(n.right) + ")"
}

func (m *Map) showTerm(n *node) string { return m.showBareIf(n, multiply, divide, power) }

// showBareIf brackets a node, unless it is a number, a variable, a call or one of the given operations.
func (m *Map) showBareIf(n *node, bare ...operation) string {
	if n.op == number || n.op == variable || n.op == call || slices.Contains(bare, n.op) {
		return m.show(n)
	}
	return "(" + m.show(n) + ")"
}
