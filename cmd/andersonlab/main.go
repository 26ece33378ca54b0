// Command andersonlab runs Anderson Lab's computations from a shell and serves the site.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"
)

// A command is one verb of the program.
type command struct {
	name    string
	usage   string // what follows the name
	summary string // empty for a command that is not for people
	run     func(ctx context.Context, call invocation) error
}

var commands = []command{
	serveCommand,
	linearCommand,
	solveCommand,
	tylerCommand,
	experimentCommand,
	pipeCommand,
}

// An invocation is what a command gets: its arguments, an empty flag set and its streams.
type invocation struct {
	args           []string
	flags          *flag.FlagSet
	stdin          io.Reader
	stdout, stderr io.Writer
}

// operands parses the flags, wherever they stand, and returns the other arguments.
func (call invocation) operands() ([]string, error) {
	var operands []string
	for rest := call.args; ; rest = call.flags.Args()[1:] {
		if err := call.flags.Parse(rest); err != nil {
			return nil, err
		}
		if call.flags.NArg() == 0 {
			return operands, nil
		}
		operands = append(operands, call.flags.Arg(0))
	}
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // so that a second Ctrl-C ends even a command that is waiting for input
	err := run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "andersonlab:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) error {
	if len(args) == 0 {
		return errors.New("name a command\n\n" + overview())
	}
	switch args[0] {
	case "help", "-h", "-help", "--help":
		_, err := fmt.Fprintln(stdout, overview())
		return err
	}
	for _, c := range commands {
		if c.name != args[0] {
			continue
		}
		flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
		flags.SetOutput(io.Discard) // main reports the error, once
		err := c.run(ctx, invocation{args[1:], flags, stdin, stdout, stderr})
		if errors.Is(err, flag.ErrHelp) {
			_, err = fmt.Fprintf(stdout, "%s\n\nUsage: andersonlab %s %s\n\n", c.summary, c.name, c.usage)
			flags.SetOutput(stdout)
			flags.PrintDefaults()
		}
		return err
	}
	return fmt.Errorf("there is no command %q\n\n%s", args[0], overview())
}

func overview() string {
	var text strings.Builder
	text.WriteString("Usage:\n")
	for _, c := range commands {
		if c.summary != "" {
			fmt.Fprintf(&text, "  andersonlab %s %s\n      %s\n", c.name, c.usage, c.summary)
		}
	}
	text.WriteString("\nAdd --help to a command for its flags.")
	return text.String()
}
