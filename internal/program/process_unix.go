//go:build unix

package program

import (
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
)

// isolate gives the program a group of its own, so that Ctrl-C reaches only us, and its children end with it.
func isolate(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}

// awaitsInput reports whether a process is blocked on its standard input, with no thread or child that might be at work. Only Linux tells.
func awaitsInput(pid int) bool {
	read := func(name string) string {
		text, _ := os.ReadFile(fmt.Sprintf("/proc/%d/%s", pid, name))
		return string(text)
	}
	threads, _ := os.ReadDir(fmt.Sprintf("/proc/%d/task", pid))
	for _, thread := range threads {
		task := "task/" + thread.Name()
		// A pool of threads, as NumPy has, waits on a futex with no time limit: its fourth argument is 0.
		call := strings.Fields(read(task + "/syscall"))
		isReading := len(call) > 4 && call[0] == strconv.Itoa(syscall.SYS_READ) && call[1] == "0x0"
		isParked := len(call) > 4 && strings.Contains(read(task+"/wchan"), "futex") && call[4] == "0x0"
		if isMain := thread.Name() == strconv.Itoa(pid); !isReading && (isMain || !isParked) || read(task+"/children") != "" {
			return false
		}
	}
	return len(threads) > 0
}
