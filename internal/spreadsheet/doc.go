// Package spreadsheet reads tables as spreadsheets save them and people type
// them: CSV, columns of text, and XLSX workbooks.
//
// The encoding, the separator and the decimal mark are told from the contents.
// Every [Cell] knows its place, for messages, and a number that could be read in
// two ways is refused. What the rows mean is for the caller to say; it reports
// those that it has no use for with [PassedOver].
package spreadsheet
