// Package results makes the parts of documents that several commands show. Each
// is a function of a boat or a study, and knows no flags.
package results
