package settings

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/message"
)

// A Table is the settings of one page, in the order in which links list them.
type Table []Field

// Changes maps keys to new values, written as in a URL. An empty value restores the default.
type Changes map[string]string

// Values holds a value for each setting of a table. Copies share them: see [Values.Clone].
type Values struct {
	table  Table
	values map[string]any
}

// Parse reads a URL's fragment. It always succeeds: unknown keys are ignored, and each value
// that had to be clamped or replaced by its default is a problem.
func (t Table) Parse(fragment string) (Values, []message.Message) {
	v := Values{t, map[string]any{}}
	for _, f := range t {
		v.Reset(f.Key)
	}
	return v, v.Apply(Split(fragment))
}

// Split cuts a fragment into its keys and values.
func Split(fragment string) Changes {
	changes := Changes{}
	for pair := range strings.SplitSeq(strings.TrimPrefix(fragment, "#"), "&") {
		key, text, _ := strings.Cut(pair, "=")
		changes[strings.TrimSpace(key)] = unescape(text)
	}
	return changes
}

// Apply makes the changes, by the rules of [Table.Parse].
func (v Values) Apply(changes Changes) []message.Message {
	problems := []message.Message{}
	for _, f := range v.table {
		text, changed := changes[f.Key]
		if !changed {
			continue
		}
		v.Reset(f.Key)
		if text == "" {
			continue
		}
		value, problem := f.read(text)
		if value != nil {
			v.values[f.Key] = value
		}
		if problem != nil {
			problems = append(problems, *problem)
		}
	}
	return problems
}

// Reset restores a setting's default.
func (v Values) Reset(key string) {
	delete(v.values, key)
	if f := v.table.Field(key); f.Default != "" {
		v.values[key], _ = f.read(f.Default)
	}
}

// Field returns a setting's declaration. It panics if the table has no such key.
func (t Table) Field(key string) Field {
	return t[slices.IndexFunc(t, func(f Field) bool { return f.Key == key })]
}

// Has reports whether the table declares a key.
func (t Table) Has(key string) bool {
	return slices.ContainsFunc(t, func(f Field) bool { return f.Key == key })
}

// Clone returns values that change independently of v.
func (v Values) Clone() Values { return Values{v.table, maps.Clone(v.values)} }

// Put stores a value that the caller knows to be valid, and of the field's type.
func (v Values) Put(key string, value any) { v.values[key] = value }

// Has reports whether a setting has a value, its default included.
func (v Values) Has(key string) bool { return v.values[key] != nil }

// Number returns a Number or an Integer, or 0 if it has no value or is a word.
func (v Values) Number(key string) float64 { return get[float64](v, key) }

// Int is [Values.Number] as an int.
func (v Values) Int(key string) int { return int(v.Number(key)) }

// Flag reports whether a Flag is on.
func (v Values) Flag(key string) bool { return v.Number(key) != 0 }

// Numbers returns a list of numbers, which the caller must not change.
func (v Values) Numbers(key string) []float64 { return get[[]float64](v, key) }

// Word returns a Choice, a Text, or the word that stands in place of a number.
func (v Values) Word(key string) string { return get[string](v, key) }

// Words returns a list of Choices.
func (v Values) Words(key string) []string { return get[[]string](v, key) }

func get[T any](v Values, key string) T {
	value, _ := v.values[key].(T)
	return value
}

// Text returns a setting's value as a link has it.
func (v Values) Text(key string) string { return write(v.values[key]) }

// Shown returns a setting's value as a field has it.
func (v Values) Shown(key string) string {
	if text, isText := v.values[key].(string); isText {
		return text
	}
	return strings.ReplaceAll(v.Text(key), ",", ", ")
}

// Map returns every setting that has a value, for a message.
func (v Values) Map() map[string]any { return maps.Clone(v.values) }

// Fragment writes the settings that differ from their defaults, without a leading #.
func (v Values) Fragment() string {
	var pairs []string
	for _, f := range v.table {
		if text := write(v.values[f.Key]); text != "" && text != f.Default {
			pairs = append(pairs, f.Key+"="+text)
		}
	}
	return strings.Join(pairs, "&")
}

// Link writes a link to a page with the settings that decide its results.
func (v Values) Link(page string) string {
	results := v.Clone()
	for _, f := range v.table {
		if f.IsDisplay {
			results.Reset(f.Key)
		}
	}
	return strings.TrimSuffix(page+".html#"+results.Fragment(), "#")
}

func write(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case float64:
		return Format(value)
	case []float64:
		return Format(value...)
	case string:
		return escape(value)
	case []string:
		if len(value) == 0 {
			return "none"
		}
		return strings.Join(value, ",")
	}
	panic(fmt.Sprintf("settings: a value of type %T", value))
}
