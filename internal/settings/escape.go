package settings

import (
	"strconv"
	"strings"
)

// These two stand in for net/url, which would add its address parser to every page's program.

// escape writes text for a fragment. Slashes and commas stay, to keep paths and lists readable.
func escape(text string) string {
	const hex = "0123456789ABCDEF"
	var escaped []byte
	for _, c := range []byte(text) {
		if lower := c | 0x20; 'a' <= lower && lower <= 'z' || strings.IndexByte("0123456789-_.~/,", c) >= 0 {
			escaped = append(escaped, c)
		} else {
			escaped = append(escaped, '%', hex[c>>4], hex[c&15])
		}
	}
	return string(escaped)
}

// unescape leaves a plus a plus, and text with a malformed escape as it is.
func unescape(text string) string {
	var plain []byte
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c == '%' {
			code, err := strconv.ParseUint(text[i+1:min(i+3, len(text))], 16, 8)
			if err != nil || i+3 > len(text) {
				return text
			}
			c, i = byte(code), i+2
		}
		plain = append(plain, c)
	}
	return string(plain)
}
