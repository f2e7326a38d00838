module github.com/wardmesh/wardmesh/bench

go 1.26.0

require github.com/wardmesh/wardmesh v0.0.0

replace github.com/wardmesh/wardmesh => ../
