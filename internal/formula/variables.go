package formula

import (
	"slices"
	"strconv"
	"strings"
)

const letters = "xyz"

func (t token) isVariable() bool { return t.kind == letterVariable || t.kind == numberedVariable }

func variableName(index int, naming kind) string {
	if naming == letterVariable && index < len(letters) {
		return letters[index : index+1]
	}
	return "x" + strconv.Itoa(index+1)
}

// nameVariables names a variable for each of count formulas, in the style of the first one typed.
// It checks that all the others keep to that style, and have a formula.
func nameVariables(tokens []token, count int) ([]string, error) {
	naming, chosen := letterVariable, false
	if count > len(letters) {
		naming = numberedVariable
	}
	for _, t := range tokens {
		switch {
		case !t.isVariable():
			continue
		case t.kind == letterVariable && count > len(letters):
			return nil, errorAt(t.at, "with %d formulas, the variables are x1 to x%d", count, count)
		case chosen && t.kind != naming:
			return nil, errorAt(t.at, "name the variables x, y, z or x1, x2, …, but not both ways")
		case t.index >= count:
			return nil, errorAt(t.at, "%s has no formula: it needs formula %d, and the last is formula %d", t.text, t.index+1, count)
		}
		naming, chosen = t.kind, true
	}
	names := make([]string, count)
	for i := range names {
		names[i] = variableName(i, naming)
	}
	return names, nil
}

// countFromZeroOrOne reads x[1] as Python does if there is an x[0], and otherwise as R and Julia do.
func countFromZeroOrOne(tokens []token) error {
	if !slices.ContainsFunc(tokens, func(t token) bool { return t.isIndexed && t.index < 0 }) {
		return nil
	}
	for i, t := range tokens {
		if t.isIndexed {
			tokens[i].index, tokens[i].isIndexed = t.index+1, false
		} else if t.kind == numberedVariable {
			return errorAt(t.at, "%s counts from 1 and x[0] from 0, so write them in one way", t.text)
		}
	}
	return nil
}

// inOrder reports whether a list of arguments names the variables from the first on.
func inOrder(arguments string) bool {
	for i, name := range strings.Split(strings.NewReplacer(" ", "", "_", "").Replace(arguments), ",") {
		if name != variableName(i, letterVariable) && name != variableName(i, numberedVariable) {
			return false
		}
	}
	return true
}

// checkIndices refuses indices that may count from 0 or from 1, since neither x[0] nor x[count] is among them.
func checkIndices(tokens []token, count int) error {
	first := slices.IndexFunc(tokens, func(t token) bool { return t.isIndexed })
	if first < 0 || slices.ContainsFunc(tokens, func(t token) bool { return t.isIndexed && t.index >= count-1 }) {
		return nil
	}
	return errorAt(tokens[first].at, "it is not clear whether %s counts from 0 or from 1: write x1 for the first variable, x2 for the second, …", tokens[first].text)
}
