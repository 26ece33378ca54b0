package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// fragmentOf joins operands that are settings, or takes those of a link.
func fragmentOf(operands []string) string {
	fragment := strings.Join(operands, "&")
	if _, afterHash, isLink := strings.Cut(fragment, "#"); isLink {
		return afterHash
	}
	return fragment
}

// strictly makes an error of each value that a page would mend, and warns of unknown keys.
func strictly(table settings.Table, fragment string, problems []message.Message, stderr io.Writer) error {
	for key := range settings.Split(fragment) {
		if key != "" && !table.Has(key) {
			fmt.Fprintf(stderr, "andersonlab: ignoring the unknown setting %q\n", key)
		}
	}
	var all []error
	for _, problem := range problems {
		all = append(all, problem)
	}
	return errors.Join(all...)
}
