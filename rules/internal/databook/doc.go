// Package databook reads rule books that are written as data.
package databook
