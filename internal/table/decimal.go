package table

import (
	"fmt"
	"strings"
)

// Evidence counts the cells of one kind and keeps the first as an example.
type evidence struct {
	count, line int
	cell        string
}

func (e *evidence) add(cell string, line int) {
	if e.count++; e.count == 1 {
		e.cell, e.line = cell, line
	}
}

func (e evidence) String() string { return fmt.Sprintf("%s on line %d", Quote(e.cell), e.line) }

// marks is what a file's cells say about its decimal mark.
type marks struct {
	point, comma evidence   // numbers under that mark alone
	either       []evidence // by column: numbers under both, such as 1.234
	whole        []bool     // by column: whether it has numbers with no mark
}

func newMarks(columns int) *marks {
	return &marks{either: make([]evidence, columns), whole: make([]bool, columns)}
}

func (m *marks) add(r record) {
	for j, cell := range r.cells[:min(r.filled, len(m.whole))] {
		mark, isWhole := readMark(cell)
		m.whole[j] = m.whole[j] || isWhole
		switch mark {
		case eitherMark:
			m.either[j].add(cell, r.line)
		case DecimalPoint:
			m.point.add(cell, r.line)
		case DecimalComma:
			m.comma.add(cell, r.line)
		}
	}
}

// chooseDecimal settles the decimal mark for the whole file.
func (t *Table) chooseDecimal(m *marks) error {
	t.Format.Decimal = DecimalPoint
	more, fewer := m.point, m.comma
	if fewer.count > more.count {
		t.Format.Decimal, more, fewer = DecimalComma, fewer, more
	}
	// A few cells with the other mark are slips, which Select reports with their rows.
	if fewer.count > 0 && (10*fewer.count > more.count || fewer.count > max(2, len(t.rows)/10)) {
		return unclear("decimal", "the file mixes decimal points (%v) and decimal commas (%v); "+
			"make them the same, or choose a decimal mark to leave the others out", m.point, m.comma)
	}
	if more.count > 0 {
		return nil
	}
	return t.chooseByCustom(m)
}

// chooseByCustom handles files whose only marks have three digits after them. The separator hints at
// the writer's custom, and a column that has three decimals in every cell is hardly one of thousands.
func (t *Table) chooseByCustom(m *marks) error {
	var points, commas evidence
	everyCell := true
	for j, e := range m.either {
		if e.count == 0 {
			continue
		}
		everyCell = everyCell && !m.whole[j]
		if strings.Contains(e.cell, ",") {
			commas = e
		} else {
			points = e
		}
	}
	example, separator := points, t.Format.Separator
	switch {
	case points.count == 0 && commas.count == 0 && separator == Semicolon:
		t.Format.Decimal = DecimalComma // which is why it has semicolons, and what its exports need
		return nil
	case points.count == 0 && commas.count == 0, separator == Comma:
		return nil // readColumns remarks on any thousands
	case commas.count == 0 && (separator == Space || separator != Semicolon && everyCell):
	case points.count == 0 && separator == Semicolon && everyCell:
		t.Format.Decimal, example = DecimalComma, commas
	default:
		if commas.count > 0 {
			example = commas
		}
		asPoint, _ := parseNumber(example.cell, DecimalPoint)
		asComma, _ := parseNumber(example.cell, DecimalComma)
		return unclear("decimal", "%v is %v with a decimal point and %v with a decimal comma, and no other cell tells which; "+
			"choose the decimal mark", example, asPoint.value, asComma.value)
	}
	t.Remark("The %s in numbers such as %v was read as a decimal mark, not as a separator of thousands.", t.Format.Decimal, example)
	return nil
}

// MarkOf is the one decimal mark under which a cell is a number. It is "either" if both will do, and empty if neither will.
func MarkOf(cell string) Decimal {
	mark, isWhole := readMark(trim(cell))
	if isWhole {
		return eitherMark
	}
	return mark
}

// readMark is [MarkOf], except that it tells a number with no mark from one that has either.
func readMark(cell string) (mark Decimal, isWhole bool) {
	var point, comma bool
	if n, ok := asPlain(cell); ok && n.mark != 0 {
		point, comma = n.mark == '.' || n.isEither, n.mark == ',' || n.isEither
	} else if ok || !hasFraction(toASCII(cell)) {
		return "", ok || isNumber(cell)
	} else {
		_, point = parseWritten(cell, DecimalPoint)
		_, comma = parseWritten(cell, DecimalComma)
	}
	switch {
	case point && comma:
		return eitherMark, false
	case point:
		return DecimalPoint, false
	case comma:
		return DecimalComma, false
	}
	return "", false
}

const eitherMark Decimal = "either"
