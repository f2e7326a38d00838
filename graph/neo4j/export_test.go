package neo4j

var LoadQueries = []string{factCount, presentFacts, replacedFacts}
