package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A number is a cell that has been read as one.
type number struct {
	value   float64
	unit    string // a currency, "%" or nothing
	marked  bool   // a footnote's mark followed it
	grouped bool   // its thousands were set apart by a point or a comma
}

const (
	unitSigns     = "$€£¥₹₽₩₺₪₫₴฿円元%"
	footnoteMarks = "*#†‡§"
)

// currencyWords need a space between them and the number, unless they end in a sign.
var currencyWords = strings.Fields(`R$ US$ A$ AU$ C$ CA$ NZ$ HK$ S$ MX$ NT$ kr kr. Kr zł Kč Ft lei лв руб руб. грн Rs Rs. Rp RM Fr. TL
USD EUR GBP JPY CNY CHF CAD AUD NZD SEK NOK DKK ISK PLN CZK HUF RON RUB UAH TRY INR BRL MXN ZAR KRW SGD HKD`)

// parseNumber reads a finite number.
func parseNumber(cell string, decimal Decimal) (number, bool) {
	if n, ok := asPlain(cell); ok && (n.mark == 0 || (n.mark == ',') == (decimal == DecimalComma)) {
		return number{value: n.value(cell)}, true
	}
	return parseWritten(cell, decimal)
}

// parseWritten reads a finite number as people and spreadsheets write it: -1,234.5, 1 234,5 €,
// (12.50), 12.50-, 45%, 1.5D+03. Groups must have their proper length, so a date is not a number.
func parseWritten(cell string, decimal Decimal) (n number, ok bool) {
	text := toASCII(cell)
	if text != "" && !isDigit(text[len(text)-1]) {
		bare := strings.TrimRight(text, footnoteMarks)
		text, n.marked = strings.TrimSpace(bare), bare != text
	}
	text, n.unit = cutUnit(text)
	if text == "-" && n.unit != "" && n.unit != "%" {
		return n, true // an accountant's zero
	}
	negative := len(text) > 2 && text[0] == '(' && text[len(text)-1] == ')'
	if negative {
		text = text[1 : len(text)-1]
	}
	if n.unit == "" {
		text, n.unit = cutUnit(text) // ($5) as well as $(5)
	}
	if !negative {
		text, negative = strings.CutSuffix(text, "-") // as ledgers write it
	}
	if text != "" && !negative && (text[0] == '-' || text[0] == '+') {
		negative, text = text[0] == '-', text[1:]
	}
	if n.unit == "" {
		text, n.unit = cutUnit(text) // -$5 as well as $-5
	}
	if text, n.grouped, ok = plainDigits(text, decimal); !ok {
		return number{}, false
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return number{}, false
	}
	if negative {
		value = -value
	}
	if n.unit == "%" {
		value /= 100
	}
	n.value = value
	return n, true
}

// plainDigits rewrites an unsigned number with a decimal point and no groups.
func plainDigits(text string, decimal Decimal) (plain string, grouped, ok bool) {
	mark, other := byte('.'), byte(',')
	if decimal == DecimalComma {
		mark, other = other, mark
	}
	end := digitsFrom(text, 0)
	whole := text[:end]
	if 0 < end && end <= 3 && end < len(text) && text[0] != '0' {
		if group := text[end]; group == other || group == ' ' || group == '\'' {
			if end = groupsFrom(text, end); end < 0 {
				return "", false, false
			}
			whole, grouped = strings.ReplaceAll(text[:end], string(group), ""), group == other
		}
	}
	rest, fraction := text[end:], ""
	if rest != "" && rest[0] == mark {
		end = digitsFrom(rest, 1)
		fraction, rest = rest[1:end], rest[end:]
		if fraction == "" && mark == ',' {
			return "", false, false // "12," is an item in a list
		}
	}
	if whole == "" && fraction == "" || rest != "" && !isExponent(rest) {
		return "", false, false
	}
	if rest != "" {
		return whole + "." + fraction + "e" + rest[1:], grouped, true
	}
	if mark == '.' && strings.HasPrefix(text, whole) {
		return text, grouped, true // the usual case needs no new string
	}
	return whole + "." + fraction, grouped, true
}

