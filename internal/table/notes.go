package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/message"
)

// An Account is a list of notes. A note's remedy overrules what it reports, by whole new values of settings
// such as "columns" or "keep", in which numbers are separated by commas and columns count from 1.
type Account struct {
	Notes []message.Message
}

// Remark adds a note.
func (a *Account) Remark(format string, args ...any) {
	a.Notes = append(a.Notes, message.Message{ID: "reading", Text: fmt.Sprintf(format, args...)})
}

// Offer adds a note whose remedy is to give one setting another value, and to reset some others. Its ID is that setting.
func (a *Account) Offer(note, label, key, value string, reset ...string) {
	offer := message.Offer(key, note, label, key, value)
	for _, other := range reset {
		offer.Remedy.Changes[other] = ""
	}
	a.Notes = append(a.Notes, offer)
}

// Texts returns the words of the notes.
func (a *Account) Texts() []string { return message.Texts(a.Notes) }

// How much the notes spell out.
const (
	listedInFull = 20 // sentences of one kind
	listedInLine = 12 // items in one sentence
)

// List names the first few items, and counts the rest.
func List[T any](items []T, name func(T) string) string {
	var names []string
	for _, item := range items[:min(len(items), listedInLine)] {
		names = append(names, name(item))
	}
	text := strings.Join(names, ", ")
	if more := len(items) - len(names); more > 0 {
		text += fmt.Sprintf(" and %d more", more)
	}
	return text
}

// CommaList writes numbers as a setting has them.
func CommaList[T int | float64](numbers []T) string {
	texts := make([]string, len(numbers))
	for i, x := range numbers {
		texts[i] = strconv.FormatFloat(float64(x), 'f', -1, 64)
	}
	return strings.Join(texts, ",")
}

// columnList writes indices of columns as people number them.
func columnList(columns []int) string {
	numbers := slices.Sorted(slices.Values(columns))
	for i := range numbers {
		numbers[i]++
	}
	return CommaList(numbers)
}

func with[T any](items []T, more ...T) []T { return slices.Concat(items, more) }

// Without returns a copy of the items that lacks some.
func Without[T comparable](items []T, unwanted ...T) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return slices.Contains(unwanted, item) })
}
