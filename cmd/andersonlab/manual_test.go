package main

// These tests follow the manual as a reader would. They take each page's fenced blocks in order:
//
//   - A block after the words "save this as `NAME`:" is written to that file. A block of Go must be one.
//   - An sh block is run, in a folder that stands for the top of the repository.
//   - A text block is what the sh block before it prints, where … stands for anything.

import (
	"cmp"
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/page"
)

var withPython = flag.Bool("python", false, "also run the manual's commands that need Python or R, as make test-python does")

var (
	fencedBlock  = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	fileToSave   = regexp.MustCompile("(?i)save\\s+this\\s+as\\s+`([^`]+)`:\\s*$")
	needsPython  = regexp.MustCompile(`\b(pip|python3|Rscript)\b`)
	markdownLink = regexp.MustCompile(`\]\(([^)\s]+)\)`)
	heading      = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor  = regexp.MustCompile(`[^\pL\pN _-]`)
	siteLink     = regexp.MustCompile("(\\w+)\\.html#([^\\s\"`]+)")
)

// dryMake stands in for make, since the real targets serve for ever, or run these very tests.
const dryMake = `make() { command make --dry-run -C "$REPOSITORY" "$@" >/dev/null; }` + "\n"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var repository = must(filepath.Abs("../.."))

// forEachManualPage runs a subtest with each page's path and text.
func forEachManualPage(t *testing.T, test func(t *testing.T, path, text string)) {
	paths := must(filepath.Glob(filepath.Join(repository, "docs", "*.md")))
	for _, path := range append(paths, filepath.Join(repository, "README.md"), filepath.Join(repository, "CHANGELOG.md")) {
		t.Run(filepath.Base(path), func(t *testing.T) { test(t, path, string(must(os.ReadFile(path)))) })
	}
}

// scratchRepository returns an empty folder with links to the sources, so that examples leave no files behind.
func scratchRepository(t *testing.T) string {
	folder := t.TempDir()
	for _, name := range strings.Fields("go.mod go.sum accel cmd geometry internal python tme web") {
		if err := os.Symlink(filepath.Join(repository, name), filepath.Join(folder, name)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func runShell(t *testing.T, folder, script string) string {
	var stderr strings.Builder
	shell := exec.CommandContext(t.Context(), "sh", "-ec", dryMake+script)
	shell.Dir, shell.Stderr = folder, &stderr
	printed, err := shell.Output()
	if err != nil {
		t.Fatalf("%s\nfailed: %v\n%s%s", script, err, printed, &stderr)
	}
	return string(printed)
}

func matchesShown(printed, shown string) bool {
	parts := strings.Split(shown, "…")
	for i, part := range parts {
		parts[i] = regexp.QuoteMeta(part)
	}
	// A line of dots may also stand for no line at all.
	pattern := strings.ReplaceAll("\n"+strings.Join(parts, ".*"), "\n.*\n", "\n(.*\n)?")
	return regexp.MustCompile("(?s)^" + pattern + "$").MatchString("\n" + printed)
}

func followExamples(t *testing.T, _, text string) {
	folder := scratchRepository(t)
	var script, printed string
	for _, at := range fencedBlock.FindAllStringSubmatchIndex(text, -1) {
		language, block := text[at[2]:at[3]], text[at[4]:at[5]]
		if language == "sh" {
			script = block
		}
		switch name := fileToSave.FindStringSubmatch(text[:at[0]]); {
		case name != nil:
			path := filepath.Join(folder, name[1])
			if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(block), 0o644)); err != nil {
				t.Fatal(err)
			}
		case language == "go":
			t.Errorf("no file is named for this Go, so it is never run:\n%s", block)
		case needsPython.MatchString(script) && !*withPython:
		case language == "sh":
			printed = runShell(t, folder, script)
		case language == "text" && !matchesShown(printed, block):
			t.Errorf("%s\nprints\n\n%s\nbut the manual shows\n\n%s", script, printed, block)
		}
	}
}

func TestTheManualsExamplesRun(t *testing.T) {
	programs := t.TempDir()
	t.Setenv("REPOSITORY", repository)
	t.Setenv("GOBIN", programs)
	t.Setenv("PATH", programs+string(os.PathListSeparator)+os.Getenv("PATH"))
	// Without this, Go would compile everything again in each new folder.
	t.Setenv("GOFLAGS", strings.TrimSpace(runShell(t, repository, "go env GOFLAGS"))+" -trimpath")
	runShell(t, repository, "go install ./cmd/andersonlab")
	forEachManualPage(t, followExamples)
}

// anchorsOf names a page's headings as GitHub does.
func anchorsOf(text string) (anchors []string) {
	for _, match := range heading.FindAllStringSubmatch(fencedBlock.ReplaceAllString(text, ""), -1) {
		anchors = append(anchors, strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return anchors
}

func TestTheManualsLinksResolve(t *testing.T) {
	forEachManualPage(t, func(t *testing.T, path, text string) {
		for _, link := range markdownLink.FindAllStringSubmatch(fencedBlock.ReplaceAllString(text, ""), -1) {
			if strings.Contains(link[1], "://") {
				continue
			}
			name, anchor, _ := strings.Cut(link[1], "#")
			target, err := os.ReadFile(filepath.Join(filepath.Dir(path), cmp.Or(name, filepath.Base(path))))
			if err != nil {
				t.Errorf("%s: %v", link[1], err)
			} else if anchor != "" && !slices.Contains(anchorsOf(string(target)), anchor) {
				t.Errorf("%s: there is no such heading", link[1])
			}
		}
	})
}

func TestTheManualsLinksToTheSiteHaveValidSettings(t *testing.T) {
	forEachManualPage(t, func(t *testing.T, _, text string) {
		for _, link := range siteLink.FindAllStringSubmatch(text, -1) {
			table, fragment := page.Settings[link[1]], strings.ReplaceAll(link[2], "&amp;", "&")
			if link[1] == "tour" {
				table = slices.Concat(table, page.Settings["index"])
			}
			_, problems := table.Parse(fragment)
			var warnings strings.Builder
			if err := strictly(table, fragment, problems, &warnings); err != nil || warnings.Len() > 0 {
				t.Errorf("%s: %v %s", link[0], err, &warnings)
			}
		}
	})
}
