package formula

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// A token is a number, a name or a symbol.
type token struct {
	kind kind
	at   int
	text string // as typed

	value     float64  // of a numeral, a constant or a superscript
	name      string   // of a constant or a parameter
	index     int      // of a variable
	isIndexed bool     // it is a variable in square brackets, counted from 1
	function  function // of a function's name
}

// The kind of a symbol is its plain character, such as '+'.
type kind rune

const (
	end kind = -iota - 1
	numeral
	superscript
	constant
	letterVariable
	numberedVariable
	functionName
)

const (
	digits            = "0123456789"
	subscriptDigits   = "₀₁₂₃₄₅₆₇₈₉"
	superscriptDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹"
)

// toPlain swaps one character for one, so that positions hold.
var toPlain = strings.NewReplacer(
	"−", "-", "–", "-", "×", "*", "·", "*", "⋅", "*", "∗", "*", "÷", "/", "←", "=",
	"₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9",
)

type tokenizer struct {
	typed, plain []rune
	at           int
	parameters   []Parameter
}

// tokenize cuts the text into tokens, of which the last is end.
func tokenize(text string) ([]token, []Parameter, error) {
	z := tokenizer{typed: []rune(text), plain: []rune(toPlain.Replace(text))}
	if err := z.takeParameters(); err != nil {
		return nil, nil, err
	}
	var tokens []token
	previous, openBrackets := kind(';'), 0
	for z.at < len(z.typed) {
		// A line break ends a formula unless the formula is plainly unfinished.
		endsFormula := z.plain[z.at] == '\n' && openBrackets == 0 && !previous.isOneOf("+-*/^=")
		if unicode.IsSpace(z.plain[z.at]) && !endsFormula {
			z.at++
			continue
		}
		if previous == ';' && z.skipHead() {
			previous = '='
			continue
		}
		start := z.at
		t, err := z.token()
		if err != nil {
			return nil, nil, err
		}
		t.at, t.text = start, string(z.typed[start:z.at])
		tokens, previous = append(tokens, t), t.kind
		switch t.kind {
		case '(':
			openBrackets++
		case ')':
			openBrackets--
		}
	}
	err := countFromZeroOrOne(tokens)
	return append(tokens, token{kind: end, at: z.at}), z.parameters, err
}

// skipHead passes the "g(x, y) =", "lambda x:" or "@(x)" that names a formula's arguments.
func (z *tokenizer) skipHead() bool {
	const arguments = "xyz_, " + digits
	ahead := *z
	if (ahead.skip("lambda ") || ahead.skip("@(")) && inOrder(ahead.skipAll(arguments)) && (ahead.skip(":") || ahead.skip(")")) {
		*z = ahead
		return true
	}
	ahead = *z
	for ahead.at < len(z.plain) && isNamePart(z.plain[ahead.at]) {
		ahead.at++
	}
	if !canNameParameter(string(z.plain[z.at:ahead.at])) || !ahead.skip("(") || !inOrder(ahead.skipAll(arguments)) || !ahead.skip(")") {
		return false
	}
	if ahead.skipAll(" "); !ahead.skip("=") {
		return false
	}
	*z = ahead
	return true
}

func (k kind) isOneOf(symbols string) bool { return strings.ContainsRune(symbols, rune(k)) }

func (z *tokenizer) token() (token, error) {
	c := z.plain[z.at]
	switch {
	case z.skip("\n"):
		return token{kind: ';'}, nil
	case z.skip("**"):
		return token{kind: '^'}, nil
	case z.skip("<-"):
		return token{kind: '='}, nil
	case z.skip(".*") || z.skip("./") || z.skip(".^") || z.skip(".+") || z.skip(".-") || z.skip(".("): // MATLAB's and Julia's
		return token{kind: kind(z.plain[z.at-1])}, nil
	case kind(c).isOneOf("+-*/^(),;=√|"):
		z.at++
		return token{kind: kind(c)}, nil
	case kind(z.typed[z.at]).isOneOf(subscriptDigits):
		return token{}, errorAt(z.at, "only x takes a subscript, as in x₁")
	case kind(c).isOneOf(digits + "."):
		return z.numeral()
	case kind(c).isOneOf(superscriptDigits + "⁻"):
		return z.superscript()
	case unicode.IsLetter(c):
		return z.name()
	case kind(c).isOneOf("[]{}"):
		return token{}, errorAt(z.at, "use round brackets in a formula, x1, x2, … for the entries of x, and only a semicolon between formulas")
	}
	return token{}, errorAt(z.at, "%q has no meaning in a formula", c)
}

func (z *tokenizer) numeral() (token, error) {
	start := z.at
	z.skipAll(digits + ".")
	// Without digits straight after it, an e is the constant: 2e-3 is 0.002, and 2e-x is 2·e − x.
	if mantissaEnd := z.at; z.skip("e") || z.skip("E") {
		_ = z.skip("-") || z.skip("+")
		if z.skipAll(digits) == "" {
			z.at = mantissaEnd
		}
	}
	text := string(z.plain[start:z.at])
	value, err := strconv.ParseFloat(text, 64)
	switch {
	case math.IsInf(value, 0):
		return token{}, errorAt(start, "this number is too large")
	case err != nil || strings.ContainsAny(string(z.typed[start:z.at]), subscriptDigits):
		return token{}, errorAt(start, "%.24q is not a number", string(z.typed[start:z.at]))
	}
	return token{kind: numeral, value: value}, nil
}

