// Package formula reads a map that was typed as formulas, one for each variable. The text becomes
// a tree of arithmetic, and is never run as code.
package formula

import (
	"fmt"
	"slices"
	"unicode/utf8"
)

// The limits on what can be typed.
const (
	MaxVariables = 20
	MaxLength    = 2000 // characters in all
	MaxNesting   = 40   // brackets, signs, roots and exponents inside one another
)

// An Error is a mistake in the text.
type Error struct {
	At      int // the index of its character in the whole text, from 0
	Message string
	Unknown string // a name that may be a parameter, if that is the mistake
}

// Error counts characters from 1, as people do.
func (e *Error) Error() string { return fmt.Sprintf("character %d: %s", e.At+1, e.Message) }

func errorAt(at int, format string, args ...any) error {
	return &Error{At: at, Message: fmt.Sprintf(format, args...)}
}

// A Map gives each variable its next value by a formula.
type Map struct {
	variables  []string
	formulas   []*node
	parameters []Parameter
}

// Parse reads formulas that have semicolons or line breaks between them. Its error is an *Error.
func Parse(text string) (*Map, error) {
	if utf8.RuneCountInString(text) > MaxLength {
		return nil, errorAt(MaxLength, "the formulas may have at most %d characters", MaxLength)
	}
	tokens, parameters, err := tokenize(text)
	if err != nil {
		return nil, err
	}
	p := parser{tokens: tokens}
	formulas, err := p.formulas()
	if err != nil {
		return nil, err
	}
	if err := checkIndices(tokens, len(formulas)); err != nil {
		return nil, err
	}
	variables, err := nameVariables(tokens, len(formulas))
	if err != nil {
		return nil, err
	}
	return &Map{variables: variables, formulas: formulas, parameters: parameters}, nil
}

// Apply writes q(x) into dst. Every formula sees the old values of all the variables.
func (m *Map) Apply(dst, x []float64) {
	for i, formula := range m.formulas {
		dst[i] = formula.evaluate(x)
	}
}

// Dim is the number of variables.
func (m *Map) Dim() int { return len(m.variables) }

// Variables are the names, in the order of their formulas.
func (m *Map) Variables() []string { return slices.Clone(m.variables) }
