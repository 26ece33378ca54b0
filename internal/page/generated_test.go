package page

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/bridge/typescript"
	"github.com/andersonlab/andersonlab/internal/matrix/packed"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/workbook"
)

var update = flag.Bool("update", false, "rewrite the generated files")

func describe(f settings.Field) string {
	code := "`" + strings.Join(f.Words, "`, `") + "`"
	span := settings.Format(f.Min) + " to " + settings.Format(f.Max)
	if len(f.Words) > 0 {
		span += ", or " + code
	}
	return map[settings.Kind]string{
		settings.Number: span, settings.Integer: "whole, " + span, settings.Numbers: fmt.Sprintf("up to %d numbers, %s", f.MaxCount, span),
		settings.Flag: "`0` or `1`", settings.Choice: code, settings.Choices: "`none`, or a list of " + code, settings.Text: "text",
	}[f.Kind]
}

func TestTheManualListsEverySetting(t *testing.T) {
	var want strings.Builder
	for _, page := range slices.Sorted(maps.Keys(Settings)) {
		fmt.Fprintf(&want, "\n## %s.html\n\n| Key | Values | Default | Meaning |\n|---|---|---|---|\n", page)
		for _, f := range Settings[page] {
			fmt.Fprintf(&want, "| `%s` | %s | %s | %s |\n", f.Key, describe(f), strings.ReplaceAll("`"+f.Default+"`", "``", ""), f.Help)
		}
	}
	checkCurrent(t, "../../docs/settings.md", "<!-- The rest is written by: make generate -->\n", want.String())
}

func TestTypeScriptKnowsEveryCall(t *testing.T) {
	checkCurrent(t, "../../web/src/core/calls.ts", "// Written from Go's calls and types by: make generate\n\n", typescript.Declare(slices.Concat(Calls(), workbook.Calls(), packed.Calls())))
}

// checkCurrent compares what follows a marker in a file with what it should be.
func checkCurrent(t *testing.T, path, marker, want string) {
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	introduction, got, _ := strings.Cut(string(file), marker)
	if *update {
		err = os.WriteFile(path, []byte(introduction+marker+want), 0o644)
	} else if got != want {
		t.Error(path, "is out of date: run make generate")
	}
	if err != nil {
		t.Fatal(err)
	}
}
