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
	// Changes holds whole new values of "table", "columns", "missing", "keep" or "log". Numbers are
	// separated by commas, columns count from 1, and an empty value asks for the default.
	Changes map[string]string
}

// An account is a list of notes, and the remedies for some of them.
type account struct {
	Notes    []string
	Remedies []Remedy
}

func (a *account) remark(format string, args ...any) {
	a.Notes = append(a.Notes, fmt.Sprintf(format, args...))
}

// offer adds a note whose remedy is to give one setting another value.
func (a *account) offer(note, label, key, value string) {
	a.add(Remedy{note, label, map[string]string{key: value}})
}

func (a *account) add(r Remedy) {
	a.Notes, a.Remedies = append(a.Notes, r.Note), append(a.Remedies, r)
}

func commaList[T int | float64](numbers []T) string {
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
	return commaList(numbers)
}

func with[T any](items []T, more ...T) []T { return slices.Concat(items, more) }

func without[T comparable](items []T, unwanted ...T) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return slices.Contains(unwanted, item) })
}
