//go:build !unix

package store

import "io/fs"

func owners(fs.FileInfo) (user, group int, known bool) { return 0, 0, false }

func mayWriteIn(string) error { return nil }
