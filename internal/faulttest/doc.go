// Package faulttest runs real server processes on real stores, and kills them, cuts their
// connections and fills their disks.
package faulttest
