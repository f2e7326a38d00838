CREATE TABLE changes (
  revision  INTEGER PRIMARY KEY,
  id        TEXT NOT NULL,
  at        INTEGER NOT NULL, -- Unix milliseconds
  actor     TEXT NOT NULL,    -- JSON
  documents TEXT NOT NULL     -- JSON: which documents it wrote, without their bodies
) STRICT;
CREATE INDEX changes_by_time ON changes (at);

-- Every version of every fact. The rows of one revision are its change;
-- the rows that nothing has replaced are the present.
CREATE TABLE facts (
  revision INTEGER NOT NULL,
  replaced INTEGER,
  sort     TEXT NOT NULL,
  id       TEXT NOT NULL,
  body     TEXT NOT NULL -- JSON
) STRICT;
CREATE INDEX facts_by_revision ON facts (revision);
CREATE UNIQUE INDEX present_facts ON facts (sort, id) WHERE replaced IS NULL;
CREATE INDEX replaced_facts ON facts (replaced) WHERE replaced IS NOT NULL;

CREATE TABLE documents (
  collection TEXT NOT NULL,
  key        TEXT NOT NULL,
  owner      TEXT NOT NULL,
  body       TEXT NOT NULL, -- JSON
  PRIMARY KEY (collection, key)
) STRICT;
CREATE INDEX documents_by_owner ON documents (collection, owner, key);

CREATE TABLE audit (
  number  INTEGER PRIMARY KEY,
  patient TEXT NOT NULL,
  body    TEXT NOT NULL, -- JSON
  hash    BLOB NOT NULL
) STRICT;
CREATE INDEX audit_by_patient ON audit (patient, number);
