-- What a name that a user types must share with a key to mean it, the surest first.
CREATE OR REPLACE TEMP MACRO handles_of(key) AS [key];
