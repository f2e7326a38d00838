-- From this format on, facts have fields that restrict access and that earlier releases would pass over.
-- They refuse to open the file. One that has it open already reads this column before each answer, and so stops.
ALTER TABLE changes RENAME COLUMN id TO change_id;

-- The latest time that the site has reached, in one row.
CREATE TABLE mark (
  era INTEGER NOT NULL,
  at  INTEGER -- Unix milliseconds
) STRICT;
INSERT INTO mark VALUES (0, NULL);
