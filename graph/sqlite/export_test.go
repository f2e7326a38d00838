package sqlite

const LoadQuery = selectFacts
