package typescript

import (
	"fmt"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/bridge"
)

type side string

func (side) Values() []string { return []string{"left", "right"} }

type Base struct {
	ID int `json:"id"`
}

type tree struct {
	*Base
	Children []tree  `json:"children"`
	Parent   *tree   `json:"parent,omitempty"`
	Span     [2]int  `json:"span,omitzero"`
	Skipped  float64 `json:"-"`
	Untagged bool
	_        func()
}

func declare[T any]() (module string) {
	defer func() {
		if cause := recover(); cause != nil {
			module = fmt.Sprint("refused: ", cause)
		}
	}()
	return Declare([]bridge.Call{bridge.Query("f", func(T) bridge.None { return bridge.None{} })})
}

func TestEachKindOfType(t *testing.T) {
	for _, c := range [][2]string{
		{declare[string](), `"f": Call<string, object>;`},
		{declare[bool](), "Call<boolean,"},
		{declare[uint8](), "Call<number,"},
		{declare[any](), "Call<Value,"},
		{declare[[][]float64](), "Call<number[][],"},
		{declare[[3]int](), "Call<[number, number, number],"},
		{declare[map[string][]side](), "Call<Record<string, TypescriptSide[]>,"},
		{declare[side](), `export type TypescriptSide = "left" | "right";`},
		{declare[tree](), "export interface TypescriptBase {\n  id: number;\n}"},
		{declare[tree](), `export interface TypescriptTree extends TypescriptBase {
  children: TypescriptTree[];
  parent?: TypescriptTree;
  span?: [number, number];
  Untagged: boolean;
}`},
		{
			Declare([]bridge.Call{bridge.Job("job", func(int, bridge.Progress[bool]) (string, error) { return "", nil })}),
			`"job": Call<number, string>;`,
		},
	} {
		if module, want := c[0], c[1]; strings.Count(module, want) != 1 {
			t.Errorf("want %s once in\n%s", want, module)
		}
	}
}

func TestRefusals(t *testing.T) {
	type nullable struct{ Next *Base }
	type base struct{ Other Base }
	for name, c := range map[string][2]string{
		"a pointer that may be null": {declare[nullable](), "cannot cross"},
		"a struct with no name":      {declare[struct{ X int }](), "cannot cross"},
		"a function":                 {declare[func()](), "cannot cross"},
		"a complex number":           {declare[complex128](), "cannot cross"},
		"bytes, which become base64": {declare[[]byte](), "cannot cross"},
		"two types with one name":    {declare[base](), "would both be TypescriptBase"},
	} {
		if got, want := c[0], c[1]; !strings.HasPrefix(got, "refused") || !strings.Contains(got, want) {
			t.Errorf("%s gives %s", name, got)
		}
	}
}
