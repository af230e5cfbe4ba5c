/*
title = "Keywords"
nouns = ["keyword", "keywords", "co-occurrences"]
kind = "keyword co-occurrence"
verb = "use"
method = """keywords were the authors' own, phrases of that vocabulary in titles and, to fill gaps, \
a database's index terms, with case, hyphens, plurals and acronyms joined; two were linked when an \
article had both"""
max_share = 0.25
*/

-- One row per article and keyword, its authors' or a database's.
CREATE OR REPLACE TEMP VIEW mentions AS
SELECT year, article, keyword AS text, by_author AS listed
FROM internal.record_keywords AS given
JOIN internal.eligible_articles AS loaded
    ON loaded.details_source = given.source_id AND loaded.details_record = given.record;
