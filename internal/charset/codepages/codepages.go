// Package codepages lists the encodings in which a table may be written.
package codepages

import (
	"github.com/andersonlab/andersonlab/internal/charset"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

// All is in the order of the page's menu.
var All = charset.List{
	charset.UTF8,
	{Key: "utf-16", Encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{Key: "utf-16be", Encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	{Key: "windows-1252", Encoding: charmap.Windows1252, UsualFor: "Western European"},
	{Key: "windows-1250", Encoding: charmap.Windows1250, UsualFor: "Central European"},
	{Key: "windows-1251", Encoding: charmap.Windows1251, UsualFor: "Cyrillic"},
	{Key: "iso-8859-2", Encoding: charmap.ISO8859_2},
	{Key: "koi8-r", Encoding: charmap.KOI8R},
	{Key: "mac-roman", Encoding: charmap.Macintosh},
	{Key: "shift-jis", Encoding: japanese.ShiftJIS},
}
