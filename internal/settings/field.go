// Package settings reads and writes a page's settings as URL fragments. Each page declares its own
// in one table, which also drives the controls, the messages, the command line and the manual.
package settings

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/message"
)

// A Kind is the type of a setting's value.
type Kind int

// The kinds, with the Go type that holds each.
const (
	Number  Kind = iota // float64, or a string for one of the field's Words
	Integer             // as Number
	Numbers             // []float64
	Flag                // float64: 0 or 1
	Choice              // string: one of the field's Words
	Choices             // []string: some of the field's Words, or "none"
	Text                // string
)

// A Field declares one setting.
type Field struct {
	Key      string
	Kind     Kind
	Default  string   // as in a URL; empty if the setting has no value until it is given one
	Min, Max float64  // for numbers
	MaxCount int      // for Numbers
	Words    []string // the choices, or words allowed in place of a number
	Help     string   // for the manual
	Control  Control  // for a page that makes its controls from its table
	// IsDisplay marks a setting that says how the page looks, and changes no result.
	IsDisplay bool
}

// A Control is how a setting is offered to the reader. Without a title it has none of its own.
type Control struct {
	Title  string
	Symbol string  // follows the title, as HTML
	Hint   string  // follows the title of a list
	Step   float64 // of a number; 0 means any, or 1 for an Integer
	Slider bool
	Reach  float64 // of a slider to each side of 0, where the whole range would make it coarse
	// Reversed makes a slider fall to the right, so that it goes the way of what it moves.
	Reversed bool
	Word     string // the title of a tick box for the field's word
}

// read interprets text. A number out of range gives both the clamped value and a problem.
func (f Field) read(text string) (any, *message.Message) {
	word := strings.ToLower(strings.TrimSpace(text))
	switch {
	case f.Kind == Text:
		return text, nil
	case f.Kind == Numbers && word == "none": // a message's empty list
		return nil, nil
	case f.Kind == Numbers:
		return f.readNumbers(text)
	case f.Kind == Choices:
		return f.readChoices(word)
	case slices.Contains(f.Words, word):
		return word, nil
	case f.Kind == Choice:
		return nil, f.problem("unknown-word", "%s is not one of %s", quote(text), strings.Join(f.Words, ", "))
	case f.Kind == Flag:
		if on, err := strconv.ParseBool(word); err != nil {
			return nil, f.problem("not-a-flag", "%s is not 0 or 1", quote(text))
		} else if on {
			return 1.0, nil
		}
		return 0.0, nil
	}
	return f.readNumber(word)
}

func (f Field) readNumber(text string) (any, *message.Message) {
	x, err := strconv.ParseFloat(strings.ReplaceAll(text, "−", "-"), 64)
	overflows := errors.Is(err, strconv.ErrRange)
	if !overflows && (err != nil || math.IsNaN(x) || math.IsInf(x, 0)) {
		return nil, f.problem("not-a-number", "%s is not %s", quote(text), strings.Join(append([]string{"a number"}, f.Words...), " or "))
	}
	if f.Kind == Integer && x != math.Trunc(x) {
		return nil, f.problem("not-whole", "%s is not a whole number", quote(text))
	}
	if clamped := max(f.Min, min(x, f.Max)); clamped != x {
		problem := f.problem("out-of-range", "%s is outside the range %s to %s", shortened(text), Format(f.Min), Format(f.Max))
		problem.Outcome = "Using " + Format(clamped) + "."
		return clamped, problem
	}
	return x + 0, nil // adding 0 turns −0 into 0
}

// readNumbers takes a list as people type or paste one: split by commas, semicolons or white
// space, and perhaps in brackets.
func (f Field) readNumbers(text string) (any, *message.Message) {
	var numbers []float64
	var first *message.Message
	runes := []rune(text)
	separates := func(r rune) bool { return r <= ' ' || strings.ContainsRune(",;[]()\u00a0", r) }
	for start := 0; start < len(runes); start++ {
		if separates(runes[start]) {
			continue
		}
		end := start
		for end < len(runes) && !separates(runes[end]) {
			end++
		}
		value, problem := f.readNumber(string(runes[start:end]))
		if len(numbers) == f.MaxCount {
			value, problem = nil, f.problem("long-list", "the list may have at most %d entries", f.MaxCount)
		}
		if problem != nil {
			problem.Text = fmt.Sprintf("entry %d: %s", len(numbers)+1, problem.Text)
			problem.Start, problem.End = start, end
		}
		if value == nil {
			return nil, problem
		}
		if first == nil {
			first = problem
		}
		numbers, start = append(numbers, value.(float64)), end
	}
	if len(numbers) == 0 {
		return nil, f.problem("empty-list", "the list is empty")
	}
	return numbers, first
}

// readChoices keeps the words that it knows, in the table's order.
func (f Field) readChoices(text string) (any, *message.Message) {
	if text == "none" {
		return []string{}, nil
	}
	given := strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' })
	known := slices.DeleteFunc(slices.Clone(f.Words), func(w string) bool { return !slices.Contains(given, w) })
	unknown := slices.IndexFunc(given, func(w string) bool { return !slices.Contains(f.Words, w) })
	if len(given) == 0 {
		return nil, f.problem("empty-list", "the list is empty")
	} else if unknown < 0 {
		return known, nil
	}
	problem := f.problem("unknown-word", "%s is not one of %s", quote(given[unknown]), strings.Join(f.Words, ", "))
	if len(known) == 0 {
		return nil, problem
	}
	problem.Outcome = "Leaving it out."
	return known, problem
}

func (f Field) problem(id, format string, args ...any) *message.Message {
	return &message.Message{ID: id, Key: f.Key, Text: fmt.Sprintf(format, args...), Outcome: "Using the default."}
}

func quote(text string) string { return "“" + shortened(text) + "”" }

func shortened(text string) string {
	if runes := []rune(text); len(runes) > 24 {
		return string(runes[:24]) + "…"
	}
	return text
}

// Format writes numbers as a setting's text: the shortest that reads back exactly.
func Format(numbers ...float64) string {
	var text []byte
	for i, x := range numbers {
		if i > 0 {
			text = append(text, ',')
		}
		notation := byte('f')
		if size := math.Abs(x); size >= 1e16 || (size < 1e-6 && x != 0) {
			notation = 'e'
		}
		text = strconv.AppendFloat(text, x+0, notation, -1, 64)
	}
	return strings.ReplaceAll(string(text), "+", "") // some readers take + in a URL for a space
}
