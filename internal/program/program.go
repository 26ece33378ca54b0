// Package program makes a map of another program, which reads a line of numbers and answers with a line.
package program

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/table"
)

// A Program is one running process. An evaluation may take any time, so there is no limit on that.
type Program struct {
	ctx    context.Context
	cmd    *exec.Cmd
	stdin  io.WriteCloser
	stderr io.Writer
	lines  chan string // closed at the end of its output
	exited chan struct{}

	evaluations int
}

// Start runs a command with no shell. Its standard error passes through, and it is killed when the context ends.
func Start(ctx context.Context, command []string, stderr io.Writer) (*Program, error) {
	cmd := exec.CommandContext(ctx, command[0], command[1:]...)
	output, sink, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer func() { _ = sink.Close() }() // the program has its own copy
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = sink, stderr, time.Second
	isolate(cmd)
	p := &Program{ctx: ctx, cmd: cmd, stderr: stderr, lines: make(chan string, 1), exited: make(chan struct{})}
	if p.stdin, err = cmd.StdinPipe(); err == nil {
		err = cmd.Start()
	}
	if err != nil {
		_ = output.Close()
		return nil, fmt.Errorf("the program could not be started: %w", err)
	}
	go p.listen(output)
	go func() {
		_ = cmd.Wait() // its state is read when it matters
		close(p.exited)
	}()
	return p, nil
}

func (p *Program) listen(output io.ReadCloser) {
	defer func() { _ = output.Close(); close(p.lines) }()
	for reader := bufio.NewReader(output); ; {
		line, err := reader.ReadString('\n')
		if strings.TrimSpace(line) != "" {
			p.lines <- line
		}
		if err != nil {
			return
		}
	}
}

// Close ends the program's input, and kills it unless it then ends by itself.
func (p *Program) Close() {
	_ = p.stdin.Close()
	go func() {
		for range p.lines { //nolint:revive // what it still says is dropped
		}
	}()
	select {
	case <-p.exited:
	case <-time.After(2 * time.Second):
	}
	_ = p.cmd.Cancel() // which ends its children too
	<-p.exited
}

// Evaluate writes the program's answer for x into dst. Its error is the context's, or says what the program did wrong.
func (p *Program) Evaluate(dst, x []float64) error {
	if p.evaluations++; len(p.lines) > 0 {
		return fmt.Errorf("the program wrote %s without being asked. It must write one line for each that it reads, and anything else to standard error", table.Quote(<-p.lines))
	}
	var request []byte
	for _, entry := range x {
		request = append(strconv.AppendFloat(request, entry, 'g', -1, 64), ' ')
	}
	request[len(request)-1] = '\n'
	go func() { _, _ = p.stdin.Write(request) }() // it may answer as it reads. If it is gone, its output says so
	line, err := p.await()
	if err != nil {
		return err
	}
	return p.parse(dst, line)
}

func (p *Program) await() (string, error) {
	const patience = 10 // looks, before a first answer that is late gets a hint
	look := time.NewTicker(time.Second)
	defer look.Stop()
	for looks, idle := 1, 0; ; looks++ {
		select {
		case line, isOpen := <-p.lines:
			if !isOpen {
				return "", p.ended()
			}
			return line, nil
		case <-p.ctx.Done():
			return "", p.ctx.Err()
		case <-look.C:
		}
		select {
		case <-p.exited: // and a child of it holds the output open
			if len(p.lines) == 0 {
				return "", p.ended()
			}
		default:
		}
		if idle++; !awaitsInput(p.cmd.Process.Pid) {
			idle = 0
		}
		if idle == 2 {
			return "", fmt.Errorf("the program is waiting for input, and has not answered evaluation %d. %s", p.evaluations, howToFlush)
		}
		if looks == patience && p.evaluations == 1 {
			fmt.Fprintln(p.stderr, "andersonlab: still waiting for the program's first answer.", howToFlush)
		}
	}
}

const howToFlush = "It must read one line at a time, end each answer with a line break, and flush its output, as with print(..., flush=True) in Python"

func (p *Program) ended() error {
	select {
	case <-p.exited:
	case <-time.After(2 * time.Second):
		return fmt.Errorf("the program closed its output before it answered evaluation %d", p.evaluations)
	}
	if err := p.ctx.Err(); err != nil {
		return err
	}
	return fmt.Errorf("the program exited (%v) before it answered evaluation %d. It must go on answering until its input ends", p.cmd.ProcessState, p.evaluations)
}

func (p *Program) parse(dst []float64, line string) error {
	count := 0
	for word := range strings.FieldsSeq(line) {
		value, err := strconv.ParseFloat(word, 64)
		if err != nil {
			return fmt.Errorf("the program answered evaluation %d with %s, in which %s is not a number. It must write only numbers with spaces between, and anything else to standard error",
				p.evaluations, table.Quote(line), table.Quote(word))
		}
		if count < len(dst) {
			dst[count] = value
		}
		count++
	}
	if count != len(dst) {
		return fmt.Errorf("the program answered evaluation %d with %s, and the start has %s. The two must have the same length",
			p.evaluations, english.Counted(count, "number"), english.Count(len(dst)))
	}
	return nil
}
