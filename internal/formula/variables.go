package formula

import "strconv"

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
