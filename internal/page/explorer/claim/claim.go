// Package claim holds everything that the explorer says of a run. A claim is a value, so a test can
// check it against the run, and its words are made from that value here alone.
package claim

import (
	"math"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
)

// A Claim is one statement. Its kind says what its step and numbers mean.
type Claim struct {
	Kind    Kind
	K       int
	Numbers [3]float64
	Method  string
}

// Of returns a claim about the whole run.
func Of(kind Kind, numbers ...float64) Claim { return At(kind, 0, numbers...) }

// At returns a claim about step k.
func At(kind Kind, k int, numbers ...float64) Claim {
	c := Claim{Kind: kind, K: k}
	copy(c.Numbers[:], numbers)
	return c
}

// By names the method that the claim is about.
func (c Claim) By(method string) Claim {
	c.Method = method
	return c
}

// Count is a number of steps as a claim holds it. A half more stands for "more than that".
func Count(steps int, reached bool) float64 {
	if reached {
		return float64(steps)
	}
	return float64(steps) + 0.5
}

// CountText writes a [Count], such as 44, 500+ or ∞.
func CountText(count float64) string {
	if math.IsInf(count, 1) {
		return "∞"
	}
	if whole := int(count); float64(whole) < count {
		return strconv.Itoa(whole) + "+"
	}
	return strconv.Itoa(int(count))
}

// String is the claim in full.
func (c Claim) String() string {
	text := words[c.Kind]
	return c.fill(text[strings.IndexByte(text, '|')+1:])
}

// Brief is the claim's short form, if it has one.
func (c Claim) Brief() string {
	text, _, _ := strings.Cut(words[c.Kind], "|")
	return c.fill(text)
}

// Join writes some claims as a paragraph.
func Join(claims []Claim) string { return strings.Join(Texts(claims), " ") }

// Texts writes each of some claims.
func Texts(claims []Claim) []string {
	texts := make([]string, len(claims))
	for i, c := range claims {
		texts[i] = c.String()
	}
	return texts
}

func (c Claim) fill(template string) string {
	var text strings.Builder
	for {
		before, rest, found := strings.Cut(template, "{")
		if text.WriteString(before); !found {
			return text.String()
		}
		var slot string
		slot, template, _ = strings.Cut(rest, "}")
		text.WriteString(c.slot(slot))
	}
}

// slot fills one gap in the words: the method, the step, the subscript of the step or of a
// neighbour, or one of the numbers in some form.
func (c Claim) slot(name string) string {
	switch name {
	case "method":
		return c.Method
	case "k":
		return strconv.Itoa(c.K)
	case "-", "=", "+":
		return figure.Indexed("", max(0, c.K+strings.Index("-=+", name)-1))
	}
	form, x := name[1:], c.Numbers[name[0]-'0']
	switch form {
	case " count":
		return CountText(x)
	case " steps":
		return CountText(x) + " " + english.Noun(int(min(math.Ceil(x), 2)), "step")
	case " signed":
		return figure.Fixed(x, 2)
	}
	if x > 0.99 && x < 1.01 && (x != 1 || form != " short") { // three decimals would hide the differences that matter here
		return figure.Rate(x, 4)
	}
	if form == " short" || x > 1e-9 && x < 0.0005 { // anything smaller may be a zero that rounding has missed
		return figure.Short(x)
	}
	return figure.Fixed(x, 3)
}
