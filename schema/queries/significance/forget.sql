-- Removes what was derived from one year's cores.
DELETE FROM internal.modules WHERE year = $year;
DELETE FROM internal.core_homes WHERE year = $year;
DELETE FROM internal.core_strays WHERE year = $year;
DELETE FROM internal.module_partners WHERE year = $year;
