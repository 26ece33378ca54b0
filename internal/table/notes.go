package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Remedy is a way to overrule what a note reports.
type Remedy struct {
	Note  string
	Label string // says what it does, as a button would
	// Changes holds whole new values of settings such as "columns" or "keep". Numbers are
	// separated by commas, columns count from 1, and an empty value asks for the default.
	Changes map[string]string
}

// An Account is a list of notes, and the remedies for some of them.
type Account struct {
	Notes    []string
	Remedies []Remedy
}

// Remark adds a note.
func (a *Account) Remark(format string, args ...any) {
	a.Notes = append(a.Notes, fmt.Sprintf(format, args...))
}

// Offer adds a note whose remedy is to give one setting another value.
func (a *Account) Offer(note, label, key, value string) {
	a.add(Remedy{note, label, map[string]string{key: value}})
}

func (a *Account) add(r Remedy) {
	a.Notes, a.Remedies = append(a.Notes, r.Note), append(a.Remedies, r)
}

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
