// Package booklet makes a boat's stability booklet: all her conditions and her
// tables as one document for a client, who knows nothing of boat files.
package booklet
