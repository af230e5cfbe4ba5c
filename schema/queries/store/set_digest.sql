-- Notes what a step's result was computed from.
DELETE FROM internal.derived WHERE step = $step;

INSERT INTO internal.derived VALUES ($step, $digest);