// groupsFrom returns the end of the groups of digits that start with the mark at i, or -1 if they
// are not groups of thousands. With commas, all but the last may have two digits, as in India.
func groupsFrom(text string, i int) int {
	mark, length := text[i], 0
	for i < len(text) && text[i] == mark {
		end := digitsFrom(text, i+1)
		length, i = end-i-1, end
		if length != 3 && (length != 2 || mark != ',') {
			return -1
		}
	}
	if length != 3 {
		return -1
	}
	return i
}

func isExponent(text string) bool {
	start := 1
	if len(text) > 1 && (text[1] == '+' || text[1] == '-') {
		start = 2
	}
	fortran := (text[0] == 'D' || text[0] == 'd') && start == 2
	return (text[0] == 'e' || text[0] == 'E' || fortran) && len(text) > start && digitsFrom(text, start) == len(text)
}

func digitsFrom(text string, i int) int {
	for i < len(text) && isDigit(text[i]) {
		i++
	}
	return i
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func cutUnit(text string) (rest, unit string) {
	if text == "" || (isDigit(text[0]) || text[0] == '-') && isDigit(text[len(text)-1]) {
		return text, ""
	}
	if r, size := utf8.DecodeRuneInString(text); strings.ContainsRune(unitSigns, r) {
		return strings.TrimSpace(text[size:]), text[:size]
	}
	if end := strings.IndexAny(text, " $"); end > 0 {
		if word := strings.TrimSpace(text[:end+1]); slices.Contains(currencyWords, word) {
			return strings.TrimSpace(text[end+1:]), word
		}
	}
	if start := strings.LastIndexByte(text, ' '); start > 0 && slices.Contains(currencyWords, text[start+1:]) {
		return strings.TrimSpace(text[:start]), text[start+1:]
	}
	if r, size := utf8.DecodeLastRuneInString(text); strings.ContainsRune(unitSigns, r) {
		return strings.TrimSpace(text[:len(text)-size]), text[len(text)-size:]
	}
	return text, ""
}

// toASCII replaces the typographic and full-width forms of what numbers are made of.
func toASCII(text string) string {
	if utf8.RuneCountInString(text) == len(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == '−' || r == '–':
			return '-'
		case r == '\u00a0' || r == '\u2009' || r == '\u202f':
			return ' '
		case r == '’':
			return '\''
		case '！' <= r && r <= '～':
			return r - '！' + '!'
		}
		return r
	}, text)
}

// isNumber reports whether the cell is a number under either decimal mark.
func isNumber(cell string) bool {
	if _, ok := asPlain(cell); ok {
		return true
	}
	_, ok := parseWritten(cell, DecimalPoint)
	if !ok && hasFraction(toASCII(cell)) {
		_, ok = parseWritten(cell, DecimalComma)
	}
	return ok
}

var missingSpellings = []string{
	"", "na", "n/a", "n.a.", "n.a", "n.d.", "nd", "nan", "-nan", "<na>", "null", "none", "nil", "missing",
	`\n`, "?", ".", "..", "...", "-", "--", "---", "–", "—", "#na", "#nv",
}

// isMissing reports whether the cell is one of the ways to write "no value".
func isMissing(cell string) bool {
	return len(cell) < 10 && (slices.Contains(missingSpellings, strings.ToLower(cell)) || isSpreadsheetError(cell))
}

func isSpreadsheetError(cell string) bool {
	return cell == "#N/A" || cell == "#NA" || cell == "#NV" ||
		len(cell) > 3 && cell[0] == '#' && strings.ContainsAny(cell[len(cell)-1:], "!?") && cell == strings.ToUpper(cell)
}

// isCensored reports whether the cell is a limit, such as <0.5, in place of a value.
func isCensored(cell string) bool {
	limit := strings.TrimLeft(cell, "<>≤≥= ")
	return limit != cell && isNumber(limit)
}

// isWord reports whether the cell holds something other than a number.
func isWord(cell string) bool { return !isNumber(cell) && !isMissing(cell) }
