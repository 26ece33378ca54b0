package main

import (
	"encoding/xml"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

func lacksAGlyph(tikz string) bool { return strings.Contains(tikz, `\alMissing{`) }

func TestEveryCommandPrintsItsFigureAtAWidth(t *testing.T) {
	for words, args := range map[string][]string{
		"The circle and the line": {"linear", "k=3"},
		"Your formulas":           {"solve", "map=cos(x)"},
		"plain":                   {"tyler", "--panels", "race", starsFile},
		"The bound is tight":      {"experiment", "--runs", "2", "tightness"},
	} {
		for width, want := range map[string]string{"8.5cm": "85mm", "85mm": "85mm", "3.3in": "83.82mm", "289.08pt": "101.60mm"} {
			svg, err := output(t, append(args, "--svg", "--width", width)...)
			var file struct {
				Width string `xml:"width,attr"`
			}
			if err != nil || xml.Unmarshal([]byte(svg), &file) != nil || file.Width != want || !strings.Contains(svg, ">"+words) {
				t.Errorf("%v at %s: the width is %q, with error %v", args, width, file.Width, err)
			}
		}
		tikz, err := output(t, append(args, "--tikz")...)
		if err != nil || !strings.HasSuffix(tikz, "\\end{tikzpicture}%\n") || !strings.Contains(tikz, words) || lacksAGlyph(tikz) {
			t.Errorf("%v: %v in %s", args, err, tikz)
		}
	}
}

func TestPictureFlagsThatMakeNoSenseAreRefused(t *testing.T) {
	for line, want := range map[string]string{
		"linear --svg --width 8.5":                "its unit",
		"linear --svg --width 0cm":                "positive",
		"linear --tikz --width 2cm":               "from 6 cm to 40 cm",
		"linear --tikz --worst":                   "--worst goes with",
		"linear --tikz --svg":                     "choose one",
		"solve --width 9cm":                       "--width goes with",
		"solve --tikz --csv":                      "choose one",
		"experiment --tikz --json tightness":      "choose one",
		"tyler --svg --json " + starsFile:         "choose one",
		"tyler --panels race " + starsFile:        "--panels goes with",
		"tyler --svg --panels pie " + starsFile:   "pie",
		"tyler --svg --quantile 0.2 " + starsFile: "--quantile",
	} {
		if out, err := output(t, strings.Fields(line)...); err == nil || !strings.Contains(err.Error(), want) || out != "" {
			t.Errorf("%s: %v", line, err)
		}
	}
}

func TestEveryPanelOfEveryPresetIsSetWithoutAFallback(t *testing.T) {
	var names []string
	for _, kind := range panels.Kinds {
		names = append(names, kind.Name)
	}
	for _, preset := range linear.Presets {
		live, _ := explorer.New("damping=0.9")
		live.Preset(preset.Name)
		if err := live.Finish(t.Context()); err != nil {
			t.Fatal(err)
		}
		tikz, err := figure.Print{Format: figure.TikZ}.File(live.Sheet(names))
		if err != nil || lacksAGlyph(tikz) || strings.Count(tikz, `\clip`) != len(names) {
			t.Errorf("%s: %v in %s", preset.Name, err, tikz)
		}
	}
}

// Any string of a page may come to stand in a caption, in a case that no other test reaches.
func TestEveryCharacterOfOurOwnWordsIsSet(t *testing.T) {
	check := func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") || strings.HasSuffix(path, "suspects.go") { // which has names to look for
			return err
		}
		source, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(source) {
			if literal, ok := node.(*ast.BasicLit); ok && literal.Kind == token.STRING {
				text, _ := strconv.Unquote(literal.Value)
				tikz, _ := figure.Print{Format: figure.TikZ}.File(figure.Sheet{Notes: []string{text}})
				if lacksAGlyph(tikz) && !strings.ContainsAny(text, "＝\ufeff") { // these two belong to the CSV exports
					return fmt.Errorf("%s: TikZ cannot set %s", path, literal.Value)
				}
			}
		}
		return nil
	}
	for _, folder := range []string{"page", "iterate"} {
		if err := filepath.WalkDir("../../internal/"+folder, check); err != nil {
			t.Error(err)
		}
	}
}

func TestEveryCommandRefusesTwoFormatsInTheSameWords(t *testing.T) {
	for command, csv := range map[string]string{"solve": "--csv", "linear": "--csv", "experiment tightness": "--csv", "tyler " + starsFile: "--csv=shape"} {
		formats := []string{"--json", csv, "--svg", "--tikz"}
		for i, first := range formats {
			for _, second := range formats[:i] {
				_, err := output(t, append(strings.Fields(command), first, second)...)
				if err == nil || err.Error() != "choose one of --json, --csv, --svg and --tikz" {
					t.Errorf("%s %s %s: %v", command, first, second, err)
				}
			}
		}
	}
}
