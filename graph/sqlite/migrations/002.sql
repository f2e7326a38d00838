DROP INDEX replaced_facts;
CREATE INDEX facts_by_end ON facts (replaced);

CREATE TABLE claims (
  key   TEXT PRIMARY KEY,
  until INTEGER NOT NULL -- Unix milliseconds
) STRICT, WITHOUT ROWID;
CREATE INDEX claims_by_end ON claims (until);

-- In stretches of 16,384 entries, so that a batch writes a few pages at the end of the index
-- rather than one page, anywhere, for each entry.
DROP INDEX audit_by_patient;
CREATE INDEX audit_by_patient ON audit (number >> 14, patient);
