// Package databook reads rule books that are written as data, and judges one
// condition of a boat by them.
package databook
