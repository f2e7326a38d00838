// Package graph holds the semantic graph in memory and defines how it is stored.
//
// A Graph is an immutable set of facts: nodes, records, links, grants and the other types of Fact.
// Graph.With returns a new graph that shares all it did not touch with the old one. A question is
// therefore answered from one consistent state without a lock, and a change can be tried out and
// thrown away.
//
// Facts are replaced, never erased: a link ends, a record is retracted. Nothing here reads the
// clock or decides about access; a fact only says over which Period it holds.
//
// Caveat: a fact that was passed to With, or returned by a Graph, is shared. Copy it to change it.
package graph
