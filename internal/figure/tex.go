package figure

import (
	"fmt"
	"strings"
)

// Each word of these tables is a character, and then the TeX for it. They need only amssymb, and work
// in any font encoding.
const (
	mathGlyphs = ` α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu µ\mu` +
		` ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega` +
		` Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega ŷ\hat{y}` +
		` −- ±\pm ×\times ÷\div ·\cdot ⋅\cdot ∗* √\surd ∞\infty ≤\leq ≥\geq ≈\approx ≠\neq ∠\angle ‖\| ✓\checkmark ●\bullet` +
		` ←\leftarrow ↑\uparrow →\rightarrow ↓\downarrow << >> || ~\sim \\backslash {\{ }\} `
	subscriptGlyphs   = ` ₀0 ₁1 ₂2 ₃3 ₄4 ₅5 ₆6 ₇7 ₈8 ₉9 ᵧ\gamma `
	superscriptGlyphs = ` ⁰0 ¹1 ²2 ³3 ⁴4 ⁵5 ⁶6 ⁷7 ⁸8 ⁹9 ⁻- °\circ `
	textGlyphs        = ` #\# %\% &\& _\_ $\symbol{36} ^\^{} "\texttt{\symbol{34}} -{-} –{--} —{---} …\dots{} €\texteuro{} £\pounds{}` +
		" `\\`{} ‘{`} ’' “{``} ”{''} \u00a0~ "
	// LaTeX reads the other letters from À to ž as they are.
	unsetLetters = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų"
)

// A texMode is where in a formula a character stands. Its value opens it, once inside the formula.
type texMode string

const (
	inText        texMode = "text"
	inMath        texMode = ""
	inSubscript   texMode = "_{"
	inSuperscript texMode = "^{"
)

// glyph is the TeX that shows a character and does nothing else. One that pdflatex cannot set
// becomes a box with its code point.
func glyph(r rune) (string, texMode) {
	if r <= ' ' {
		return " ", inText
	}
	modes := [...]texMode{inMath, inSubscript, inSuperscript, inText}
	for i, table := range [...]string{mathGlyphs, subscriptGlyphs, superscriptGlyphs, textGlyphs} {
		if _, rest, found := strings.Cut(table, " "+string(r)); found {
			return rest[:strings.IndexByte(rest, ' ')], modes[i]
		}
	}
	if r < 0x7f || r >= 'À' && r <= 'ž' && !strings.ContainsRune(unsetLetters, r) {
		return string(r), inText
	}
	if r < 0xa0 { // TeX refuses a control character, even unused
		r = 0xfffd
	}
	return fmt.Sprintf(`\alMissing{%02X}{%02X}{%c}`, r>>8, r&0xff, r), inText
}

// A texLine is one line of LaTeX, which enters and leaves formulas as its characters need.
type texLine struct {
	markup
	mode texMode
}

func (t *texLine) enter(mode texMode) {
	if mode == t.mode {
		return
	}
	wasScript := t.mode == inSubscript || t.mode == inSuperscript
	if wasScript {
		t.text("}")
	}
	if mode == inText || t.mode == inText {
		t.text("$")
	} else if wasScript && mode != inMath {
		t.text("{}") // or it could be a double subscript
	}
	if t.mode = mode; mode != inText {
		t.text(string(mode))
	}
}

// put sets some text in a mode. In inText, each character goes where it belongs.
func (t *texLine) put(text string, mode texMode) {
	for _, r := range text {
		code, own := glyph(r)
		if mode == inText {
			t.enter(own)
		} else if t.enter(mode); own == inText && len(code) > 1 {
			code = `\mbox{` + code + "}"
		}
		if t.text(code); own != inText && code[0] == '\\' {
			t.text(" ") // which ends the command's name
		}
	}
}

// prose sets our own words, in which a lone letter, ∠OPQ and λmin are mathematics.
func (t *texLine) prose(text string) {
	for text != "" {
		end := 0
		for end < len(text) && isInWord(text, end) {
			end++
		}
		word := text[:end]
		switch {
		case end == 0:
			for end < len(text) && !isInWord(text, end) {
				end++
			}
			t.put(text[:end], inText)
		case t.endsWith(`\lambda `) && (word == "min" || word == "max"):
			t.name(word, inSubscript)
		case end == 1 && strings.IndexByte("aAI0123456789_.", word[0]) < 0 && !t.endsWith("'"), word == "OPQ", word == "Wx":
			t.put(word, inMath)
		default:
			t.put(word, inText)
		}
		text = text[end:]
	}
}

func (t *texLine) endsWith(code string) bool { return strings.HasSuffix(string(t.markup), code) }

// isInWord counts digits, accented letters and inner stops too, so that 1e6, né and a.csv are words.
func isInWord(text string, i int) bool {
	c := text[i]
	isAccented := c >= 0xc3 && c <= 0xc5 || i > 0 && text[i-1] >= 0xc3 && text[i-1] <= 0xc5
	return c|0x20 >= 'a' && c|0x20 <= 'z' || c >= '0' && c <= '9' || c == '_' || isAccented || c == '.' && i+1 < len(text) && text[i+1] >= 'a'
}

// name sets a word upright in a formula.
func (t *texLine) name(word string, mode texMode) {
	t.enter(mode)
	t.text(`\mathrm{`)
	t.put(word, mode)
	t.text("}")
}

// tex is the label in LaTeX. A reader's own text is only escaped.
func (l Label) tex() string {
	t := texLine{mode: inText}
	for part := range l.spans {
		switch {
		case l.literal:
			t.put(part.text, inText)
		case part.style == '$':
			symbol, starred := strings.CutSuffix(part.text, "*")
			if t.put(symbol, inMath); starred {
				t.put("*", inSuperscript)
			}
		case part.text == "*":
			t.put("*", inSuperscript)
		case part.style == '^':
			t.put(part.text, inSuperscript)
		case part.style != '_':
			t.prose(part.text)
		case len(part.text) > 1 && part.text[1] >= 'a' && part.text[1] <= 'z':
			t.name(part.text, inSubscript)
		default:
			t.put(part.text, inSubscript)
		}
	}
	t.enter(inText)
	return string(t.markup)
}

// proseTeX is a caption in LaTeX. It has no markup, and may quote a reader.
func proseTeX(text string) string {
	t := texLine{mode: inText}
	t.prose(text)
	t.enter(inText)
	return string(t.markup)
}
