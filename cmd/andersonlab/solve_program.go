package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/program"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// programBudget is modest, since one evaluation of a program may take minutes.
const programBudget = 300

// cutProgram takes what follows "--" off the arguments.
func cutProgram(call *invocation) (command []string, err error) {
	at := slices.Index(call.args, "--")
	if at < 0 {
		return nil, nil
	}
	if call.args, command = call.args[:at], call.args[at+1:]; len(command) == 0 {
		return nil, errors.New("name a program after --, as in: -- python3 step.py")
	}
	return command, nil
}

// useProgram makes a function that can fail the settings' problem.
func useProgram(values settings.Values, files *study.Files, name string, q func(dst, x []float64) error) {
	values.Put("problem", study.Program)
	if !values.Has("budget") {
		values.Put("budget", float64(programBudget))
	}
	files.Program, files.Name = q, name
}

// startProgram runs a command as the map, with its progress on a terminal. stop ends both.
func startProgram(ctx context.Context, command []string, stderr io.Writer, values settings.Values, files *study.Files) (stop func(), err error) {
	if files.Start == nil && !values.Has("x0") {
		return nil, errors.New("a program needs a start, so give --start FILE or the setting x0")
	}
	p, err := program.Start(ctx, command, stderr)
	if err != nil {
		return nil, err
	}
	progress, count := io.Discard, 0
	if isTerminal(stderr) {
		progress = stderr
	}
	const clearLine = "\r\x1b[K"
	useProgram(values, files, strings.Join(command, " "), func(dst, x []float64) error {
		count++
		fmt.Fprintf(progress, "%sevaluation %d of at most %d (Ctrl-C prints what is known)\r", clearLine, count, values.Int("budget"))
		defer fmt.Fprint(progress, clearLine)
		return p.Evaluate(dst, x)
	})
	return p.Close, nil
}