func (z *tokenizer) superscript() (token, error) {
	start, negative := z.at, z.skip("⁻")
	raised := z.skipAll(superscriptDigits)
	var value float64
	for _, digit := range raised {
		before, _, _ := strings.Cut(superscriptDigits, string(digit))
		value = 10*value + float64(len([]rune(before)))
	}
	if raised == "" || math.IsInf(value, 0) {
		return token{}, errorAt(start, "write this exponent with ^")
	}
	if negative {
		value = -value
	}
	return token{kind: superscript, value: value}, nil
}

// name takes the longest name that starts here, so that xy is two variables and exp one function.
func (z *tokenizer) name() (token, error) {
	inModule := z.skip("np.") || z.skip("numpy.") || z.skip("math.") || z.skip("Math.") || z.skip("jnp.")
	var longest function
	for _, f := range functions {
		if len(f.name) > len(longest.name) && z.sees(f.name) {
			longest = f
		}
	}
	var parameter Parameter
	for _, p := range z.parameters {
		if !inModule && len(p.Name) > max(len(longest.name), len(parameter.Name)) && z.sees(p.Name) && (p.Name != "p" || !z.sees("pi")) {
			parameter = p
		}
	}
	switch {
	case parameter.Name != "" && z.skip(parameter.Name):
		return token{kind: constant, value: parameter.Value, name: parameter.Name}, nil
	case longest.name != "" && z.skip(longest.name):
		return token{kind: functionName, function: longest}, nil
	case z.skip("pi") || z.skip("π"):
		return token{kind: constant, value: math.Pi, name: "pi"}, nil
	case z.skip("e"):
		return token{kind: constant, value: math.E, name: z.nameOfE()}, nil
	case z.skip("x"):
		return z.afterX()
	case z.skip("y"):
		return token{kind: letterVariable, index: 1}, nil
	case z.skip("z"):
		return token{kind: letterVariable, index: 2}, nil
	}
	return token{}, z.unknownName()
}

// nameOfE is empty if a parameter has taken the name, so that the constant is shown as a number.
func (z *tokenizer) nameOfE() string {
	if slices.ContainsFunc(z.parameters, func(p Parameter) bool { return p.Name == "e" }) {
		return ""
	}
	return "e"
}

func (z *tokenizer) afterX() (token, error) {
	if ahead := *z; ahead.skip("[") {
		if place, err := strconv.Atoi(ahead.skipAll(digits)); err == nil && place <= MaxVariables && ahead.skip("]") {
			*z = ahead
			return token{kind: numberedVariable, index: place - 1, isIndexed: true}, nil
		}
	}
	start, underscore := z.at-1, z.skip("_")
	subscript := z.skipAll(digits)
	if subscript == "" && !underscore {
		if z.seesIndexInBrackets() {
			return token{}, errorAt(start, "write x1 for the first entry of x, or x*1 for a product, rather than x(1)")
		}
		return token{kind: letterVariable}, nil
	}
	place, err := strconv.Atoi(subscript)
	if err != nil || place < 1 || place > MaxVariables {
		return token{}, errorAt(start, "the numbered variables are x1 to x%d", MaxVariables)
	}
	return token{kind: numberedVariable, index: place - 1}, nil
}

// seesIndexInBrackets looks ahead, in a copy, for the (1) of MATLAB's x(1).
func (z *tokenizer) seesIndexInBrackets() bool {
	ahead := *z
	return ahead.skip("(") && ahead.skipAll(digits) != "" && ahead.skip(")")
}

// unknownName blames the whole word, though its first letters may have passed for names.
func (z *tokenizer) unknownName() error {
	start, stop := z.at, z.at
	for start > 0 && unicode.IsLetter(z.typed[start-1]) {
		start--
	}
	for stop < len(z.typed) && unicode.IsLetter(z.typed[stop]) {
		stop++
	}
	word := string(z.typed[start:stop])
	fault := &Error{At: start, Message: fmt.Sprintf("%.24q is not a known function or a variable: the variables are x, y, z or x1, x2, …", word)}
	lower, rest := strings.ToLower(word), strings.Trim(word, letters)
	switch {
	case word != lower && !canNameParameter(lower):
		fault.Message = fmt.Sprintf("%.24q is unknown: names are in lower case", word)
	case len([]rune(rest)) == 1: // as in rx(1-x)
		fault.Unknown = rest
	case canNameParameter(word) && (stop == len(z.plain) || !kind(z.plain[stop]).isOneOf("(.")):
		fault.Unknown = word
	}
	return fault
}

func (z *tokenizer) sees(word string) bool {
	stop := min(z.at+len(word), len(z.plain))
	return strings.HasPrefix(string(z.plain[z.at:stop]), word)
}

// skip passes the word if it comes next.
func (z *tokenizer) skip(word string) bool {
	if !z.sees(word) {
		return false
	}
	z.at += len([]rune(word))
	return true
}

// skipAll passes a run of the given characters, and returns it.
func (z *tokenizer) skipAll(characters string) string {
	start := z.at
	for z.at < len(z.plain) && strings.ContainsRune(characters, z.plain[z.at]) {
		z.at++
	}
	return string(z.plain[start:z.at])
}
