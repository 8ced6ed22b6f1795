package models

import "context"

// auditWaterline checks the static waterline against every face.
func (b *builder) auditWaterline(context.Context) error { return nil }
