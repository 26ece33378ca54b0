package formula

import "math"

// A parser has a method for each rule of the grammar, from the loosest to the tightest:
//
//	formula = [variable "="] sum
//	sum     = product {("+" | "-") product}
//	product = signed {["*" | "/"] signed}
//	signed  = ("+" | "-") signed | power
//	power   = operand ["^" signed | superscript]
//	operand = numeral | constant | variable | "(" sum ")" | function "(" sum ["," sum] ")" | "√" operand | "|" sum "|"
type parser struct {
	tokens  []token
	next    int
	nesting int
	inBars  bool // so that a bar after an operand closes, and does not begin a factor
}

func (p *parser) peek() token { return p.tokens[p.next] }

func (p *parser) skip(k kind) bool {
	if p.peek().kind != k {
		return false
	}
	p.next++
	return true
}

// nested applies a rule one level down, just after the token that opens the level. All recursion
// passes through here.
func (p *parser) nested(rule func() (*node, error)) (*node, error) {
	if p.nesting == MaxNesting {
		return nil, errorAt(p.tokens[p.next-1].at, "brackets, signs and powers may be nested at most %d deep", MaxNesting)
	}
	p.nesting++
	defer func() { p.nesting-- }()
	return rule()
}

// enclosed reads a sum between bars or brackets.
func (p *parser) enclosed(inBars bool) (*node, error) {
	defer func(outer bool) { p.inBars = outer }(p.inBars)
	p.inBars = inBars
	return p.nested(p.sum)
}

func (p *parser) formulas() ([]*node, error) {
	var formulas []*node
	for p.peek().kind != end {
		if p.skip(';') {
			continue
		}
		if len(formulas) == MaxVariables {
			return nil, errorAt(p.peek().at, "there may be at most %d formulas", MaxVariables)
		}
		formula, err := p.formula(len(formulas))
		if err != nil {
			return nil, err
		}
		formulas = append(formulas, formula)
	}
	if len(formulas) == 0 {
		return nil, errorAt(0, "type a formula, such as cos(x)")
	}
	return formulas, nil
}

func (p *parser) formula(index int) (*node, error) {
	if left := p.peek(); left.isVariable() && p.tokens[p.next+1].kind == '=' {
		if left.index != index {
			return nil, errorAt(left.at, "formula %d is for %s, not %s: the formulas go in the order of the variables",
				index+1, variableName(index, left.kind), left.text)
		}
		p.next += 2
	}
	formula, err := p.sum()
	if err == nil && p.peek().kind != ';' && p.peek().kind != end {
		return nil, misplaced(p.peek())
	}
	return formula, err
}

func (p *parser) sum() (*node, error) {
	left, err := p.product()
	for err == nil {
		op := add
		if p.skip('-') {
			op = subtract
		} else if !p.skip('+') {
			break
		}
		left = &node{op: op, left: left}
		left.right, err = p.product()
	}
	return left, err
}

func (p *parser) product() (*node, error) {
	left, err := p.signed()
	for err == nil {
		op := multiply
		if p.skip('/') {
			op = divide
		} else if !p.skip('*') && !p.peek().impliesProduct() && (p.inBars || p.peek().kind != '|') {
			break
		}
		left = &node{op: op, left: left}
		left.right, err = p.signed()
	}
	return left, err
}

// impliesProduct leaves numerals out, because "2 3" and "x 2" are more likely slips than products.
func (t token) impliesProduct() bool {
	return t.isVariable() || t.kind == constant || t.kind == functionName || t.kind.isOneOf("(√")
}

func (p *parser) signed() (*node, error) {
	switch {
	case p.skip('+'):
		return p.nested(p.signed)
	case p.skip('-'):
		operand, err := p.nested(p.signed)
		return &node{op: negate, left: operand}, err
	}
	return p.power()
}

func (p *parser) power() (*node, error) {
	base, err := p.operand()
	if err != nil {
		return nil, err
	}
	switch t := p.peek(); {
	case p.skip(superscript):
		return &node{op: power, left: base, right: signedNumber(t.value)}, nil
	case p.skip('^'):
		exponent, err := p.nested(p.signed)
		return &node{op: power, left: base, right: exponent}, err
	}
	return base, nil
}

// signedNumber keeps the sign in a node of its own, where printing expects it.
func signedNumber(value float64) *node {
	magnitude := &node{op: number, value: math.Abs(value)}
	if value < 0 {
		return &node{op: negate, left: magnitude}
	}
	return magnitude
}

func (p *parser) operand() (*node, error) {
	switch t := p.peek(); {
	case p.skip(numeral):
		return &node{op: number, value: t.value}, nil
	case p.skip(constant):
		return &node{op: number, value: t.value, name: t.name}, nil
	case p.skip(letterVariable) || p.skip(numberedVariable):
		return &node{op: variable, index: t.index}, nil
	case p.skip(functionName):
		return p.call(t)
	case p.skip('√'):
		return p.root(t)
	case p.skip('|'):
		inside, err := p.enclosed(true)
		if err == nil && !p.skip('|') {
			err = errorAt(t.at, "this bar is never closed")
		}
		return &node{op: call, function: absolute, left: inside}, err
	case p.skip('('):
		inside, err := p.enclosed(false)
		if err != nil {
			return nil, err
		}
		return inside, p.close(t)
	default:
		return nil, errorAt(t.at, "a number, a variable or a bracket is missing here")
	}
}

func (p *parser) call(name token) (*node, error) {
	open := p.peek()
	if open.kind == '^' || open.kind == superscript {
		return nil, errorAt(open.at, "a power goes after the argument, as in sin(x)^2, and the inverse of sin is asin")
	}
	if !p.skip('(') {
		return nil, errorAt(name.at, "%s needs brackets around its argument", name.text)
	}
	n := &node{op: call, function: name.function}
	var err error
	if n.left, err = p.enclosed(false); err != nil {
		return nil, err
	}
	if n.function.ofTwo != nil {
		if !p.skip(',') {
			return nil, errorAt(p.peek().at, "%s takes two arguments, with a comma between", name.text)
		}
		if n.right, err = p.enclosed(false); err != nil {
			return nil, err
		}
	}
	if p.peek().kind == ',' {
		return nil, errorAt(p.peek().at, "%s takes no more arguments, and decimals take a point, as in 0.5", name.text)
	}
	return n, p.close(open)
}

// root refuses √2x and √x², where print would show by a bar how far the root reaches.
func (p *parser) root(radical token) (*node, error) {
	bracketed := p.peek().kind == '('
	operand, err := p.nested(p.operand)
	if t := p.peek(); err == nil && !bracketed && (t.impliesProduct() || t.kind == '^' || t.kind == superscript) {
		return nil, errorAt(radical.at, "show with brackets how far this root reaches, as in √(2x)")
	}
	return &node{op: call, function: squareRoot, left: operand}, err
}

func (p *parser) close(open token) error {
	switch t := p.peek(); {
	case p.skip(')'):
		return nil
	case t.kind == ';' || t.kind == end:
		return errorAt(open.at, "this bracket is never closed")
	default:
		return misplaced(t)
	}
}

// misplaced explains a token that cannot follow a complete expression.
func misplaced(t token) error {
	switch t.kind {
	case numeral:
		return errorAt(t.at, "an operator such as * or ^ is missing before this number")
	case ',':
		return errorAt(t.at, "decimals take a point, as in 0.5, and formulas have a semicolon between them")
	case ')':
		return errorAt(t.at, "this bracket was never opened")
	case '=':
		return errorAt(t.at, "only the formula's own variable can stand before %s", t.text)
	}
	return errorAt(t.at, "a power of a power needs brackets")
}
