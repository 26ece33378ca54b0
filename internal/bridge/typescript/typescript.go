// Package typescript declares the bridge's calls, and the types that cross it, for TypeScript.
package typescript

import (
	"cmp"
	"encoding"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/bridge"
)

// Declare returns a module with an interface for each struct that the calls use, and the
// interface Calls, which lists them by name. It panics on a type that JSON would not carry as declared.
func Declare(calls []bridge.Call) string {
	d := declarations{owners: map[string]reflect.Type{}, texts: map[string]string{}}
	var module strings.Builder
	module.WriteString("/** A setting's value, which is the only thing that Go leaves untyped. */\n")
	module.WriteString("export type Value = number | string | number[] | string[];\n\nexport interface Calls {\n")
	for _, call := range calls {
		fmt.Fprintf(&module, "  %q: Call<%s, %s>;\n", call.Name, d.name(call.In), d.name(call.Out))
	}
	module.WriteString("}\n\ninterface Call<In, Out> {\n  in: In;\n  out: Out;\n}\n")
	for _, name := range slices.Sorted(maps.Keys(d.texts)) {
		module.WriteString("\n" + d.texts[name])
	}
	return module.String()
}

type declarations struct {
	owners map[string]reflect.Type
	texts  map[string]string
}

// An enumeration is a string type that lists its values.
type enumeration interface{ Values() []string }

// name is how TypeScript refers to a type. It declares the type if need be.
func (d declarations) name(t reflect.Type) string {
	switch kind := t.Kind(); {
	case t == reflect.TypeFor[bridge.None]():
		return "object"
	case kind == reflect.String && t.Implements(reflect.TypeFor[enumeration]()):
		return d.declare(t, func(name string) string {
			values := reflect.Zero(t).Interface().(enumeration).Values()
			return fmt.Sprintf("export type %s = \"%s\";\n", name, strings.Join(values, `" | "`))
		})
	case kind == reflect.String || t.Implements(reflect.TypeFor[encoding.TextMarshaler]()):
		return "string"
	case kind == reflect.Bool:
		return "boolean"
	case kind >= reflect.Int && kind <= reflect.Float64:
		return "number"
	case kind == reflect.Interface && t.Name() != "": // results that the page only passes on
		return "object"
	case kind == reflect.Interface:
		return "Value"
	case kind == reflect.Slice && t.Elem().Kind() != reflect.Uint8: // JSON carries bytes as base64
		return d.name(t.Elem()) + "[]"
	case kind == reflect.Array:
		return "[" + strings.Join(slices.Repeat([]string{d.name(t.Elem())}, t.Len()), ", ") + "]"
	case kind == reflect.Map:
		return "Record<string, " + d.name(t.Elem()) + ">"
	case kind == reflect.Struct && t.Name() != "":
		return d.declare(t, func(name string) string { return "export interface " + name + d.body(t) })
	}
	panic(fmt.Sprintf("typescript: %v cannot cross the bridge; name a struct, and give a pointer omitempty", t))
}

// declare names a type after its package too, since pages use the same names.
func (d declarations) declare(t reflect.Type, text func(name string) string) string {
	capital := func(word string) string { return strings.ToUpper(word[:1]) + word[1:] }
	owner, own, _ := strings.Cut(t.String(), ".")
	name := capital(owner) + strings.TrimPrefix(capital(own), capital(owner))
	if first := d.owners[name]; first == nil {
		d.owners[name] = t
		d.texts[name] = text(name)
	} else if first != t {
		panic(fmt.Sprintf("typescript: %v and %v would both be %s", first, t, name))
	}
	return name
}

// body follows the name of a struct's interface, which extends those that the struct embeds.
func (d declarations) body(t reflect.Type) string {
	var text, extends string
	for field := range t.Fields() {
		key, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		held, optional := field.Type, strings.Contains(options, "omit")
		if held.Kind() == reflect.Pointer && (optional || field.Anonymous) {
			held = held.Elem()
		}
		switch {
		case field.Anonymous && key == "":
			extends += ", " + d.name(held)
		case !field.IsExported() || key == "-":
		case optional:
			text += fmt.Sprintf("  %s?: %s;\n", cmp.Or(key, field.Name), d.name(held))
		default:
			text += fmt.Sprintf("  %s: %s;\n", cmp.Or(key, field.Name), d.name(held))
		}
	}
	return strings.Replace(extends, ",", " extends", 1) + " {\n" + text + "}\n"
}
