-- One row. Until a command leaves out retracted records, those that there are count.
SELECT
    any_value(types),
    any_value(first_year),
    any_value(last_year),
    coalesce(any_value(retracted), EXISTS (FROM internal.articles WHERE retracted)),
    any_value(screen)
FROM internal.scope;
