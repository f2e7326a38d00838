// Package apitest holds the tests that go through the real API: HTTP, GraphQL and a store on disk,
// with only the clock replaced.
package apitest
