package formula

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// A Parameter is a named number, as in "r = 2.8".
type Parameter struct {
	Name  string
	Value float64

	from, to int // the characters of its number
}

// Parameters are those that the text defines, in order.
func (m *Map) Parameters() []Parameter { return slices.Clone(m.parameters) }

// In returns the text that defined the parameter, with another value.
func (p Parameter) In(text string, value float64) string {
	characters := []rune(text)
	return string(characters[:p.from]) + strconv.FormatFloat(value, 'g', -1, 64) + string(characters[p.to:])
}

func isNamePart(r rune) bool { return unicode.IsLetter(r) || r == '_' || '0' <= r && r <= '9' }

// canNameParameter refuses the variables, pi and the functions. e may be redefined, as in Kepler's equation.
func canNameParameter(name string) bool {
	if name == "" || !unicode.IsLetter([]rune(name)[0]) || strings.ContainsFunc(name, func(r rune) bool { return !isNamePart(r) }) {
		return false
	}
	return !slices.Contains(append(Functions(), "x", "y", "z", "pi", "π"), name) && strings.TrimRight(name, digits+"_") != "x"
}

// takeParameters finds the definitions, wherever they stand, and leaves blanks in their place.
func (z *tokenizer) takeParameters() error {
	for start, stop := 0, 0; start < len(z.plain); start = stop + 1 {
		for stop = start; stop < len(z.plain) && !kind(z.plain[stop]).isOneOf(";\n"); {
			stop++
		}
		statement := strings.TrimRightFunc(string(z.plain[start:stop]), unicode.IsSpace)
		left, right, isDefinition := strings.Cut(strings.Replace(statement, "<-", " =", 1), "=")
		name, number := strings.TrimSpace(left), strings.TrimSpace(right)
		if !isDefinition || !canNameParameter(name) {
			continue
		}
		p := Parameter{Name: name, to: start + len([]rune(statement))}
		p.from = p.to - len([]rune(number))
		var err error
		if p.Value, err = strconv.ParseFloat(number, 64); err != nil || math.IsInf(p.Value, 0) || strings.Trim(number, digits+".+-eE") != "" {
			return errorAt(p.from, "the parameter %.24s takes a plain number, as in r = 2.8", name)
		}
		if slices.ContainsFunc(z.parameters, func(other Parameter) bool { return other.Name == name }) {
			return errorAt(p.from, "%.24s has been given a value already", name)
		}
		z.parameters = append(z.parameters, p)
		for i := start; i < stop; i++ {
			z.plain[i] = ' '
		}
	}
	return nil
}
