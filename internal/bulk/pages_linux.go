package bulk

import "golang.org/x/sys/unix"

// useLargePages only advises. If the system declines, small pages serve.
func useLargePages(memory []byte) { _ = unix.Madvise(memory, unix.MADV_HUGEPAGE) }
